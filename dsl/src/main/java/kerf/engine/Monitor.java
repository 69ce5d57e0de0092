package kerf.engine;

import java.util.ArrayList;
import java.util.List;

/** Counts and times a search. The solver's thread writes, and the waiting thread may read {@link #snapshot()}. */
final class Monitor {
    /** A change of bound enters the history only after the time has grown by this factor, which keeps it short. */
    private static final double HISTORY_SPACING = 1.02;

    final List<Snapshot> history = new ArrayList<>();
    final long[] calls;
    final long[] nanos;
    long iterations;

    private final Run run;
    private double objective = Double.NaN;
    private double bound = Double.NEGATIVE_INFINITY;
    private long nodes;
    private int lazyRows;
    private double lastRecorded;

    Monitor(Run run, int separators) {
        this.run = run;
        this.calls = new long[separators];
        this.nanos = new long[separators];
    }

    synchronized Snapshot snapshot() {
        double shown = objective < bound ? objective : bound;
        return new Snapshot(run.clock.seconds(), run.inUserTerms(objective), run.inUserTerms(shown), nodes, lazyRows);
    }

    synchronized long nodes() {
        return nodes;
    }

    synchronized void countNode() {
        nodes++;
    }

    synchronized void countRow() {
        lazyRows++;
    }

    synchronized void improved(double value) {
        objective = value;
        record();
    }

    synchronized void bounded(double value) {
        if (value > bound) {
            bound = value;
            if (run.clock.seconds() >= lastRecorded * HISTORY_SPACING) {
                record();
            }
        }
    }

    synchronized Snapshot finish(double finalBound) {
        bound = finalBound;
        return record();
    }

    private Snapshot record() {
        Snapshot now = snapshot();
        lastRecorded = now.seconds();
        history.add(now);
        return now;
    }
}
