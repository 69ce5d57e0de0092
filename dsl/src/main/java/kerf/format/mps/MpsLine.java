package kerf.format.mps;

import java.util.Locale;
import kerf.format.InputException;
import kerf.format.Text;
import kerf.format.lexical.Blanks;
import kerf.format.lexical.Decimals;
import kerf.format.programme.Programme;

/** Steps through the lines of an MPS file that are not blank or comments, and cuts each into fields. */
final class MpsLine {
    /** Where each of the fixed format's six fields begins and ends. */
    private static final int[] GRID = {1, 3, 4, 12, 14, 22, 24, 36, 39, 47, 49, 61};

    private static final int MAX_FIELDS = 8;

    private final Text text;
    private final String content;
    private final boolean fixed;
    private final int[] starts = new int[MAX_FIELDS];
    private final int[] ends = new int[MAX_FIELDS];
    private int lineStart;
    private int lineEnd = -1;
    private int size;

    MpsLine(Text text, boolean fixed) {
        this.text = text;
        this.content = text.content();
        this.fixed = fixed;
    }

    /** Whether every data line keeps to the fixed format's columns and some field holds a space. */
    static boolean needsFixedFormat(Text text) {
        MpsLine line = new MpsLine(text, false);
        boolean spaceInField = false;
        while (line.advance() && !line.word(0).equals("ENDATA")) {
            int words = line.size;
            if (line.isIndented() && words > 1) {
                if (!line.cutAtGrid()) {
                    return false;
                }
                spaceInField |= line.size < words;
            }
        }
        return spaceInField;
    }

    boolean advance() {
        size = 0;
        while (size == 0 && lineEnd < content.length()) {
            lineStart = lineEnd + 1;
            int lineFeed = content.indexOf('\n', lineStart);
            lineEnd = lineFeed < 0 ? content.length() : lineFeed;
            if (!content.startsWith("*", lineStart)) {
                cutAtBlanks();
            }
        }
        if (fixed && size > 1 && isIndented() && !cutAtGrid()) {
            cutAtBlanks();
        }
        return size > 0;
    }

    int size() {
        return size;
    }

    boolean isIndented() {
        return starts[0] > lineStart;
    }

    int offset(int field) {
        return field < size ? starts[field] : lineEnd;
    }

    /** A field, or nothing if the line is too short. */
    String field(int field) {
        return field < size ? content.substring(starts[field], ends[field]) : "";
    }

    String word(int field) {
        return field(field).toUpperCase(Locale.ROOT);
    }

    String rest(int field) {
        return content.substring(offset(field), lineEnd).strip();
    }

    /** A field that must be there. */
    String name(int field, String what) {
        if (field >= size) {
            throw error(field, what, "");
        }
        return field(field);
    }

    boolean isNumber(int field) {
        return !Double.isNaN(parse(field));
    }

    double coefficient(int field) {
        double value = parse(field);
        if (!Double.isFinite(value)) {
            throw error(field, "a finite number", "");
        }
        return value;
    }

    double bound(int field) {
        if (!isNumber(field)) {
            throw error(field, "a number", "");
        }
        return Programme.bound(parse(field));
    }

    /** Whether the line has no more data from a field on. A dollar sign there begins a comment. */
    boolean endsAt(int field) {
        return field >= size || content.charAt(starts[field]) == '$';
    }

    void expectEnd(int field) {
        if (!endsAt(field)) {
            throw error(field, "the end of the line", "");
        }
    }

    InputException error(int field, String expected, String fix) {
        String end = size == 0 ? "the end of the input" : "the end of the line";
        return text.error(offset(field), expected, field < size ? Text.quote(field(field)) : end, fix);
    }

    private double parse(int field) {
        if (field >= size) {
            return Double.NaN;
        }
        double value = Decimals.parse(content, starts[field], ends[field], '.');
        char sign = content.charAt(starts[field]);
        if (Double.isNaN(value) && Programme.spellsInfinity(field(field).substring(Decimals.isSign(sign) ? 1 : 0))) {
            return Decimals.isSign(sign) && sign != '+' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return value;
    }

    private void cutAtBlanks() {
        size = 0;
        for (int i = skipBlanks(lineStart, lineEnd); i < lineEnd && size < MAX_FIELDS; i = skipBlanks(i, lineEnd)) {
            starts[size] = i;
            while (i < lineEnd && !Blanks.isBlank(content.charAt(i))) {
                i++;
            }
            ends[size++] = i;
        }
    }

    private boolean cutAtGrid() {
        size = 0;
        int covered = lineStart;
        for (int k = 0; k < GRID.length; k += 2) {
            int from = Math.min(lineStart + GRID[k], lineEnd);
            int to = Math.min(lineStart + GRID[k + 1], lineEnd);
            int first = skipBlanks(covered, to);
            if (first < from) {
                return false;
            }
            covered = to;
            if (first < to) {
                while (Blanks.isBlank(content.charAt(to - 1))) {
                    to--;
                }
                starts[size] = first;
                ends[size++] = to;
            }
        }
        return skipBlanks(covered, lineEnd) == lineEnd;
    }

    private int skipBlanks(int from, int to) {
        int i = from;
        while (i < to && Blanks.isBlank(content.charAt(i))) {
            i++;
        }
        return i;
    }
}
