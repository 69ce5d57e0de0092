package kerf.engine.glpk;

/**
 * How the tree is searched.
 *
 * @param generalCuts whether GLPK adds cuts of its own and propagates bounds at each node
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
