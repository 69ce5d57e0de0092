package kerf.engine.ledger;

import kerf.engine.problem.Prices;
import org.jspecify.annotations.Nullable;

/**
 * How one searcher ended. Its solutions are in the ledger.
 *
 * @param ending {@link Ending#UNBOUNDED} here speaks of the relaxation only
 * @param bound a value that no solution beats, minimised and without the constant
 * @param prices duals and reduced costs, when an LP was solved to optimality
 * @param farkas a multiplier for each row that proves an LP infeasible, positive on a lower bound
 */
public record Finding(Ending ending, double bound, @Nullable Prices prices, double @Nullable [] farkas) {
    /** A finding without multipliers. */
    public Finding(Ending ending, double bound, @Nullable Prices prices) {
        this(ending, bound, prices, null);
    }
}
