package kerf.format;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import kerf.format.Programme.Column;
import kerf.format.Programme.Row;

/** Writes the CPLEX LP format. */
final class LpWriter {
    private static final int LINE_WIDTH = 100;

    private final Programme programme;
    private final StringBuilder out = new StringBuilder();
    private int lineStart;

    private LpWriter(Programme programme) {
        this.programme = programme;
    }

    /** The file's text. The programme is changed on the way. */
    static String write(Programme programme) {
        Portable.prepare(programme);
        return new LpWriter(programme).sections();
    }

    private String sections() {
        out.append("\\Problem name: ").append(Names.legal(programme.name));
        line(programme.maximize ? "Maximize" : "Minimize");
        line(" " + Portable.OBJECTIVE + ":");
        // Zero costs too: a reader numbers the columns as it meets them.
        for (Column column : programme.columns) {
            term(column.cost, column);
        }
        line("Subject To");
        constraints();
        line("Bounds");
        for (Column column : programme.columns) {
            bounds(column);
        }
        names("Generals", false);
        names("Binaries", true);
        line("End\n");
        return out.toString();
    }

    // CPLEX, Gurobi and GLPK have no common way to write a range, so it becomes two rows.
    private void constraints() {
        List<String> before = new ArrayList<>();
        List<String> wanted = new ArrayList<>();
        for (Row row : programme.rows) {
            for (String suffix : isRange(row) ? List.of("_min", "_max") : List.of("")) {
                before.add(row.name);
                wanted.add(row.name + suffix);
            }
        }
        Iterator<String> names = Names.distinct(before, wanted).iterator();
        for (Row row : programme.rows) {
            if (Double.isFinite(row.lower)) {
                constraint(names.next(), row, row.lower == row.upper ? " = " : " >= ", row.lower);
            }
            if (Double.isFinite(row.upper) && row.lower != row.upper) {
                constraint(names.next(), row, " <= ", row.upper);
            }
        }
    }

    private static boolean isRange(Row row) {
        return Double.isFinite(row.lower) && Double.isFinite(row.upper) && row.lower != row.upper;
    }

    private void constraint(String name, Row row, String comparison, double side) {
        line(" " + name + ":");
        if (row.size == 0) {
            term(0, programme.columns.get(0));
        }
        for (int k = 0; k < row.size; k++) {
            term(row.values[k], programme.columns.get(row.columns[k]));
        }
        out.append(comparison).append(Portable.number(side));
    }

    private void bounds(Column column) {
        if (column.lower == column.upper) {
            line(" " + column.name + " = " + Portable.number(column.lower));
        } else if (Double.isFinite(column.upper) && !isBinary(column)) {
            String lower = Double.isFinite(column.lower) ? Portable.number(column.lower) : "-inf";
            line(" " + lower + " <= " + column.name + " <= " + Portable.number(column.upper));
        } else if (Double.isInfinite(column.lower)) {
            line(" " + column.name + " free");
        } else if (column.lower != 0) {
            line(" " + column.name + " >= " + Portable.number(column.lower));
        }
    }

    private static boolean isBinary(Column column) {
        return column.integer && column.lower == 0 && column.upper == 1;
    }

    private void names(String heading, boolean binary) {
        boolean first = true;
        for (Column column : programme.columns) {
            if (column.integer && isBinary(column) == binary) {
                if (first) {
                    line(heading);
                    line("");
                }
                first = false;
                wrapped(" " + column.name);
            }
        }
    }

    private void term(double value, Column column) {
        String size = Math.abs(value) == 1 ? "" : Portable.number(Math.abs(value)) + " ";
        wrapped((value < 0 ? " - " : " + ") + size + column.name);
    }

    private void wrapped(String piece) {
        if (out.length() > lineStart && out.length() - lineStart + piece.length() > LINE_WIDTH) {
            line("  ");
        }
        out.append(piece);
    }

    private void line(String start) {
        lineStart = out.append('\n').length();
        out.append(start);
    }
}
