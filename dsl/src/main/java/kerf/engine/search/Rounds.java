package kerf.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import kerf.engine.plugins.Separator;

/** Counts a node's rounds at fractional points, and says which generators are still worth asking. */
final class Rounds {
    /** Why the node is being solved. */
    enum Purpose {
        /** The optimum of a relaxation, which takes every row. */
        RELAXATION,
        /** A bound, which is worth rounds only while they move it. */
        BOUND,
        /** A solution, for which only the rows of the problem matter. */
        SOLUTION
    }

    private static final int ROOT_WINDOW = 10;
    private static final int NODE_WINDOW = 2;
    /** A window of rounds must gain this share of the objective at the root, or of what is left to the cutoff below it. */
    private static final double ROOT_GAIN = 1e-4;

    private static final double NODE_GAIN = 0.1;
    private static final double NODE_GAIN_WITHOUT_CUTOFF = 1e-3;

    final int depth;
    private final Purpose purpose;
    private final List<Double> values = new ArrayList<>();
    private boolean isStalled;

    Rounds(int depth, Purpose purpose) {
        this.depth = depth;
        this.purpose = purpose;
    }

    boolean isAtRoot() {
        return depth == 0;
    }

    int count() {
        return values.size();
    }

    /** Begins a round at an optimum, and tells which separators take part. */
    Predicate<Separator> next(double value, double cutoff) {
        int window = isAtRoot() && purpose == Purpose.BOUND ? ROOT_WINDOW : NODE_WINDOW;
        if (purpose != Purpose.RELAXATION && values.size() >= window) {
            double wanted = window == ROOT_WINDOW
                    ? ROOT_GAIN * Math.abs(value)
                    : Double.isFinite(cutoff)
                            ? NODE_GAIN * (cutoff - value)
                            : NODE_GAIN_WITHOUT_CUTOFF * Math.abs(value);
            isStalled |= value - values.get(values.size() - window) <= wanted;
        }
        values.add(value);
        return new Predicate<>() {
            @Override
            public boolean test(Separator separator) {
                return purpose == Purpose.SOLUTION
                        ? separator.isRequired() && !isStalled
                        : !isStalled || !separator.tailsOff(depth);
            }
        };
    }
}
