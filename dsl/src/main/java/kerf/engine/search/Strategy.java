package kerf.engine.search;

/**
 * How the tree is searched.
 *
 * @param generalCuts whether the engine adds cuts of its own, probes, and may start again
 */
public record Strategy(Branching branching, Order order, boolean generalCuts) {
    /** How the column to branch on is chosen. */
    public enum Branching {
        PSEUDOCOST,
        PENALTY,
        MOST_FRACTIONAL,
        FIRST_FRACTIONAL
    }

    /** Which open node comes next. */
    public enum Order {
        BEST_BOUND,
        BEST_ESTIMATE,
        DEPTH_FIRST
    }
}
