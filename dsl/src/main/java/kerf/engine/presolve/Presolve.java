package kerf.engine.presolve;

import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Rows;
import kerf.engine.problem.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Tightens the bounds and the big Ms of an integer problem. Unlike GLPK's presolver it keeps every row and column in
 * its place and every solution feasible, so separators and verification work on the result unchanged.
 */
public final class Presolve {
    private static final int PASSES = 8;
    /** Derived figures give way by this much of the row's size, so that rounding errors cut nothing off. */
    private static final double MARGIN = 1e-12;

    private static final double SHARP = 1e-9;
    private static final double LARGEST_USEFUL_BOUND = 1e9;

    private final Problem problem;
    private final Rows rows;
    private final double[] lower;
    private final double[] upper;
    private boolean changed;

    // One side of a row, as sum(sign * value * x) <= limit, with the extremes of its left side.
    private double least;
    private int unboundedBelow;
    private double most;
    private double size;
    private double widest;

    private Presolve(Problem problem) {
        this.problem = problem;
        this.rows = problem.rows();
        this.lower = problem.lower().clone();
        this.upper = problem.upper().clone();
    }

    /** The tightened problem, or null if some bounds cross, so that there is no solution. */
    public static @Nullable Problem tighten(Problem problem) {
        if (hasCrossedBounds(problem)) {
            return null;
        }
        if (!problem.hasIntegers()) {
            return problem;
        }
        Presolve presolve = new Presolve(problem);
        for (int pass = 0; pass == 0 || (presolve.changed && pass < PASSES); pass++) {
            presolve.propagate();
        }
        Problem bounded = problem.withBounds(presolve.lower, presolve.upper);
        // Crossing by propagation is left for the simplex method to confirm, under its tolerances.
        return hasCrossedBounds(bounded) ? problem : bounded.withRows(presolve.reducedRows());
    }

    private static boolean hasCrossedBounds(Problem problem) {
        for (int j = 0; j < problem.columns(); j++) {
            if (problem.lower()[j] > problem.upper()[j]) {
                return true;
            }
        }
        Rows rows = problem.rows();
        for (int i = 0; i < rows.count(); i++) {
            boolean empty = rows.start(i) == rows.end(i);
            if (rows.lower(i) > rows.upper(i)
                    || (empty && Tolerances.isViolated(rows, i, problem.lower(), problem.integer()))) {
                return true;
            }
        }
        return false;
    }

    private void propagate() {
        changed = false;
        for (int i = 0; i < rows.count(); i++) {
            propagate(i, 1, rows.upper(i));
            propagate(i, -1, -rows.lower(i));
        }
    }

    private void propagate(int row, double sign, double limit) {
        if (limit == Double.POSITIVE_INFINITY) {
            return;
        }
        measure(row, sign);
        double room = limit - least;
        double margin = MARGIN * (size + Math.abs(limit));
        if (unboundedBelow > 1 || room + margin >= widest) {
            return;
        }
        for (int entry = rows.start(row); entry < rows.end(row); entry++) {
            int j = rows.column(entry);
            double value = sign * rows.value(entry);
            double from = value > 0 ? lower[j] : upper[j];
            if (value != 0 && (unboundedBelow == 0 || Double.isInfinite(from))) {
                double implied = (Double.isInfinite(from) ? 0 : from) + room / value;
                // A real column may end on this bound, so a margin that is not needed would show in the answer.
                boolean isSharp = !problem.integer()[j] && Math.abs(margin / value) < SHARP * (1 + Math.abs(implied));
                narrow(j, value > 0, isSharp ? implied : implied + margin / value);
            }
        }
    }

    private void narrow(int j, boolean fromAbove, double implied) {
        if (!(Math.abs(implied) < LARGEST_USEFUL_BOUND)) {
            return;
        }
        double bound = implied;
        double gain = fromAbove ? upper[j] - implied : implied - lower[j];
        if (problem.integer()[j]) {
            bound = fromAbove ? Math.floor(implied + 1e-6) : Math.ceil(implied - 1e-6) + 0.0;
        } else if (gain < 0.05 * (upper[j] - lower[j])
                || Math.abs(implied - (fromAbove ? lower[j] : upper[j])) < 1e-4) {
            // A small gain is not worth a pass, and a sliver of a range only troubles the simplex method.
            return;
        }
        if (fromAbove ? bound < upper[j] : bound > lower[j]) {
            (fromAbove ? upper : lower)[j] = bound;
            changed = true;
        }
    }

    private void measure(int row, double sign) {
        least = 0;
        unboundedBelow = 0;
        most = 0;
        size = 0;
        widest = 0;
        for (int entry = rows.start(row); entry < rows.end(row); entry++) {
            int j = rows.column(entry);
            double value = sign * rows.value(entry);
            if (value != 0) {
                double low = value * (value > 0 ? lower[j] : upper[j]);
                double high = value * (value > 0 ? upper[j] : lower[j]);
                if (low == Double.NEGATIVE_INFINITY) {
                    unboundedBelow++;
                } else {
                    least += low;
                    size += Math.abs(low);
                }
                most += high;
                widest = high - low > widest ? high - low : widest;
            }
        }
    }

    private Rows reducedRows() {
        Rows reduced = null;
        for (int i = 0; i < rows.count(); i++) {
            Row row = reduced(i);
            if (row != null && reduced == null) {
                reduced = new Rows();
                for (int earlier = 0; earlier < i; earlier++) {
                    reduced.add(rows, earlier);
                }
            }
            if (reduced != null) {
                reduced.add(row == null ? rows.row(i) : row);
            }
        }
        return reduced == null ? rows : reduced;
    }

    /**
     * An inequality can be broken by at most some excess. If one step of an integer column already makes up for more
     * than that, its coefficient shrinks to the excess, and the row allows the same whole points as before.
     */
    private @Nullable Row reduced(int i) {
        boolean isUpper = rows.lower(i) == Double.NEGATIVE_INFINITY;
        if (isUpper == (rows.upper(i) == Double.POSITIVE_INFINITY)) {
            return null;
        }
        double sign = isUpper ? 1 : -1;
        double limit = isUpper ? rows.upper(i) : -rows.lower(i);
        measure(i, sign);
        double excess = most - limit;
        if (!(excess > 1e-6 * (1 + Math.abs(limit)) && excess < widest)) {
            return null;
        }
        Row row = rows.row(i);
        double before = limit;
        boolean shrunk = false;
        for (int k = 0; k < row.columns().length; k++) {
            int j = row.columns()[k];
            double value = sign * row.values()[k];
            if (problem.integer()[j] && lower[j] < upper[j] && Math.abs(value) > 1.001 * excess) {
                double smaller = Math.copySign(excess, value);
                limit -= (value - smaller) * (value > 0 ? upper[j] : lower[j]);
                row.values()[k] = sign * smaller;
                shrunk = true;
            }
        }
        limit += limit == Math.rint(limit) && excess == Math.rint(excess) ? 0 : 4 * Math.ulp(Math.abs(before) + size);
        return shrunk
                ? new Row(row.columns(), row.values(), isUpper ? row.lower() : -limit, isUpper ? limit : row.upper())
                : null;
    }
}
