package kerf.engine.benders.structure;

import kerf.engine.problem.Problem;
import kerf.engine.problem.Rows;

/** Begins a problem from some columns of another. */
public final class Projection {
    private Projection() {}

    /** Those columns with their bounds and costs, then {@code more} that are fixed at zero, and no rows yet. */
    public static Problem of(Problem problem, int[] columns, int more) {
        int size = columns.length + more;
        double[] lower = new double[size];
        double[] upper = new double[size];
        boolean[] integer = new boolean[size];
        double[] cost = new double[size];
        for (int k = 0; k < columns.length; k++) {
            lower[k] = problem.lower()[columns[k]];
            upper[k] = problem.upper()[columns[k]];
            integer[k] = problem.integer()[columns[k]];
            cost[k] = problem.cost()[columns[k]];
        }
        return new Problem(lower, upper, integer, cost, 0, false, new Rows());
    }
}
