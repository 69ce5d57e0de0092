package kerf.engine.ledger;

import org.jspecify.annotations.Nullable;

/**
 * A moment of the search in the user's terms. The objective is NaN while there is no solution.
 *
 * @param finder the part that found the solution
 */
public record Snapshot(
        double seconds,
        double objective,
        double bound,
        long nodes,
        int lazyRows,
        @Nullable String finder) {}
