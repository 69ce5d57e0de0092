package kerf.engine.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import kerf.engine.ledger.Ledger;
import kerf.engine.problem.Prices;
import kerf.engine.problem.Problem;
import org.jspecify.annotations.Nullable;

/** What is left to search: one box for the problem, and more only if GLPK's arithmetic leaves parts of it in doubt. */
final class Boxes {
    final Problem problem;

    @Nullable
    Prices prices;

    private final Ledger ledger;
    private final long nodeLimit;
    private final Deque<Box> waiting = new ArrayDeque<>();
    /** The bound on the box in hand. */
    private double bound = Double.NEGATIVE_INFINITY;

    Boxes(Problem problem, Ledger ledger, long nodeLimit) {
        this.problem = problem;
        this.ledger = ledger;
        this.nodeLimit = nodeLimit;
    }

    @Nullable
    Box next() {
        Box box = waiting.pollLast();
        bound = box == null ? bound : box.bound();
        return box;
    }

    void exhaust() {
        bound = Double.POSITIVE_INFINITY;
    }

    void defer(List<Box> boxes) {
        waiting.addAll(boxes);
    }

    void raiseBound(double value) {
        bound = Math.max(bound, value);
        ledger.tally().bounded(bound());
    }

    /** A bound on the whole problem. */
    double bound() {
        double open = bound;
        for (Box box : waiting) {
            open = Math.min(open, box.bound());
        }
        return ledger.incumbent().bound(open);
    }

    boolean isWithinGap() {
        return ledger.incumbent().gap() > 0
                && problem.hasIntegers()
                && ledger.incumbent().isWithinGap(bound());
    }

    boolean isOutOfNodes() {
        return ledger.tally().nodes() >= nodeLimit;
    }
}
