package kerf.format.lp;

import kerf.format.programme.Names;
import kerf.format.programme.Portable;
import kerf.format.programme.Programme;
import kerf.format.programme.Programme.Column;
import kerf.format.programme.Programme.Row;

/** Writes the CPLEX LP format. */
public final class LpWriter {
    private static final int LINE_WIDTH = 100;

    private final Programme programme;
    private final StringBuilder out = new StringBuilder();
    private int lineStart;

    private LpWriter(Programme programme) {
        this.programme = programme;
    }

    /** The file's text. The programme is changed on the way. */
    public static String write(Programme programme) {
        Portable.prepare(programme, true);
        return new LpWriter(programme).sections();
    }

    private String sections() {
        out.append("\\Problem name: ").append(Names.legal(programme.name, true));
        if (!programme.note.isEmpty()) {
            line("\\ " + programme.note);
        }
        line(programme.maximize ? "Maximize" : "Minimize");
        line(" " + Portable.OBJECTIVE + ":");
        // Zero costs too: a reader numbers the columns as it meets them.
        for (Column column : programme.columns) {
            term(column.cost, column);
        }
        line("Subject To");
        for (Row row : programme.rows) {
            constraint(row);
        }
        line("Bounds");
        for (Column column : programme.columns) {
            bounds(column);
        }
        names("Generals", false);
        names("Binaries", true);
        orderedSets();
        line("End\n");
        return out.toString();
    }

    private void constraint(Row row) {
        line(" " + row.name + ":");
        if (row.size == 0) {
            term(0, programme.columns.get(0));
        }
        for (int k = 0; k < row.size; k++) {
            term(row.values[k], programme.columns.get(row.columns[k]));
        }
        boolean hasLower = Double.isFinite(row.lower);
        out.append(row.lower == row.upper ? " = " : hasLower ? " >= " : " <= ");
        out.append(Portable.number(hasLower ? row.lower : row.upper));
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

    private void orderedSets() {
        for (int number = 1; number <= programme.sets.size(); number++) {
            if (number == 1) {
                line("SOS");
            }
            Programme.OrderedSet set = programme.sets.get(number - 1);
            line(" set" + number + ": S" + set.type() + "::");
            Row members = set.members();
            for (int k = 0; k < members.size; k++) {
                wrapped(" " + programme.columns.get(members.columns[k]).name + ":"
                        + Portable.number(members.values[k]));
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
