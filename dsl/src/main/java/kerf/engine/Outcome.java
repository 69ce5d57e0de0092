package kerf.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a search found, in the user's terms.
 *
 * @param values the best verified solution
 * @param last the objective, the bound and the counts at the end
 * @param prices duals and reduced costs, when an LP was solved to optimality
 * @param culprit the column that needs a bound, for {@link Ending#NEEDS_BOUND}
 */
public record Outcome(
        Ending ending,
        double @Nullable [] values,
        Snapshot last,
        @Nullable Prices prices,
        Warm warm,
        Effort effort,
        List<Refusal.Of> refusals,
        int culprit) {

    /** The objective's change per unit of each row's bounds, and per unit of each column. */
    public record Prices(double[] duals, double[] reducedCosts) {}

    /** The work done, with calls and time for each separator. */
    public record Effort(long iterations, long[] calls, long[] nanos, List<Snapshot> history) {}
}
