package kerf.format.mps;

import java.util.Locale;
import java.util.Set;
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

    /** Columns 73 to 80 of a punched card hold its number. */
    private static final int CARD_NUMBER = 72;

    private static final int CARD_WIDTH = 80;

    private final Text text;
    private final String content;
    private final boolean fixed;
    private final Programme programme;
    private final Set<String> rowNames;
    private final int[] starts = new int[MAX_FIELDS];
    private final int[] ends = new int[MAX_FIELDS];
    private int lineStart;
    private int lineEnd = -1;
    private int dataEnd;
    private int size;

    /** The programme and the rows' names fill up as they are read, and show which dollar signs begin names. */
    MpsLine(Text text, boolean fixed, Programme programme, Set<String> rowNames) {
        this.text = text;
        this.content = text.content();
        this.fixed = fixed;
        this.programme = programme;
        this.rowNames = rowNames;
    }

    /** For a first look at a text, as free MPS. */
    MpsLine(Text text) {
        this(text, false, new Programme(), Set.of());
    }

    /** Whether every data line keeps to the fixed format's columns, and some line cannot be cut at its blanks. */
    static boolean needsFixedFormat(Text text) {
        MpsLine line = new MpsLine(text);
        boolean differs = false;
        while (line.advance()) {
            int words = line.size;
            differs |= line.dropCardNumber();
            if (line.word(0).equals("ENDATA")) {
                break;
            } else if (line.isIndented() && words > 1) {
                if (!line.cutAtGrid()) {
                    return false;
                }
                differs |= line.size != words;
            }
        }
        return differs;
    }

    boolean advance() {
        size = 0;
        while (size == 0 && lineEnd < content.length()) {
            lineStart = lineEnd + 1;
            int lineFeed = content.indexOf('\n', lineStart);
            lineEnd = lineFeed < 0 ? content.length() : lineFeed;
            dataEnd = lineEnd;
            if (!content.startsWith("*", lineStart)) {
                cut();
            }
        }
        return size > 0;
    }

    /** Whether the fixed format's first two fields are blank. */
    boolean beginsInThirdField() {
        return starts[0] - lineStart > GRID[3];
    }

    int size() {
        return size;
    }

    boolean isIndented() {
        return starts[0] > lineStart;
    }

    int offset(int field) {
        return field < size ? starts[field] : dataEnd;
    }

    /** A field, or nothing if the line is too short. */
    String field(int field) {
        return field < size ? content.substring(starts[field], ends[field]) : "";
    }

    String word(int field) {
        return field(field).toUpperCase(Locale.ROOT);
    }

    String rest(int field) {
        return content.substring(offset(field), dataEnd).strip();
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

    /** Whether only a comment, or nothing, is left from a field on. */
    boolean endsAt(int field) {
        return field >= size || isComment(starts[field], ends[field]);
    }

    void expectEnd(int field) {
        if (field < size && content.charAt(starts[field]) != '$') {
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

    private void cut() {
        if (fixed) {
            dropCardNumber();
        }
        cutAtBlanks();
        if (fixed && size > 1 && isIndented() && !cutAtGrid()) {
            cutAtBlanks();
        }
    }

    private boolean dropCardNumber() {
        int card = lineStart + CARD_NUMBER;
        if (lineEnd <= card) {
            return false;
        }
        int afterFields = skipBlanks(lineStart + GRID[GRID.length - 1], lineEnd);
        boolean numbered = afterFields >= card
                && afterFields < lineEnd
                && skipBlanks(Math.min(lineStart + CARD_WIDTH, lineEnd), lineEnd) == lineEnd;
        dataEnd = numbered ? card : lineEnd;
        return numbered;
    }

    private void cutAtBlanks() {
        size = 0;
        for (int i = skipBlanks(lineStart, dataEnd); i < dataEnd && size < MAX_FIELDS; i = skipBlanks(i, dataEnd)) {
            int first = i;
            while (i < dataEnd && !Blanks.isBlank(content.charAt(i))) {
                i++;
            }
            // The first two words may declare a name.
            boolean mayDeclare = size == 1 || (size == 0 && first - lineStart < GRID[4]);
            if (!mayDeclare && isComment(first, i)) {
                return;
            }
            starts[size] = first;
            ends[size++] = i;
        }
    }

    private boolean cutAtGrid() {
        size = 0;
        int covered = lineStart;
        for (int k = 0; k < GRID.length; k += 2) {
            int from = Math.min(lineStart + GRID[k], dataEnd);
            int to = Math.min(lineStart + GRID[k + 1], dataEnd);
            int first = skipBlanks(covered, to);
            covered = to;
            if (first == to) {
                continue;
            }
            while (Blanks.isBlank(content.charAt(to - 1))) {
                to--;
            }
            if (k >= 4 && isComment(first, to)) {
                return true;
            } else if (first < from) {
                return false;
            }
            starts[size] = first;
            ends[size++] = to;
        }
        int rest = skipBlanks(covered, dataEnd);
        return rest == dataEnd || content.charAt(rest) == '$';
    }

    private boolean isComment(int from, int to) {
        if (content.charAt(from) != '$') {
            return false;
        }
        String word = content.substring(from, to);
        return !rowNames.contains(word) && !programme.columnsByName.containsKey(word);
    }

    private int skipBlanks(int from, int to) {
        int i = from;
        while (i < to && Blanks.isBlank(content.charAt(i))) {
            i++;
        }
        return i;
    }
}
