package kerf.engine;

import java.util.Arrays;

/**
 * Rewrites rows so that GLPK's tolerances err on the safe side, which is to allow too much: the verifier catches that.
 *
 * <p>Fixed integer columns are taken out, because GLPK lets even a fixed column stray, and a large coefficient turns
 * that into a real violation. A row of large coefficients on integer columns is widened, because a whole point that
 * only just satisfies it may otherwise be lost in rounding.
 */
final class Conditioning {
    private static final double LARGE = 1e5;
    /** Three times the tolerance of the LPs in GLPK's tree, as a share of the row's largest coefficient. */
    private static final double WIDENING = 3e-7;

    private final Problem problem;
    private final boolean active;

    Conditioning(Problem problem) {
        this.problem = problem;
        boolean any = false;
        for (int j = 0; j < problem.columns() && !any; j++) {
            any = isFixed(j);
        }
        this.active = any;
    }

    Problem problem() {
        if (!active && !hasLargeEntry()) {
            return problem;
        }
        Rows rows = new Rows();
        for (int i = 0; i < problem.rows().count(); i++) {
            rows.add(apply(problem.rows().row(i)));
        }
        return problem.withRows(rows);
    }

    private boolean hasLargeEntry() {
        Rows rows = problem.rows();
        for (int entry = 0; entry < rows.entries(); entry++) {
            if (Math.abs(rows.value(entry)) > LARGE && problem.integer()[rows.column(entry)]) {
                return true;
            }
        }
        return false;
    }

    Row apply(Row row) {
        return widened(active ? withoutFixedColumns(row) : row);
    }

    private Row widened(Row row) {
        double largest = 0;
        for (int k = 0; k < row.columns().length; k++) {
            if (!problem.integer()[row.columns()[k]]) {
                return row;
            }
            largest = Math.max(largest, Math.abs(row.values()[k]));
        }
        double margin = WIDENING * largest;
        return largest > LARGE ? new Row(row.columns(), row.values(), row.lower() - margin, row.upper() + margin) : row;
    }

    private Row withoutFixedColumns(Row row) {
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
                Arrays.copyOf(columns, length),
                Arrays.copyOf(values, length),
                row.lower() - fixed,
                row.upper() - fixed);
    }

    private boolean isFixed(int j) {
        return problem.integer()[j] && problem.lower()[j] == problem.upper()[j];
    }
}
