package kerf.engine.propagation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Bounds on columns that depend on a binary, found by trying both of its values. */
public final class VariableBounds {
    /** A bound of {@code constant + slope * x[binary]}. */
    public record Bound(int binary, double constant, double slope) {
        /** The bound's value at a point. */
        public double at(double[] x) {
            return constant + slope * x[binary];
        }
    }

    private static final int MOST_FOR_A_COLUMN = 24;

    /** Upper bounds at {@code 2 * column}, and lower ones after that. */
    private final List<List<Bound>> bounds;

    /** Probes the binaries of a domain until {@code budget} is spent, and leaves the domain as it was. */
    public VariableBounds(Problem problem, Domain domain, Work work, long budget) {
        int size = problem.columns();
        bounds = new ArrayList<>(Collections.nCopies(2 * size, List.of()));
        double[] lower = new double[size];
        double[] upper = new double[size];
        boolean isWanted = false;
        for (int j = 0; j < size; j++) {
            lower[j] = domain.lower(j);
            upper[j] = domain.upper(j);
            isWanted |= !domain.isBinary(j) && !domain.isFixed(j);
        }
        long end = work.done() + budget;
        for (int literal = 0; literal < 2 * size && isWanted && work.done() < end; literal++) {
            int mark = domain.mark();
            if (domain.isBinary(literal / 2) && domain.tryFixing(literal / 2, literal & 1)) {
                for (int place = mark + 1; place < domain.mark(); place++) {
                    int j = domain.changed(place);
                    if (!problem.integer()[j] || upper[j] - lower[j] > 1) {
                        add(2 * j, literal, upper[j], domain.upper(j));
                        add(2 * j + 1, literal, lower[j], domain.lower(j));
                    }
                }
                domain.undo(mark);
            }
        }
    }

    private void add(int place, int literal, double usual, double implied) {
        if (Double.isInfinite(usual)
                || Math.abs(usual - implied) < 1e-3
                || bounds.get(place).size() >= MOST_FOR_A_COLUMN) {
            return;
        }
        if (bounds.get(place).isEmpty()) {
            bounds.set(place, new ArrayList<>());
        }
        List<Bound> known = bounds.get(place);
        boolean whenOne = (literal & 1) == 1;
        double whenZero = whenOne ? usual : implied;
        if (!known.isEmpty() && known.get(known.size() - 1).binary() == literal / 2) {
            Bound earlier = known.remove(known.size() - 1);
            whenZero = whenOne ? earlier.constant() : whenZero;
        }
        known.add(new Bound(literal / 2, whenZero, (whenOne ? implied : usual) - whenZero));
    }

    /** The upper or lower bound of a column that is tightest at a point, if it has any. */
    public @Nullable Bound tightest(int column, boolean isUpper, double[] x) {
        Bound best = null;
        double sign = isUpper ? 1 : -1;
        for (Bound bound : bounds.get(2 * column + (isUpper ? 0 : 1))) {
            if (best == null || sign * bound.at(x) < sign * best.at(x)) {
                best = bound;
            }
        }
        return best;
    }
}
