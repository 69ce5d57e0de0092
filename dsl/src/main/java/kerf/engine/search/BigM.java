package kerf.engine.search;

import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;

/**
 * Finds rows in which some integer columns dwarf the rest. GLPK overlooks the pivots of the rest, and then calls feasible
 * nodes infeasible. Such a row says almost nothing until those columns are fixed, so until then it can be left at its weakest.
 */
final class BigM {
    /** GLPK copes with rows whose entries lie within this factor. It begins to go wrong at about 2e6. */
    private static final double SAFE_RANGE = 5e5;

    /** Entries within this factor of a row's largest are the big ones. */
    private static final double NEAR = 1e3;

    private static final int FEW = 3;

    private BigM() {}

    /** The row with its big columns at their most permissive bounds, or the row itself if it has no big M. */
    static Row atWeakest(Row row, Problem problem) {
        double big = threshold(row, problem);
        return big == Double.POSITIVE_INFINITY ? row : row.without(k -> Math.abs(row.values()[k]) >= big, problem);
    }

    /** The size from which a row's entries are big Ms; infinite if there are none. */
    private static double threshold(Row row, Problem problem) {
        double largest = row.largest();
        int bigs = 0;
        double reachOfRest = 0;
        for (int k = 0; k < row.columns().length; k++) {
            int j = row.columns()[k];
            double size = Math.abs(row.values()[k]);
            double range = problem.upper()[j] - problem.lower()[j];
            if (size >= largest / NEAR && problem.integer()[j] && Double.isFinite(range)) {
                bigs++;
            } else if (size > largest / SAFE_RANGE) {
                return Double.POSITIVE_INFINITY;
            } else if (size > 0) {
                reachOfRest += size * range;
            }
        }
        // A knapsack with a few tiny items is no such row: it binds without them.
        boolean isSwitch = reachOfRest > 0 && (bigs <= FEW || reachOfRest >= largest / NEAR);
        return isSwitch ? largest / NEAR : Double.POSITIVE_INFINITY;
    }
}
