package kerf.engine.benders;

import java.util.function.BooleanSupplier;
import kerf.engine.ledger.Ledger;
import kerf.engine.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the master's ledger in step with the compact problem's: solutions go in, and bounds and counts come out. It does so
 * whenever the master's search looks at its clock, and stops that clock when the attempt is over.
 */
final class Relay implements BooleanSupplier {
    /** The master's ledger. */
    final Ledger inner;

    private final Attempt attempt;
    private final Master master;
    private double @Nullable [] relayed;
    private long nodes;
    private long iterations;

    Relay(Attempt attempt, Master master, Problem problem) {
        this.attempt = attempt;
        this.master = master;
        Ledger outer = attempt.ledger;
        this.inner = Ledger.open(
                problem,
                false,
                outer.incumbent().gap(),
                new boolean[] {true},
                outer.clock().until(this));
    }

    @Override
    public boolean getAsBoolean() {
        relay();
        return attempt.isOver() && attempt.hasRetreated();
    }

    void relay() {
        Ledger outer = attempt.ledger;
        double[] best = outer.incumbent().values();
        if (best != null && best != relayed) {
            relayed = best;
            inner.incumbent().offer(master.projected(best));
        }
        for (long count = inner.tally().nodes(); nodes < count; nodes++) {
            outer.tally().countNode();
        }
        long count = inner.tally().iterations();
        outer.tally().countIterations(count - iterations);
        iterations = count;
        attempt.raiseBound(inner.tally().bound());
    }
}
