package kerf.format;

import java.math.BigDecimal;
import java.util.Arrays;
import kerf.format.lexical.Blanks;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers and words of a text one by one. Blanks, commas and semicolons separate them, and comments
 * ({@code #}, {@code //}, or {@code %} first on a line) are skipped. Decimal commas are detected, and a number that
 * could mean two things is refused.
 *
 * <p>Each {@code what} names the thing being read, such as "a demand", for the {@link InputException} if it is
 * not there.
 */
public final class Tokens {
    private static final double MAX_WHOLE = 9e15;
    private static final int MAX_SAFE_LENGTH = 15;

    private final Text text;
    private final @Nullable DecimalMark named;
    private Punctuation punctuation;
    private Cursor next;
    private int lastStart;
    private int lastEnd;
    private String titleNote = "";

    /** Starts at the beginning of a text, and detects its decimal mark. */
    public Tokens(Text text) {
        this(text, null);
    }

    /** Starts at the beginning of a text whose decimal mark is given, or detected if null. */
    public Tokens(Text text, @Nullable DecimalMark decimalMark) {
        this(text, decimalMark, Punctuation.detect(text, 0, decimalMark), 0);
    }

    private Tokens(Text text, @Nullable DecimalMark named, Punctuation punctuation, int from) {
        this.text = text;
        this.named = named;
        this.punctuation = punctuation;
        this.next = cursorAt(text, from, punctuation);
    }

    /** An independent reader at the same place, for looking ahead. */
    public Tokens copy() {
        Tokens copy = new Tokens(text, named, punctuation, next.origin());
        copy.next.startsLine = next.startsLine;
        copy.next.followsEmptyCell = next.followsEmptyCell;
        copy.lastStart = lastStart;
        copy.lastEnd = lastEnd;
        copy.titleNote = titleNote;
        return copy;
    }

    /** Whether a token is left. */
    public boolean hasNext() {
        return next.exists;
    }

    /** Whether the next token begins as a number does. */
    public boolean hasNumber() {
        return next.looksNumeric();
    }

    /** Whether the next token is the first on its line, or there is none. */
    public boolean atLineStart() {
        return next.startsLine || !next.exists;
    }

    /** The next token, which stays unread; empty at the end. */
    public String peek() {
        return next.token();
    }

    /** How many tokens are left on each line that has any. They stay unread. */
    public int[] remainingPerLine() {
        int[] counts = new int[16];
        int lines = 0;
        for (Cursor ahead = cursorAt(text, next.origin(), punctuation); ahead.exists; ahead.advance()) {
            if (ahead.startsLine && lines++ == counts.length) {
                counts = Arrays.copyOf(counts, 2 * counts.length);
            }
            counts[lines - 1]++;
        }
        return Arrays.copyOf(counts, lines);
    }

    /** Reads a token as it is written. */
    public String next(String what) {
        take(what);
        return last();
    }

    /** Reads from the next token to the end of its line, as it is written but for trailing blanks. */
    public String nextLine(String what) {
        int from = next.origin();
        require(what);
        lastStart = from;
        lastEnd = next.lineEnd(from);
        while (Blanks.isBlank(text.content().charAt(lastEnd - 1))) {
            lastEnd--;
        }
        next.leaveLine(from);
        next.advance();
        return last();
    }

    /** Reads a finite number. */
    public double nextDouble(String what) {
        boolean bare = !next.quoted;
        take(what);
        DecimalMark mark = punctuation.mark();
        if (bare && punctuation.commas() == Punctuation.Commas.UNKNOWN && last().indexOf(',') >= 0) {
            throw error(what, "It may be one number or two. Write a decimal point, or a space between values.");
        }
        double value = (mark == null ? DecimalMark.POINT : mark).parse(text.content(), lastStart, lastEnd);
        if (Double.isNaN(value)) {
            boolean otherMark = DecimalMark.neededBy(last()) != null;
            throw error(what, otherMark ? "Use one decimal mark throughout, and spaces between values." : "");
        }
        if (mark == null && DecimalMark.COMMA.parse(last()) != value) {
            throw error(
                    what,
                    "Nothing in the file shows whether the mark is decimal or separates thousands. "
                            + "Remove it if it separates thousands; otherwise add a 0 to the decimals.");
        }
        return value;
    }

    /** Reads a whole number, such as {@code 3}, {@code 3.0} or {@code 1e3}, of magnitude at most 9e15. */
    public long nextLong(String what) {
        settleCommas();
        double value = nextDouble(what);
        if (Math.abs(value) > MAX_WHOLE) {
            throw error(what, "Whole numbers go up to 9e15.");
        }
        if (value != Math.rint(value) || (lastEnd - lastStart > MAX_SAFE_LENGTH && hidesFraction())) {
            throw error(what, "It must be a whole number.");
        }
        return (long) value;
    }

    /** Reads a whole number that fits an int. */
    public int nextInt(String what) {
        return nextInt(what, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** Reads a whole number from {@code min} to {@code max}. */
    public int nextInt(String what, int min, int max) {
        long value = nextLong(what);
        if (value < min || value > max) {
            throw error(what + " from " + min + " to " + max, "");
        }
        return (int) value;
    }

    /** Skips the lines above the data: those with words, unless they begin with two numbers. Returns this reader. */
    public Tokens skipTitle() {
        Title title = Title.find(text.content(), next.origin());
        if (title.end() > next.origin()) {
            if (title.lastNumber() >= 0) {
                titleNote = "Line " + text.lineAt(title.lastNumber()) + " holds words, so it was skipped as a title.";
            }
            punctuation = Punctuation.detect(text, title.end(), named);
            next = cursorAt(text, title.end(), punctuation);
        }
        return this;
    }

    /** Checks that no token is left after {@code what}. */
    public void expectEnd(String what) {
        if (next.exists) {
            throw errorAtNext("the end of the input after " + what, "Check the counts, or remove the rest.");
        }
    }

    /** Makes an error about the token last read. {@code fix} is whole sentences, or empty. */
    public InputException error(String expected, String fix) {
        return text.error(lastStart, expected, Text.quote(last()), withTitleNote(fix));
    }

    /** Makes an error about the next token, or the end of the input. */
    public InputException errorAtNext(String expected, String fix) {
        return next.exists
                ? text.error(next.start, expected, Text.quote(peek()), withTitleNote(fix))
                : text.error(lastEnd, expected, "the end of the input", withTitleNote(fix));
    }

    private String withTitleNote(String fix) {
        return (fix + " " + titleNote).strip();
    }

    private String last() {
        return text.content().substring(lastStart, lastEnd);
    }

    private void require(String what) {
        if (!next.exists) {
            throw errorAtNext(what, "");
        }
    }

    private void take(String what) {
        require(what);
        if (next.followsEmptyCell) {
            throw text.error(next.origin() - 1, what, "an empty cell", "Fill it in, or remove the extra separator.");
        }
        lastStart = next.start;
        lastEnd = next.end;
        next.advance();
    }

    // Where a whole number is due, "3,4" can only be two values.
    private void settleCommas() {
        if (punctuation.commas() == Punctuation.Commas.UNKNOWN && DecimalMark.COMMA.parse(peek()) % 1 > 0) {
            punctuation = Punctuation.PLAIN;
            next = cursorAt(text, next.origin(), punctuation);
        }
    }

    private boolean hidesFraction() {
        DecimalMark mark = punctuation.mark() == DecimalMark.COMMA ? DecimalMark.COMMA : DecimalMark.POINT;
        try {
            return new BigDecimal(mark.ungrouped(last()).replace(',', '.'))
                            .stripTrailingZeros()
                            .scale()
                    > 0;
        } catch (NumberFormatException e) {
            return true;
        }
    }

    private static Cursor cursorAt(Text text, int from, Punctuation punctuation) {
        Cursor cursor = new Cursor(text.content(), from, punctuation);
        cursor.advance();
        return cursor;
    }
}
