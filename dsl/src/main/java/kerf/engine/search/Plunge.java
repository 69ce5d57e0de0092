package kerf.engine.search;

/** Chooses the next node. It stays near the last one while that is promising, or while there is no solution yet. */
final class Plunge {
    /** A plunge ends at a node that has used this share of the gap. */
    private static final double GAP_SHARE = 0.5;

    private static final int BACKTRACKS = 2;
    private static final int BACKTRACKS_WITHOUT_SOLUTION = 30;
    private static final int PLUNGES_PER_ESTIMATE = 4;

    private final Strategy.Order order;
    private final int longest;
    private int length;
    private int backtracks;
    private long plunges;

    Plunge(Strategy.Order order, int columns) {
        this.order = order;
        // Only unbounded integers can lead further down than this.
        this.longest = 2 * columns + 20;
    }

    Branch next(Frontier frontier, Branch last, double cutoff) {
        Branch newest = frontier.first(Strategy.Order.DEPTH_FIRST);
        backtracks += newest.parent == last ? 0 : 1;
        boolean isPromising = cutoff == Double.POSITIVE_INFINITY
                ? backtracks <= BACKTRACKS_WITHOUT_SOLUTION
                : backtracks <= BACKTRACKS
                        && newest.bound <= frontier.bound() + GAP_SHARE * (cutoff - frontier.bound());
        if (order == Strategy.Order.DEPTH_FIRST || (isPromising && length++ < longest)) {
            return frontier.take(newest);
        }
        length = 0;
        backtracks = 0;
        boolean seeksSolution = ++plunges % (cutoff == Double.POSITIVE_INFINITY ? 2 : PLUNGES_PER_ESTIMATE) == 0;
        return frontier.take(frontier.first(seeksSolution ? Strategy.Order.BEST_ESTIMATE : order));
    }

    /** Whether the last node was the first of a plunge. */
    boolean isStarting() {
        return length == 0;
    }
}
