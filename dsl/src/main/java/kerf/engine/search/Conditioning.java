package kerf.engine.search;

import kerf.engine.glpk.Lp;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Rows;
import kerf.engine.problem.Tolerances;

/**
 * Rewrites rows so that GLPK's tolerances err on the safe side, which is to allow too much: the verifier catches that.
 *
 * <p>Fixed integer columns are taken out, because GLPK lets even a fixed column stray, and a large coefficient turns
 * that into a real violation. A row of large coefficients on integer columns is widened, because a whole point that
 * only just satisfies it may otherwise be lost in rounding. A {@link BigM} waits until its column is fixed.
 */
final class Conditioning {
    private static final double LARGE = 1e5;
    /** Scaling may spread one big M over two rows, so this is about its square root. */
    private static final double WELL_SCALED = 1e3;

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
        if (!active && !hasExtremeEntries()) {
            return problem;
        }
        Problem widened = rewritten(false);
        // A big M on a quantity that is itself big does no harm, since scaling removes it.
        return Lp.widestScaledRow(widened) > WELL_SCALED ? rewritten(true) : widened;
    }

    private Problem rewritten(boolean weakensBigMs) {
        Rows rows = new Rows();
        for (int i = 0; i < problem.rows().count(); i++) {
            rows.add(apply(problem.rows().row(i), weakensBigMs));
        }
        return problem.withRows(rows);
    }

    private boolean hasExtremeEntries() {
        Rows rows = problem.rows();
        double largestOnInteger = 0;
        double smallest = 1;
        for (int entry = 0; entry < rows.entries(); entry++) {
            double size = Math.abs(rows.value(entry));
            smallest = size < smallest && size > 0 ? size : smallest;
            largestOnInteger =
                    size > largestOnInteger && problem.integer()[rows.column(entry)] ? size : largestOnInteger;
        }
        return largestOnInteger > LARGE * smallest;
    }

    /** The form in which a row is added to the LP. */
    Row apply(Row row) {
        return apply(row, true);
    }

    private Row apply(Row row, boolean weakensBigMs) {
        Row free = active ? withoutFixedColumns(row) : row;
        return widened(weakensBigMs ? BigM.atWeakest(free, problem) : free);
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
        Row free = row.without(k -> isFixed(row.columns()[k]), problem);
        if (free.columns().length == 0) {
            double lower = Tolerances.isViolated(row, problem.lower(), problem.integer()) ? 1 : -1;
            return new Row(new int[0], new double[0], lower, Double.POSITIVE_INFINITY);
        }
        return free;
    }

    private boolean isFixed(int j) {
        return problem.integer()[j] && problem.lower()[j] == problem.upper()[j];
    }
}
