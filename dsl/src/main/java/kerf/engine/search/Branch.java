package kerf.engine.search;

import kerf.engine.problem.Ints;
import kerf.engine.propagation.Domain;
import org.jspecify.annotations.Nullable;

/** A node of the tree: its parent, narrowed in one column. */
final class Branch {
    final @Nullable Branch parent;
    final int depth;
    final int column;
    final double lower;
    final double upper;
    /** How far the parent's point is from the new bound, and its value, from which the pseudocosts learn. */
    double distance;

    double parentValue;
    double bound;
    double estimate;
    long number;
    /** The parent's basis, unless memory is short. */
    NodeLp.@Nullable Saved start;

    private int[] learnt = new int[0];
    private double[] learntBounds = new double[0];

    /** The root. */
    Branch() {
        this(null, -1, 0, 0);
        bound = Double.NEGATIVE_INFINITY;
    }

    Branch(@Nullable Branch parent, int column, double lower, double upper) {
        this.parent = parent;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.column = column;
        this.lower = lower;
        this.upper = upper;
    }

    boolean isUp() {
        return upper == Double.POSITIVE_INFINITY;
    }

    /** Notes for its children the bounds that were narrowed since a mark. */
    void remember(NodeLp relaxation, int mark) {
        Domain domain = relaxation.domain;
        Ints columns = new Ints();
        for (int place = mark; place < domain.mark(); place++) {
            if (relaxation.follows(domain.changed(place))) {
                columns.add(domain.changed(place));
            }
        }
        learnt = columns.toArray();
        learntBounds = new double[2 * learnt.length];
        for (int k = 0; k < learnt.length; k++) {
            learntBounds[2 * k] = domain.lower(learnt[k]);
            learntBounds[2 * k + 1] = domain.upper(learnt[k]);
        }
    }

    /** Narrows a domain from the parent's bounds to this node's, and returns whether any solution is left. */
    boolean apply(Domain domain) {
        boolean isFeasible = domain.narrow(column, lower, upper);
        for (int k = 0; k < learnt.length && isFeasible; k++) {
            isFeasible = domain.narrow(learnt[k], learntBounds[2 * k], learntBounds[2 * k + 1]);
        }
        return isFeasible && domain.propagate();
    }
}
