package kerf.engine.benders.blocks;

import java.util.Arrays;
import kerf.engine.glpk.Simplex;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Solves blocks of at most one row without the simplex method, such as a customer who takes from the nearest open sites.
 * A row is a list of items whose amounts must add up to zero: each column times its coefficient, and minus the row's own
 * value, which costs nothing. The items are filled in the order of their cost per unit, which never changes.
 */
final class Knapsacks implements BlockSolver {
    private static final double TOLERANCE = 1e-9;
    private static final double ROUNDING = 1e-14;

    private final int rows;
    private final int[] starts;
    /** Each item's variable, in the numbering of the bounds. */
    private final int[] variables;

    private final double[] weights;
    private final double[] prices;
    /** For each row, the first item that can take up the rest: those before it are always full. */
    private final int[] firsts;

    private final double[] cost;
    private final double[] multipliers;
    private final double[] values;
    private final int[] loose;

    private Knapsacks(Problem lp, int[] loose) {
        this.rows = lp.rows().count();
        this.starts = new int[rows + 1];
        this.variables = new int[lp.rows().entries() + rows];
        this.weights = new double[variables.length];
        this.prices = new double[variables.length];
        this.firsts = new int[rows];
        this.cost = lp.cost();
        this.multipliers = new double[rows];
        this.values = new double[rows + lp.columns()];
        this.loose = loose;
    }

    /** The solver of an LP whose bounds will be infinite where these are, unless it has another shape or no optimum. */
    static @Nullable Knapsacks of(Problem lp, double[] lower, double[] upper) {
        Rows all = lp.rows();
        boolean[] isUsed = new boolean[lp.columns()];
        for (int entry = 0; entry < all.entries(); entry++) {
            if (isUsed[all.column(entry)]) {
                return null;
            }
            isUsed[all.column(entry)] = true;
        }
        int[] loose = new int[lp.columns() - all.entries()];
        for (int j = 0, count = 0; j < isUsed.length; j++) {
            if (!isUsed[j]) {
                loose[count++] = j;
                if (lp.cost()[j] != 0 && Double.isInfinite((lp.cost()[j] > 0 ? lower : upper)[all.count() + j])) {
                    return null;
                }
            }
        }
        Knapsacks knapsacks = new Knapsacks(lp, loose);
        for (int i = 0; i < all.count(); i++) {
            knapsacks.sort(all, i);
            if (!knapsacks.findFirst(i, lower, upper)) {
                return null;
            }
        }
        return knapsacks;
    }

    private void sort(Rows all, int row) {
        int length = all.end(row) - all.start(row);
        double[] unsorted = new double[length + 1];
        for (int k = 0, entry = all.start(row); k < length; k++, entry++) {
            unsorted[k] = cost[all.column(entry)] / all.value(entry) + 0.0;
        }
        double[] sorted = unsorted.clone();
        Arrays.sort(sorted);
        // Equal prices are found at one place of the sorted list, and share the run that begins there.
        int[] taken = new int[sorted.length];
        for (int k = 0, entry = all.start(row); k <= length; k++, entry++) {
            int run = firstAtLeast(sorted, unsorted[k]);
            int item = starts[row] + run + taken[run]++;
            variables[item] = k < length ? rows + all.column(entry) : row;
            weights[item] = k < length ? all.value(entry) : -1;
            prices[item] = unsorted[k];
        }
        starts[row + 1] = starts[row] + sorted.length;
    }

    private static int firstAtLeast(double[] sorted, double value) {
        int from = 0;
        int to = sorted.length - 1;
        while (from < to) {
            int middle = (from + to) >>> 1;
            if (sorted[middle] < value) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return from;
    }

    /** An item that can fall without end must not come after one that can rise without end. */
    private boolean findFirst(int row, double[] lower, double[] upper) {
        boolean isEndless = false;
        firsts[row] = starts[row];
        for (int item = starts[row]; item < starts[row + 1]; item++) {
            if (Double.isInfinite(empty(item, lower, upper))) {
                if (isEndless) {
                    return false;
                }
                firsts[row] = item;
            }
            isEndless |= Double.isInfinite(full(item, lower, upper));
        }
        return true;
    }

    private double empty(int item, double[] lower, double[] upper) {
        return (weights[item] > 0 ? lower : upper)[variables[item]];
    }

    private double full(int item, double[] lower, double[] upper) {
        return (weights[item] > 0 ? upper : lower)[variables[item]];
    }

    @Override
    public Simplex.Result solve(double[] lower, double[] upper) {
        for (int j : loose) {
            double wish = cost[j] == 0 ? 0 : -cost[j] * Double.POSITIVE_INFINITY;
            values[rows + j] = Math.max(lower[rows + j], Math.min(upper[rows + j], wish));
        }
        int worstRow = -1;
        double worst = 0;
        for (int i = 0; i < rows; i++) {
            double lack = fill(i, lower, upper);
            if (Math.abs(lack) > Math.abs(worst)) {
                worst = lack;
                worstRow = i;
            }
        }
        if (worstRow < 0) {
            return Simplex.Result.OPTIMAL;
        }
        Arrays.fill(multipliers, 0);
        multipliers[worstRow] = Math.signum(worst);
        return Simplex.Result.INFEASIBLE;
    }

    /** Solves one row, and returns by how much its items fall short of zero at best. */
    private double fill(int row, double[] lower, double[] upper) {
        int item = firsts[row];
        double others = 0;
        double size = 0;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            if (k != item) {
                values[variables[k]] = k < item ? full(k, lower, upper) : empty(k, lower, upper);
                others += weights[k] * values[variables[k]];
                size += Math.abs(weights[k] * values[variables[k]]);
            }
        }
        double noise = ROUNDING * size;
        while (item + 1 < starts[row + 1] && others + weights[item] * full(item, lower, upper) < -noise) {
            values[variables[item]] = full(item, lower, upper);
            others += weights[item] * values[variables[item]];
            item++;
            others -= weights[item] * values[variables[item]];
        }
        int critical = variables[item];
        values[critical] = Math.max(lower[critical], Math.min(upper[critical], -others / weights[item]));
        multipliers[row] = prices[item];
        double lack = -others - weights[item] * values[critical];
        return Math.abs(lack) <= TOLERANCE * Math.min(1, size) + noise + ROUNDING * Math.abs(others) ? 0 : lack;
    }

    @Override
    public double[] multipliers() {
        return multipliers;
    }

    @Override
    public double[] values() {
        return Arrays.copyOfRange(values, rows, values.length);
    }

    @Override
    public int iterations() {
        return 0;
    }
}
