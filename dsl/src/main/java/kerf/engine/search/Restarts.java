package kerf.engine.search;

import kerf.engine.ledger.Part;
import kerf.engine.problem.Problem;
import kerf.engine.propagation.Domain;

/** Decides when the root has shrunk so far that presolving it again is worth the loss of the tree. */
final class Restarts {
    static final int MOST = 20;

    private static final double FIXED_SHARE = 0.25;
    /** A column of the objective that the cutoff has left this share of its range has smaller big Ms. */
    private static final double RANGE_SHARE = 0.7;

    private static final double WIDE_RANGE = 10;
    private static final int MOST_NODES = 1000;

    private Restarts() {}

    static boolean pay(Problem problem, Domain root, long nodes, boolean countsRanges) {
        boolean hasShrunk = false;
        int integers = 0;
        int fixed = 0;
        for (int j = 0; j < problem.columns(); j++) {
            double range = problem.upper()[j] - problem.lower()[j];
            double left = root.upper(j) - root.lower(j);
            // A sliver is not handed on, so the next tree would only find it again.
            hasShrunk |=
                    problem.cost()[j] != 0 && range > WIDE_RANGE && left < RANGE_SHARE * range && left > Domain.SLIVER;
            integers += problem.integer()[j] ? 1 : 0;
            fixed += problem.integer()[j] && root.isFixed(j) ? 1 : 0;
        }
        return (fixed > FIXED_SHARE * integers || (hasShrunk && countsRanges))
                && nodes < MOST_NODES
                && Part.isOn("restarts");
    }
}
