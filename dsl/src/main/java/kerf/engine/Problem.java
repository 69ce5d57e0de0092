package kerf.engine;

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
 */
public record Problem(
        double[] lower,
        double[] upper,
        boolean[] integer,
        double[] cost,
        double constant,
        boolean maximize,
        Rows rows) {
    /** The number of columns. */
    public int columns() {
        return cost.length;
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

    /** This problem with other column bounds. */
    public Problem withBounds(double[] newLower, double[] newUpper) {
        return new Problem(newLower, newUpper, integer, cost, constant, maximize, rows);
    }

    /** This problem with other rows. */
    public Problem withRows(Rows newRows) {
        return new Problem(lower, upper, integer, cost, constant, maximize, newRows);
    }

    /** This problem minimising other costs, with no constant. */
    public Problem minimizing(double[] newCost) {
        return new Problem(lower, upper, integer, newCost, 0, false, rows);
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
