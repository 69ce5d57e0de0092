package kerf.format.mps;

import java.util.HashMap;
import java.util.Map;
import kerf.format.InputException;
import kerf.format.Text;
import kerf.format.programme.Programme;
import kerf.format.programme.Programme.Column;
import kerf.format.programme.Programme.Indicator;
import kerf.format.programme.Programme.OrderedSet;
import kerf.format.programme.Programme.Row;
import org.jspecify.annotations.Nullable;

/** Reads fixed and free MPS. */
public final class MpsReader {
    private final Programme programme = new Programme();
    private final Map<String, MpsRow> rows = new HashMap<>();
    private final Map<MpsSection, String> setNames = new HashMap<>();
    private final MpsBounds bounds = new MpsBounds();
    private final MpsLine line;
    private @Nullable String objectiveName;
    private @Nullable Column column;
    private boolean betweenMarkers;

    private MpsReader(Text text, boolean fixed) {
        line = new MpsLine(text, fixed, programme, rows.keySet());
        // PuLP records the sense in a comment only.
        programme.maximize = text.content().startsWith("*SENSE:Maximize");
    }

    /** Whether a text begins as an MPS file does. */
    public static boolean recognises(Text text) {
        return switch (firstWord(text)) {
            case "NAME", "ROWS", "OBJSENSE", "OBJSENS", "OBJNAME" -> true;
            default -> false;
        };
    }

    /** The first word below any blank lines and MPS comments, in capitals. */
    public static String firstWord(Text text) {
        MpsLine line = new MpsLine(text);
        line.advance();
        return line.word(0);
    }

    /** Reads a whole file. */
    public static Programme read(Text text) {
        if (!MpsLine.needsFixedFormat(text)) {
            return new MpsReader(text, false).readSections();
        }
        // Short free lines can fall inside one fixed field by chance.
        try {
            return new MpsReader(text, true).readSections();
        } catch (InputException asFixed) {
            try {
                return new MpsReader(text, false).readSections();
            } catch (InputException asFree) {
                throw asFixed.getLine() > asFree.getLine() ? asFixed : asFree;
            }
        }
    }

    private Programme readSections() {
        MpsSection section = null;
        while (section != MpsSection.ENDATA) {
            if (!line.advance()) {
                throw line.error(0, "ENDATA", "The file may be cut short; if it is whole, add that line.");
            }
            MpsSection opened = MpsSection.openedBy(line, section);
            if (opened == null) {
                readData(section, 0);
            } else if (opened == MpsSection.NAME) {
                programme.name = line.rest(1);
            } else if (line.size() > 1) {
                readData(opened, 1);
            }
            section = opened == null ? section : opened;
        }
        if (objectiveName != null && !rows.containsKey(objectiveName)) {
            throw line.error(0, "the objective row " + Text.quote(objectiveName) + " in ROWS", "");
        }
        // Some writers put a quadratic objective after the end.
        while (line.advance()) {
            MpsSection.refuseUnsupported(line);
        }
        for (MpsRow row : rows.values()) {
            row.finish();
        }
        bounds.finish(programme);
        return programme;
    }

    private void readData(@Nullable MpsSection section, int first) {
        if (section == MpsSection.OBJSENSE) {
            readSense(first);
        } else if (section == MpsSection.OBJNAME) {
            objectiveName = line.rest(first);
        } else if (section == null || section == MpsSection.NAME || (line.size() == 1 && !line.isIndented())) {
            throw line.error(0, "an MPS section such as ROWS, COLUMNS, RHS or BOUNDS", "Comments begin with *.");
        } else {
            switch (section) {
                case ROWS -> readRow();
                case COLUMNS -> readColumn();
                case BOUNDS -> readBound();
                case SOS -> readOrderedSet();
                case INDICATORS -> readIndicator();
                default -> readSides(section);
            }
        }
    }

    private void readSense(int field) {
        switch (line.word(field)) {
            case "MAX", "MAXIMIZE", "MAXIMISE" -> programme.maximize = true;
            case "MIN", "MINIMIZE", "MINIMISE" -> programme.maximize = false;
            default -> throw line.error(field, "MAX or MIN", "");
        }
        line.expectEnd(field + 1);
    }

    private void readRow() {
        String type = line.word(0);
        if (type.length() != 1 || !"NLGE".contains(type)) {
            throw line.error(0, "a row type: N, L, G or E", "");
        }
        String name = line.name(1, "a row's name");
        line.expectEnd(2);
        boolean free = type.equals("N");
        objectiveName = free && objectiveName == null ? name : objectiveName;
        boolean objective = name.equals(objectiveName);
        if (objective && !free) {
            throw line.error(0, "the type N for the objective row", "");
        }
        if (rows.put(name, new MpsRow(type.charAt(0), objective, free ? new Row(name) : programme.addRow(name)))
                != null) {
            throw line.error(1, "a new row name", "Two rows have this name; rename one.");
        }
    }

    private void readColumn() {
        // With its name left blank, a line goes on with the column above.
        int first = line.beginsInThirdField() && line.size() % 2 == 0 ? 0 : 1;
        if (line.field(first).equals("'MARKER'")) {
            betweenMarkers = line.field(first + 1).equals("'INTORG'");
            if (!betweenMarkers && !line.field(first + 1).equals("'INTEND'")) {
                throw line.error(first + 1, "'INTORG' or 'INTEND'", "Kerf reads no other markers.");
            }
            return;
        }
        String name = line.field(0);
        if (first == 1 && (column == null || !column.name.equals(name))) {
            if (programme.columnsByName.containsKey(name)) {
                throw line.error(0, "a new column", "Keep all the lines of a column together.");
            }
            column = programme.addColumn(name);
            column.integer = betweenMarkers;
        } else if (column == null) {
            throw line.error(0, "a column's name before this row", "Only a later line may leave the name blank.");
        }
        for (int field = first; hasPair(field); field += 2) {
            row(field).readEntry(line, field, column);
        }
    }

    private void readSides(MpsSection section) {
        // The set's name is optional, and pairs follow it.
        boolean named = line.size() % 2 == 1 || (rows.containsKey(line.field(1)) && !line.isNumber(1));
        if (named) {
            checkSetName(section, 0);
        }
        int field = named ? 1 : 0;
        do {
            if (section == MpsSection.RHS) {
                row(field).readRightSide(line, field, programme);
            } else {
                row(field).readRange(line, field);
            }
            field += 2;
        } while (hasPair(field));
    }

    private void readBound() {
        boolean named = line.size() > 3;
        if (line.size() == 3) {
            boolean endsInColumn = programme.columnsByName.containsKey(line.field(2));
            named = !line.isNumber(2) || (endsInColumn && !MpsBounds.needsValue(line.word(0)));
        }
        if (named) {
            checkSetName(MpsSection.BOUNDS, 1);
        }
        bounds.read(line, knownColumn(named ? 2 : 1), named ? 3 : 2);
    }

    private void readOrderedSet() {
        String word = line.word(0);
        boolean member = line.size() == 2 && programme.columnsByName.containsKey(line.field(0)) && line.isNumber(1);
        if (!member && (word.equals("S1") || word.equals("S2"))) {
            programme.sets.add(new OrderedSet(word.charAt(1) - '0'));
        } else if (programme.sets.isEmpty()) {
            throw line.error(0, "a set type, S1 or S2", "");
        } else {
            int field = line.size() == 3 ? 1 : 0;
            if (!programme.sets.get(programme.sets.size() - 1).add(knownColumn(field), line.coefficient(field + 1))) {
                throw line.error(field, "a new member with a weight of its own", "");
            }
            line.expectEnd(field + 2);
        }
    }

    private void readIndicator() {
        if (!line.word(0).equals("IF")) {
            throw line.error(0, "IF, a row, a binary column, and 0 or 1", "");
        }
        MpsRow row = row(1);
        Column binary = knownColumn(2);
        double value = line.coefficient(3);
        if (value != 0 && value != 1) {
            throw line.error(3, "0 or 1", "");
        }
        line.expectEnd(4);
        row.setIndicator(line, 1, new Indicator(binary, value == 1, line.offset(2)));
    }

    private boolean hasPair(int field) {
        if (field > 3) {
            line.expectEnd(field);
        }
        return field <= 3 && !line.endsAt(field);
    }

    // Solvers disagree about a second set: some merge it with the first, and some skip it.
    private void checkSetName(MpsSection section, int field) {
        String first = setNames.putIfAbsent(section, line.field(field));
        if (first != null && !first.equals(line.field(field))) {
            throw line.error(field, "the " + section + " set " + Text.quote(first), "Keep only one set.");
        }
    }

    private MpsRow row(int field) {
        MpsRow row = rows.get(line.field(field));
        if (row == null) {
            throw line.error(field, "a row named in ROWS", "");
        }
        return row;
    }

    private Column knownColumn(int field) {
        Column known = programme.columnsByName.get(line.field(field));
        if (known == null) {
            throw line.error(field, "a column named in COLUMNS", "");
        }
        return known;
    }
}
