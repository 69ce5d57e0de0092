package kerf.engine.problem;

import java.util.List;

/**
 * A mixed-integer linear programme. Nobody changes its arrays once it is made. A missing bound is infinite.
 *
 * @param lower each column's lower bound
 * @param upper each column's upper bound
 * @param integer whether each column must be whole
 * @param cost each column's coefficient in the objective
 * @param constant the objective's constant term
 * @param maximize whether the objective is maximised
 * @param rows the constraints
 * @param switches further rows, each of which holds only where a binary column is 0
 */
public record Problem(
        double[] lower,
        double[] upper,
        boolean[] integer,
        double[] cost,
        double constant,
        boolean maximize,
        Rows rows,
        List<Switch> switches) {
    /** A problem without switches. */
    public Problem(
            double[] lower,
            double[] upper,
            boolean[] integer,
            double[] cost,
            double constant,
            boolean maximize,
            Rows rows) {
        this(lower, upper, integer, cost, constant, maximize, rows, List.of());
    }

    /** The number of columns. */
    public int columns() {
        return cost.length;
    }

    /** The value within a column's bounds that is nearest to another. */
    public double clamp(int column, double value) {
        return Math.max(lower[column], Math.min(upper[column], value));
    }

    /** Whether any column must be whole. */
    public boolean hasIntegers() {
        for (boolean whole : integer) {
            if (whole) {
                return true;
            }
        }
        return false;
    }

    /** The objective's value at a point. */
    public double objective(double[] x) {
        double sum = 0;
        for (int j = 0; j < cost.length; j++) {
            sum += cost[j] * x[j];
        }
        return sum + constant;
    }

    /** The objective's value at a point, as a searcher sees it: minimised, and without the constant. */
    public double minimised(double[] x) {
        double sum = 0;
        for (int j = 0; j < cost.length; j++) {
            sum += cost[j] * x[j];
        }
        return maximize ? 0.0 - sum : sum;
    }

    /** The objective's value, given the one that a searcher sees. */
    public double inUserTerms(double value) {
        return (maximize ? -value : value) + constant;
    }

    /** The form that searchers take: a minimisation without a constant, which would blunt pruning, with whole bounds. */
    public Problem normalised(boolean relaxed) {
        boolean[] whole = relaxed ? new boolean[cost.length] : integer;
        double[] newLower = lower.clone();
        double[] newUpper = upper.clone();
        for (int j = 0; j < cost.length; j++) {
            if (whole[j]) {
                newLower[j] = Tolerances.roundUp(lower[j]);
                newUpper[j] = Tolerances.roundDown(upper[j]);
            }
        }
        return new Problem(
                newLower,
                newUpper,
                whole,
                maximize ? negated(cost) : cost,
                0,
                false,
                rows,
                relaxed ? List.of() : switches);
    }

    /** A vector with every sign turned. */
    public static double[] negated(double[] values) {
        double[] negated = new double[values.length];
        for (int k = 0; k < values.length; k++) {
            negated[k] = 0.0 - values[k];
        }
        return negated;
    }

    /** This problem with other column bounds. */
    public Problem withBounds(double[] newLower, double[] newUpper) {
        return new Problem(newLower, newUpper, integer, cost, constant, maximize, rows, switches);
    }

    /** This problem with other switches. */
    public Problem withSwitches(List<Switch> newSwitches) {
        return new Problem(lower, upper, integer, cost, constant, maximize, rows, newSwitches);
    }

    /** Whether any integer column has more than one value. */
    public boolean hasChoices() {
        for (int j = 0; j < cost.length; j++) {
            if (integer[j] && lower[j] < upper[j]) {
                return true;
            }
        }
        return false;
    }

    /** The row that keeps the objective, less its constant, at or below a limit. */
    public Row objectiveRow(double limit) {
        Sum sum = new Sum(cost.length);
        for (int j = 0; j < cost.length; j++) {
            if (cost[j] != 0) {
                sum.add(j, cost[j]);
            }
        }
        return sum.take(Double.NEGATIVE_INFINITY, limit);
    }

    /** A number of which every solution's value, less the constant, is a multiple; zero if there is none. */
    public double step() {
        for (int j = 0; j < cost.length; j++) {
            if (cost[j] != 0 && !integer[j]) {
                return 0;
            }
        }
        return Multiples.commonDivisor(cost);
    }

    /** This problem with other rows. */
    public Problem withRows(Rows newRows) {
        return new Problem(lower, upper, integer, cost, constant, maximize, newRows, switches);
    }

    /** This problem minimising other costs, with no constant. */
    public Problem minimizing(double[] newCost) {
        return new Problem(lower, upper, integer, newCost, 0, false, rows, switches);
    }

    /** This problem with every integer column fixed at its value in a point. */
    public Problem withIntegersFixed(double[] x) {
        double[] fixedLower = lower.clone();
        double[] fixedUpper = upper.clone();
        for (int j = 0; j < cost.length; j++) {
            if (integer[j]) {
                fixedLower[j] = x[j];
                fixedUpper[j] = x[j];
            }
        }
        return withBounds(fixedLower, fixedUpper);
    }
}
