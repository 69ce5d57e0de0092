package kerf.engine.highs;

import kerf.engine.highs.wire.Job;
import kerf.engine.highs.wire.Report;
import kerf.engine.ledger.Clock;
import org.jspecify.annotations.Nullable;

/** Waits for one job, and counts its work. */
final class Call {
    /** Follows a job. It is asked at each report, and every few milliseconds between them. */
    interface Watcher {
        /** Whether the job is still worth waiting for. */
        boolean watch(@Nullable Report report, Worker worker);
    }

    private Call() {}

    /** The verdict, which is a failure if the clock or the watcher stops the job first. */
    static Report.Verdict run(Job job, Clock clock, Claim claim, @Nullable Watcher watcher) {
        if (clock.isStopped()) {
            return Report.Verdict.failed();
        }
        Report.Progress counted = new Report.Progress(0, 0, 0);
        try (Worker worker = Worker.start(job)) {
            while (!clock.isStopped()) {
                Report report = worker.next();
                if (report instanceof Report.Verdict verdict) {
                    return verdict;
                } else if (report instanceof Report.Progress progress) {
                    // The node limit is for the tree, and an LP has none.
                    Report.Progress now = new Report.Progress(
                            0,
                            job.integer().length == 0 ? 0 : Math.max(counted.nodes(), progress.nodes()),
                            Math.max(counted.iterations(), progress.iterations()));
                    claim.count(counted, now);
                    counted = now;
                }
                if (watcher != null && !watcher.watch(report, worker)) {
                    break;
                }
            }
            return Report.Verdict.failed();
        }
    }
}
