package kerf.engine.highs;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.highs.wire.Job;
import kerf.engine.highs.wire.Report;
import kerf.engine.highs.wire.Report.Status;
import kerf.engine.ledger.Incumbent;
import kerf.engine.ledger.Ledger;
import kerf.engine.problem.Problem;
import org.jspecify.annotations.Nullable;

/** HiGHS's branch and cut, run again for as long as its optimum breaks lazy rows. It trades solutions with the ledger. */
final class IntegerSearch implements Call.Watcher {
    /** For a second run, after a verdict that has no evidence or a solution that does not pass. */
    private static final List<String> CAREFUL =
            List.of("presolve=off", "mip_feasibility_tolerance=1e-9", "random_seed=1");

    /** Once the gap is closed, HiGHS gets a moment to end by itself, so that its process can serve again. */
    private static final double GRACE_SECONDS = 0.02;

    private final Problem problem;
    private final Ledger ledger;
    private final Scrutiny scrutiny;
    private final Claim claim;
    private final double constant;
    private Problem posed;
    private Translation translation;
    /** The best solution that HiGHS has found or been told of. */
    private double @Nullable [] shared;

    private double settledAt;

    /** {@code constant} is the objective's, as a minimisation has it. */
    IntegerSearch(Problem problem, Ledger ledger, Scrutiny scrutiny, Claim claim, double constant) {
        this.problem = problem;
        this.ledger = ledger;
        this.scrutiny = scrutiny;
        this.claim = claim;
        this.constant = ledger.incumbent().gap() > 0 ? constant : 0;
        posed = scrutiny.written.in(problem);
        translation = new Translation(posed);
    }

    /** Searches until the claim settles the problem, or HiGHS has no more to say. Returns its last word. */
    Status run(long nodeLimit) {
        boolean isCareful = false;
        while (claim.nodes() < nodeLimit) {
            int written = scrutiny.written.count();
            Report.Verdict verdict = Call.run(job(isCareful, nodeLimit), ledger.clock(), claim, this);
            Status status = verdict.status();
            if (status == Status.SOLVED && verdict.values().length > 0) {
                conclude(verdict.values());
            } else if (status == Status.INFEASIBLE && isCareful) {
                claim.raise(Double.POSITIVE_INFINITY, 0);
            }
            if (claim.verdict() != null || claim.isVoid() || (status != Status.SOLVED && status != Status.INFEASIBLE)) {
                return status;
            } else if (scrutiny.written.count() > written) {
                posed = scrutiny.written.in(problem);
                translation = new Translation(posed);
            } else if (isCareful
                    || (status == Status.SOLVED && !problem.switches().isEmpty())) {
                return Status.FAILED;
            } else {
                isCareful = true;
            }
        }
        return Status.NODE_LIMIT;
    }

    @Override
    public boolean watch(@Nullable Report report, Worker worker) {
        if (report instanceof Report.Found found && isWanted(found.values())) {
            scrutiny.considerPolished(posed, found.values());
        } else if (report instanceof Report.Progress progress) {
            claim.raise(translation.value(progress.bound()) - constant, translation.resolution());
        }
        double[] best = ledger.incumbent().values();
        if (best != null && best != shared && !scrutiny.hasFound(best)) {
            worker.offer(best);
        }
        shared = best;
        if (claim.verdict() == null) {
            settledAt = ledger.clock().seconds();
        }
        return !claim.isVoid() && ledger.clock().seconds() - settledAt < GRACE_SECONDS;
    }

    private boolean isWanted(double[] x) {
        return problem.objective(x) < ledger.incumbent().value();
    }

    /** Polishing may have cost the optimum more than rounding, and then it is tried as it stands. */
    private void conclude(double[] optimum) {
        claim.close();
        if (claim.verdict() == null) {
            scrutiny.considerPolished(posed, optimum);
            claim.close();
        }
        if (claim.verdict() == null) {
            scrutiny.consider(Scrutiny.snapped(problem, optimum));
            claim.close();
        }
    }

    private Job job(boolean isCareful, long nodeLimit) {
        Incumbent incumbent = ledger.incumbent();
        List<String> options = new ArrayList<>(isCareful ? CAREFUL : List.of());
        // A hair less than the gap, so that rounding cannot leave it open.
        options.add("mip_rel_gap=" + incumbent.gap() * (1 - 1e-4));
        options.add("mip_max_nodes=" + Math.min(Integer.MAX_VALUE, nodeLimit - claim.nodes()));
        shared = incumbent.values();
        return translation.integer(options, constant, shared == null ? new double[0] : shared);
    }
}
