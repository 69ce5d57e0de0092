package kerf.engine.cuts;

import java.util.Arrays;
import java.util.List;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Rows;
import kerf.engine.problem.Sum;
import kerf.engine.propagation.VariableBounds;
import org.jspecify.annotations.Nullable;

/**
 * A sum of rows, and the way from it to a cut and back. Each row's activity counts as a variable, numbered after the
 * columns, so that the sum is an equation with zero on its right.
 */
final class Equation {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final double NOISE = 1e-12;
    private static final double ROUNDING = 1e-14;
    /** A cut that is smaller than this share of the terms that cancelled in it is mostly rounding. */
    private static final double LEAST_REMAINDER = 1e-4;
    /** A row with larger entries counts as real: they would magnify the errors of rounding its activity. */
    private static final double LARGEST_WHOLE = 1e5;

    private final Vertex vertex;
    private final Rows rows;
    private final VariableBounds bounds;
    private final Work work;
    private final int columns;
    private final int longest;
    private final double[] x;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] integer;
    private final VariableBounds.@Nullable Bound[] nearest;
    private final Sum sum;
    private final Sum scratch;
    private final Knapsack knapsack;
    /** The size of the terms that have gone into the sum, at the point. */
    private double magnitude;

    /** The real variables in the knapsack: each stands for {@code weight * (x - bound)}, which is not positive. */
    private final Ints reals = new Ints();

    private final double[] realWeights;
    private final boolean[] isFromUpper;

    Equation(Vertex vertex, VariableBounds bounds, Work work) {
        Problem problem = vertex.problem();
        this.vertex = vertex;
        this.rows = problem.rows();
        this.bounds = bounds;
        this.work = work;
        this.columns = problem.columns();
        this.longest = 100 + columns / 7;
        int size = columns + rows.count();
        this.x = Arrays.copyOf(vertex.x(), size);
        this.lower = Arrays.copyOf(problem.lower(), size);
        this.upper = Arrays.copyOf(problem.upper(), size);
        this.integer = Arrays.copyOf(problem.integer(), size);
        for (int i = 0; i < rows.count(); i++) {
            describe(i);
        }
        this.nearest = new VariableBounds.Bound[2 * size];
        for (int j = 0; j < columns; j++) {
            if (!integer[j]) {
                findNearest(j);
            }
        }
        this.sum = new Sum(size);
        this.scratch = new Sum(size);
        this.knapsack = new Knapsack(size);
        this.realWeights = new double[size];
        this.isFromUpper = new boolean[size];
        work.add(60L * size + 4L * rows.entries());
    }

    private void describe(int row) {
        boolean isWhole = rows.largest(row) <= LARGEST_WHOLE;
        for (int entry = rows.start(row); entry < rows.end(row) && isWhole; entry++) {
            isWhole = integer[rows.column(entry)] && rows.value(entry) == Math.rint(rows.value(entry));
        }
        integer[columns + row] = isWhole;
        x[columns + row] = rows.activity(row, x);
        lower[columns + row] = isWhole ? Math.ceil(rows.lower(row) - 1e-6) : rows.lower(row);
        upper[columns + row] = isWhole ? Math.floor(rows.upper(row) + 1e-6) : rows.upper(row);
    }

    private void findNearest(int j) {
        VariableBounds.Bound above = bounds.tightest(j, true, x);
        VariableBounds.Bound below = bounds.tightest(j, false, x);
        nearest[2 * j] = above != null && above.at(x) <= upper[j] + 1e-9 ? above : null;
        nearest[2 * j + 1] = below != null && below.at(x) >= lower[j] - 1e-9 ? below : null;
    }

    double slack(int row) {
        return distance(columns + row);
    }

    /** How far a variable is from its nearest bound, which may depend on a binary. */
    double distance(int variable) {
        return Math.min(room(variable, true), room(variable, false));
    }

    private double room(int variable, boolean isUpper) {
        VariableBounds.Bound bound = nearest[2 * variable + (isUpper ? 0 : 1)];
        double end = bound != null ? bound.at(x) : isUpper ? upper[variable] : lower[variable];
        return Math.max(0, isUpper ? end - x[variable] : x[variable] - end);
    }

    /** Whether rounding can start from a row. A row of ones on integers is as tight as it can be. */
    boolean isPromising(int row) {
        return !integer[columns + row] || rows.largest(row) > 1;
    }

    void clear() {
        sum.clear();
        magnitude = 0;
    }

    void add(int row, double factor) {
        for (int entry = rows.start(row); entry < rows.end(row); entry++) {
            sum.add(rows.column(entry), factor * rows.value(entry));
            magnitude += Math.abs(factor * rows.value(entry)) * (1 + Math.abs(x[rows.column(entry)]));
        }
        sum.add(columns + row, -factor);
        work.add(10 + 4L * (rows.end(row) - rows.start(row)));
    }

    boolean includes(int row) {
        return sum.get(columns + row) != 0;
    }

    int size() {
        return sum.size();
    }

    int variable(int k) {
        return sum.place(k);
    }

    double coefficient(int variable) {
        return sum.get(variable);
    }

    /** Adds the cuts that the two inequalities of this equation give, and returns whether there are any. */
    boolean round(List<Row> cuts) {
        int before = cuts.size();
        for (int sign = -1; sign <= 1; sign += 2) {
            work.add(100 + 30L * sum.size());
            if (pack(sign) && knapsack.round(work)) {
                Row cut = unpack();
                if (cut != null && cut.columns().length <= longest && cut.excess(vertex.x()) > 0) {
                    cuts.add(cut);
                }
            }
        }
        return cuts.size() > before;
    }

    /** Measures each variable from a bound, and drops the real ones that only help. */
    private boolean pack(double sign) {
        knapsack.clear(magnitude);
        reals.truncate(0);
        scratch.clear();
        double largest = 0;
        for (int k = 0; k < sum.size(); k++) {
            largest = Math.max(largest, Math.abs(sum.get(sum.place(k))));
        }
        for (int k = 0; k < sum.size(); k++) {
            int j = sum.place(k);
            double value = sign * sum.get(j);
            // A row's own factor is exact. Only a column's can be what rounding left of zero.
            if (value == 0 || (j < columns && Math.abs(value) < NOISE * largest && Math.abs(x[j]) < 1e3)) {
                continue;
            }
            if (lower[j] == upper[j]) {
                knapsack.take(value * lower[j]);
            } else if (integer[j]) {
                scratch.add(j, value);
            } else if (!packReal(j, value)) {
                return false;
            }
        }
        for (int k = 0; k < scratch.size(); k++) {
            int j = scratch.place(k);
            if (lower[j] == -NONE && upper[j] == NONE) {
                return false;
            }
            knapsack.add(j, scratch.get(j), x[j], lower[j], upper[j]);
        }
        return true;
    }

    private boolean packReal(int j, double value) {
        double above = room(j, true);
        double below = room(j, false);
        if (above == NONE && below == NONE) {
            return false;
        }
        boolean fromUpper = Math.abs(above - below) < 1e-9 ? value < 0 : above < below;
        VariableBounds.Bound bound = nearest[2 * j + (fromUpper ? 0 : 1)];
        knapsack.take(value * (bound != null ? bound.constant() : fromUpper ? upper[j] : lower[j]));
        if (bound != null) {
            scratch.add(bound.binary(), value * bound.slope());
        }
        if (fromUpper == value > 0) {
            reals.add(j);
            realWeights[j] = value;
            isFromUpper[j] = fromUpper;
            knapsack.addReal(Math.abs(value), fromUpper ? above : below);
        }
        return true;
    }

    private @Nullable Row unpack() {
        scratch.clear();
        double limit = knapsack.writeCut(scratch);
        double size = Math.abs(limit);
        double largest = 0;
        for (int k = 0; k < reals.size(); k++) {
            int j = reals.get(k);
            double weight = realWeights[j] * knapsack.realFactor();
            VariableBounds.Bound bound = nearest[2 * j + (isFromUpper[j] ? 0 : 1)];
            double shift = weight * (bound != null ? bound.constant() : isFromUpper[j] ? upper[j] : lower[j]);
            scratch.add(j, weight);
            limit += shift;
            size += Math.abs(shift);
            if (bound != null) {
                scratch.add(bound.binary(), -weight * bound.slope());
            }
        }
        for (int k = 0; k < scratch.size(); k++) {
            int row = scratch.place(k) - columns;
            double factor = scratch.get(scratch.place(k));
            largest = Math.max(largest, Math.abs(factor));
            if (row >= 0 && factor != 0) {
                largest = Math.max(largest, Math.abs(factor) * rows.largest(row));
                for (int entry = rows.start(row); entry < rows.end(row); entry++) {
                    scratch.add(rows.column(entry), factor * rows.value(entry));
                }
                scratch.add(columns + row, -factor);
                work.add(4L * (rows.end(row) - rows.start(row)));
            }
        }
        Row cut = scratch.take(-NONE, limit + ROUNDING * (size + largest));
        return cut.largest() < LEAST_REMAINDER * largest ? null : cut;
    }
}
