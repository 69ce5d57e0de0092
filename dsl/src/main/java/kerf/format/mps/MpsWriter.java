package kerf.format.mps;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kerf.format.programme.Names;
import kerf.format.programme.Portable;
import kerf.format.programme.Programme;
import kerf.format.programme.Programme.Column;
import kerf.format.programme.Programme.Row;

/** Writes free MPS, with the fields at the fixed format's columns as far as they fit. */
public final class MpsWriter {
    private static final int[] FIELD_STARTS = {1, 4, 14, 24, 39};

    private final Programme programme;
    private final StringBuilder out = new StringBuilder();

    private MpsWriter(Programme programme) {
        this.programme = programme;
    }

    /** What whoever has written a maximisation to a file should be told. */
    public static String maximisingWarning(Path file) {
        return file + " maximises, which MPS has no standard way to say. CBC minimises it unless it is "
                + "given -max, and glpsol refuses it. Give them an LP file.";
    }

    /** The file's text. The programme is changed on the way. */
    public static String write(Programme programme) {
        Portable.prepare(programme, false);
        return new MpsWriter(programme).sections();
    }

    private String sections() {
        out.append(programme.note.isEmpty() ? "" : "* " + programme.note + "\n");
        out.append(
                programme.maximize
                        ? "* A maximisation. CBC ignores OBJSENSE and minimises unless it is given -max.\n"
                        : "");
        out.append("NAME          ").append(Names.legal(programme.name, false)).append('\n');
        out.append(programme.maximize ? "OBJSENSE\n    MAX\n" : "").append("ROWS\n");
        line("N", Portable.OBJECTIVE);
        for (Row row : programme.rows) {
            line(row.lower == row.upper ? "E" : restsOnLower(row) ? "G" : "L", row.name);
        }
        columns();
        out.append("RHS\n");
        for (Row row : programme.rows) {
            double side = restsOnLower(row) ? row.lower : row.upper;
            if (side != 0) {
                line("", "RHS", row.name, Portable.number(side));
            }
        }
        out.append("RANGES\n");
        for (Row row : programme.rows) {
            if (row.lower != row.upper && Double.isFinite(row.upper - row.lower)) {
                line("", "RANGE", row.name, Portable.number(row.upper - row.lower));
            }
        }
        out.append("BOUNDS\n");
        for (Column column : programme.columns) {
            bounds(column);
        }
        orderedSets();
        return out.append("ENDATA\n").toString();
    }

    // A range's far end is found by a sum. Resting on the smaller end keeps its rounding relative.
    private static boolean restsOnLower(Row row) {
        return Math.abs(row.lower) <= Math.abs(row.upper);
    }

    private void columns() {
        List<Row> entries = new ArrayList<>();
        for (Column column : programme.columns) {
            entries.add(new Row(column.name));
        }
        for (int i = 0; i < programme.rows.size(); i++) {
            Row row = programme.rows.get(i);
            for (int k = 0; k < row.size; k++) {
                entries.get(row.columns[k]).add(i, row.values[k]);
            }
        }
        out.append("COLUMNS\n");
        boolean integer = false;
        for (Column column : programme.columns) {
            integer = mark(integer, column.integer);
            Row own = entries.get(column.index);
            if (column.cost != 0 || own.size == 0) {
                line("", column.name, Portable.OBJECTIVE, Portable.number(column.cost));
            }
            for (int k = 0; k < own.size; k++) {
                line("", column.name, programme.rows.get(own.columns[k]).name, Portable.number(own.values[k]));
            }
        }
        mark(integer, false);
    }

    private void orderedSets() {
        out.append(programme.sets.isEmpty() ? "" : "SOS\n");
        for (int number = 1; number <= programme.sets.size(); number++) {
            Programme.OrderedSet set = programme.sets.get(number - 1);
            line("S" + set.type(), "set" + number);
            Row members = set.members();
            for (int k = 0; k < members.size; k++) {
                line("", programme.columns.get(members.columns[k]).name, Portable.number(members.values[k]));
            }
        }
    }

    private boolean mark(boolean was, boolean integer) {
        if (was != integer) {
            line("", "MARKER", "'MARKER'", "", integer ? "'INTORG'" : "'INTEND'");
        }
        return integer;
    }

    // Solvers differ on an integer with no upper bound and on a negative upper bound alone, so both are spelled out.
    private void bounds(Column column) {
        if (column.lower == column.upper) {
            line("FX", "BOUND", column.name, Portable.number(column.lower));
        } else if (Double.isInfinite(column.lower) && Double.isInfinite(column.upper)) {
            line("FR", "BOUND", column.name);
        } else {
            if (Double.isInfinite(column.lower)) {
                line("MI", "BOUND", column.name);
            } else if (column.lower != 0 || column.upper < 0) {
                line("LO", "BOUND", column.name, Portable.number(column.lower));
            }
            if (Double.isFinite(column.upper)) {
                line("UP", "BOUND", column.name, Portable.number(column.upper));
            } else if (column.integer) {
                line("PL", "BOUND", column.name);
            }
        }
    }

    private void line(String... fields) {
        int start = out.length();
        for (int k = 0; k < fields.length; k++) {
            do {
                out.append(' ');
            } while (out.length() - start < FIELD_STARTS[k]);
            out.append(fields[k]);
        }
        out.append('\n');
    }
}
