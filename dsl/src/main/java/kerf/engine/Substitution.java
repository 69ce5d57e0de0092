package kerf.engine;

import java.util.Arrays;

/**
 * Takes fixed integer columns out of rows. GLPK lets even a fixed column stray by its tolerance, and a large
 * coefficient turns that into a real violation.
 */
final class Substitution {
    private final Problem problem;
    private final boolean active;

    Substitution(Problem problem) {
        this.problem = problem;
        boolean any = false;
        for (int j = 0; j < problem.columns() && !any; j++) {
            any = isFixed(j);
        }
        this.active = any;
    }

    Problem problem() {
        if (!active) {
            return problem;
        }
        Rows rows = new Rows();
        for (int i = 0; i < problem.rows().count(); i++) {
            rows.add(apply(problem.rows().row(i)));
        }
        return problem.withRows(rows);
    }

    Row apply(Row row) {
        if (!active) {
            return row;
        }
        int[] columns = new int[row.columns().length];
        double[] values = new double[columns.length];
        int length = 0;
        double fixed = 0;
        for (int k = 0; k < columns.length; k++) {
            int j = row.columns()[k];
            if (isFixed(j)) {
                fixed += row.values()[k] * problem.lower()[j];
            } else {
                columns[length] = j;
                values[length++] = row.values()[k];
            }
        }
        if (length == 0) {
            double lower = Tolerances.isViolated(row, problem.lower(), problem.integer()) ? 1 : -1;
            return new Row(new int[0], new double[0], lower, Double.POSITIVE_INFINITY);
        }
        return new Row(
                Arrays.copyOf(columns, length), Arrays.copyOf(values, length), row.lower() - fixed, row.upper() - fixed);
    }

    private boolean isFixed(int j) {
        return problem.integer()[j] && problem.lower()[j] == problem.upper()[j];
    }
}
