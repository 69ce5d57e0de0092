package kerf.engine.problem;

import java.util.Arrays;

/** LPs whose optima are evidence about another LP. */
public final class Auxiliary {
    /** A tenth of the verifier's tolerance. */
    private static final double WIDENING = 1e-7;

    private Auxiliary() {}

    /** The least total by which the rows must give way. Its duals are multipliers that prove infeasibility. */
    public static Problem elastic(Problem problem) {
        int columns = problem.columns();
        int size = columns + 2 * problem.rows().count();
        Rows rows = new Rows();
        for (int i = 0; i < problem.rows().count(); i++) {
            Row row = problem.rows().row(i);
            int length = row.columns().length;
            Row giving = new Row(
                    Arrays.copyOf(row.columns(), length + 2),
                    Arrays.copyOf(row.values(), length + 2),
                    row.lower(),
                    row.upper());
            for (int k = 0; k < 2; k++) {
                giving.columns()[length + k] = columns + 2 * i + k;
                giving.values()[length + k] = (1 - 2 * k) * unit(row);
            }
            rows.add(giving);
        }
        double[] upper = Arrays.copyOf(problem.upper(), size);
        double[] cost = new double[size];
        Arrays.fill(upper, columns, size, Double.POSITIVE_INFINITY);
        Arrays.fill(cost, columns, size, 1);
        return new Problem(Arrays.copyOf(problem.lower(), size), upper, new boolean[size], cost, 0, false, rows);
    }

    /** The steepest direction, no longer than 1 in any column, that can be followed for ever. */
    public static Problem directions(Problem problem) {
        double[] lower = new double[problem.columns()];
        double[] upper = new double[lower.length];
        for (int j = 0; j < lower.length; j++) {
            lower[j] = Double.isInfinite(problem.lower()[j]) ? -1 : 0;
            upper[j] = Double.isInfinite(problem.upper()[j]) ? 1 : 0;
        }
        Rows rows = problem.rows().copy();
        for (int i = 0; i < rows.count(); i++) {
            rows.setBounds(
                    i,
                    Double.isFinite(rows.lower(i)) ? 0 : rows.lower(i),
                    Double.isFinite(rows.upper(i)) ? 0 : rows.upper(i));
        }
        return problem.withBounds(lower, upper).withRows(rows);
    }

    /** The LP with each row widened by a small part of the tolerance, for data that only rounding makes infeasible. */
    public static Problem widened(Problem problem) {
        Rows rows = problem.rows().copy();
        for (int i = 0; i < rows.count(); i++) {
            double room = rows.largest(i) == 0 ? 1e-9 : WIDENING * unit(rows.row(i));
            rows.setBounds(
                    i,
                    rows.lower(i) - room - 1e-14 * Math.abs(rows.lower(i)),
                    rows.upper(i) + room + 1e-14 * Math.abs(rows.upper(i)));
        }
        return problem.withRows(rows);
    }

    private static double unit(Row row) {
        double largest = row.largest();
        return largest == 0 ? 1 : Math.min(1, largest);
    }
}
