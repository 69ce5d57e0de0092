package kerf.engine.benders;

/**
 * Tells when a decomposition has stopped paying. It counts work and not time, so that a solve can be repeated. The longer
 * the compact LP would take, and the longer the decomposition has been getting on, the longer it may stand still.
 */
final class Stall {
    /** So many nodes of the master count as one pass over the blocks. */
    private static final double NODES_PER_PASS = 10;

    private static final double FEWEST_PASSES = 200;

    /** For so many rows of the compact problem, one pass may go by without progress. */
    private static final double ROWS_PER_PASS = 4;

    /** Without a solution, the compact search has more to offer. */
    private static final double ROWS_PER_PASS_UNSOLVED = 20;

    /** Progress is a gap that shrinks by this share or, without a solution, a bound that rises by the second. */
    private static final double SHRINKAGE = 0.1;

    private static final double RISE = 0.01;

    private final int rows;
    private double markedWork;
    private double markedGap = Double.POSITIVE_INFINITY;
    private double markedBound = Double.NEGATIVE_INFINITY;

    Stall(int rows) {
        this.rows = rows;
    }

    /** Takes note of where the search stands, and returns whether it has stalled. */
    boolean isReached(long passes, long nodes, double value, double bound) {
        double work = (double) passes + (double) nodes / NODES_PER_PASS;
        boolean isSolved = Double.isFinite(value);
        if (isSolved ? value - bound < (1 - SHRINKAGE) * markedGap : bound - markedBound > RISE * Math.abs(bound)) {
            markedWork = work;
            markedGap = value - bound;
            markedBound = bound;
        }
        double patience = Math.max(FEWEST_PASSES, rows / (isSolved ? ROWS_PER_PASS : ROWS_PER_PASS_UNSOLVED));
        return work - markedWork > Math.max(patience, isSolved ? 2 * markedWork : 0);
    }
}
