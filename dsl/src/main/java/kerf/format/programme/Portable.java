package kerf.format.programme;

import java.util.List;
import kerf.format.programme.Programme.Column;
import kerf.format.programme.Programme.Row;

/** Restates a programme in the part of each format on which all solvers agree. */
public final class Portable {
    // Names.legal never begins a name with a tilde, so these three are free.
    public static final String OBJECTIVE = "~obj";
    private static final String CONSTANT = "~one";
    private static final String NO_ROWS = "~none";
    private static final double ROUNDING = 1e-9;

    private Portable() {}

    /**
     * Gives legal names and whole bounds to integers, drops free rows, and carries the objective's constant on a column
     * fixed at 1, because solvers disagree about its sign in MPS and some refuse it in LP.
     *
     * @param isLp whether it is for an LP file, where a range becomes two rows: CPLEX, Gurobi and GLPK have no way in
     *     common to write one
     */
    public static void prepare(Programme programme, boolean isLp) {
        List<Row> rows = List.copyOf(programme.rows);
        programme.rows.clear();
        for (Row row : rows) {
            boolean range = Double.isFinite(row.lower) && Double.isFinite(row.upper) && row.lower != row.upper;
            if (range && (isLp || row.lower > row.upper)) {
                programme.addRow(row.name + "_min", row.columns, row.values, row.lower, Double.POSITIVE_INFINITY);
                programme.addRow(row.name + "_max", row.columns, row.values, Double.NEGATIVE_INFINITY, row.upper);
            } else if (Double.isFinite(row.lower) || Double.isFinite(row.upper)) {
                programme.rows.add(row);
            }
        }
        List<String> rowNames =
                Names.legal(programme.rows.stream().map(row -> row.name).toList(), isLp);
        for (int i = 0; i < rowNames.size(); i++) {
            programme.rows.get(i).name = rowNames.get(i);
        }
        List<String> columnNames = Names.legal(
                programme.columns.stream().map(column -> column.name).toList(), isLp);
        for (Column column : programme.columns) {
            column.name = columnNames.get(column.index);
            if (column.integer) {
                column.lower = Math.ceil(column.lower - ROUNDING);
                column.upper = Math.floor(column.upper + ROUNDING);
            }
        }
        if (programme.constant != 0 || programme.columns.isEmpty()) {
            Column one = programme.addColumn(CONSTANT);
            one.lower = 1;
            one.upper = 1;
            one.cost = programme.constant;
        }
        if (programme.rows.isEmpty()) {
            programme.addRow(NO_ROWS).lower = 0;
        }
    }

    /** Takes out of a programme that was read the column and the row that {@link #prepare} adds. */
    public static void restore(Programme programme) {
        if (programme.rows.size() == 1 && isPlaceholder(programme.rows.get(0))) {
            programme.rows.clear();
        }
        Column one = programme.columnsByName.get(CONSTANT);
        if (one == null || one.index != programme.columns.size() - 1 || one.lower != 1 || one.upper != 1) {
            return;
        }
        for (Row row : programme.rows) {
            if (uses(row, one.index)) {
                return;
            }
        }
        if (programme.sets.isEmpty() && !one.semiContinuous && Double.isFinite(programme.constant + one.cost)) {
            programme.constant += one.cost;
            programme.columns.remove(one.index);
        }
    }

    /** The shortest digits that read back as the same number. */
    public static String number(double value) {
        boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
        return whole
                ? Long.toString((long) value)
                : Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    private static boolean isPlaceholder(Row row) {
        boolean holds = row.lower <= 0 && row.upper >= 0;
        return row.name.equals(NO_ROWS) && holds && (row.size == 0 || (row.size == 1 && row.values[0] == 0));
    }

    private static boolean uses(Row row, int column) {
        for (int k = 0; k < row.size; k++) {
            if (row.columns[k] == column && row.values[k] != 0) {
                return true;
            }
        }
        return false;
    }
}
