package kerf.format.lp;

import kerf.format.InputException;
import kerf.format.Text;
import kerf.format.lexical.Blanks;
import kerf.format.lexical.Decimals;
import kerf.format.programme.Programme;
import org.jspecify.annotations.Nullable;

/** Cuts an LP file into tokens, one ahead. */
final class LpLexer {
    enum Kind {
        NUMBER,
        WORD,
        PLUS,
        MINUS,
        AT_MOST,
        AT_LEAST,
        EQUAL,
        OTHER,
        END
    }

    private static final String OPERATORS = "+-−<>=≤≥:*^\\";
    private static final int MAX_NAME = 1024;

    private final Text text;
    private final String content;
    private int start;
    private int end;
    private Kind kind = Kind.END;
    private boolean startsLine;
    private int lineStart;
    private int indent;

    LpLexer(Text text) {
        this.text = text;
        this.content = text.content();
        advance();
    }

    /** An independent lexer at the same token, for looking ahead. */
    LpLexer(LpLexer other) {
        text = other.text;
        content = other.content;
        moveTo(other);
    }

    void moveTo(LpLexer other) {
        lineStart = other.lineStart;
        indent = other.indent;
        start = other.start;
        end = other.end;
        kind = other.kind;
        startsLine = other.startsLine;
    }

    Kind kind() {
        return kind;
    }

    int offset() {
        return start;
    }

    String token() {
        return content.substring(start, end);
    }

    boolean startsLine() {
        return startsLine || kind == Kind.END;
    }

    /** How many blanks begin the token's line. */
    int indent() {
        return indent;
    }

    boolean sharesLineWith(LpLexer other) {
        return lineStart == other.lineStart;
    }

    boolean atSign() {
        return kind == Kind.PLUS || kind == Kind.MINUS;
    }

    boolean atComparison() {
        return kind == Kind.AT_MOST || kind == Kind.AT_LEAST || kind == Kind.EQUAL;
    }

    boolean atInfinity() {
        return kind == Kind.WORD && Programme.spellsInfinity(token());
    }

    boolean atOperand() {
        return (kind == Kind.NUMBER || kind == Kind.WORD) && !atLabel();
    }

    /** Whether the token is this one, in either case. */
    boolean is(String token) {
        return end - start == token.length() && content.regionMatches(true, start, token, 0, end - start);
    }

    /** Reads the token if it is this one, in either case. */
    boolean accept(String token) {
        boolean matches = is(token);
        if (matches) {
            advance();
        }
        return matches;
    }

    boolean atLabel() {
        return colon() >= 0;
    }

    /** Reads a name and its colon, if they are next. */
    @Nullable
    String label() {
        int colon = colon();
        if (colon < 0) {
            return null;
        }
        String label = content.substring(start, colon).strip();
        end = colon + 1;
        advance();
        return label;
    }

    /** Reads any signs, and gives 1 or -1. */
    double signs() {
        double sign = 1;
        for (; atSign(); advance()) {
            sign = kind == Kind.MINUS ? -sign : sign;
        }
        return sign;
    }

    /** Reads a number, which may be infinite. */
    double number() {
        if (kind != Kind.NUMBER && !atInfinity()) {
            throw error("a number", "");
        }
        double value = kind == Kind.NUMBER ? Decimals.parse(content, start, end, '.') : Double.POSITIVE_INFINITY;
        if (Double.isNaN(value) || content.startsWith(",", end) || content.startsWith(".", end)) {
            end = wordEnd(end);
            throw error("a number", "Write it with a decimal point and no thousands separators.");
        }
        advance();
        return value;
    }

    double signedNumber() {
        return signs() * number() + 0.0;
    }

    void refuseNonlinear() {
        if (is("[") || is("^") || is("*")) {
            throw unsupported("quadratic terms");
        }
    }

    InputException unsupported(String feature) {
        return error("a linear model", "Kerf does not read " + feature + ".");
    }

    InputException error(String expected, String fix) {
        return text.error(start, expected, kind == Kind.END ? "the end of the input" : Text.quote(token()), fix);
    }

    void advance() {
        startsLine = end == 0;
        start = end;
        for (; start < content.length(); start++) {
            char c = content.charAt(start);
            if (c == '\\') {
                int lineFeed = content.indexOf('\n', start);
                start = (lineFeed < 0 ? content.length() : lineFeed) - 1;
            } else if (!Blanks.isBlank(c)) {
                break;
            }
            if (c == '\n') {
                startsLine = true;
                lineStart = start + 1;
            }
        }
        indent = startsLine ? start - lineStart : indent;
        end = Math.min(start + 1, content.length());
        kind = start == content.length() ? Kind.END : scan(content.charAt(start));
    }

    private Kind scan(char c) {
        if (Decimals.isDigit(c) || (c == '.' && Decimals.isDigit(at(end)))) {
            end = numberEnd();
            return Kind.NUMBER;
        } else if (isPlain(c)) {
            end = wordEnd(start);
            return Kind.WORD;
        } else if (c == '-' && at(end) == '>') {
            end++;
            return Kind.OTHER;
        } else if (Decimals.isSign(c)) {
            return c == '+' ? Kind.PLUS : Kind.MINUS;
        } else if ("<>=≤≥".indexOf(c) >= 0) {
            end += at(end) == '=' || (c == '=' && (at(end) == '<' || at(end) == '>')) ? 1 : 0;
            char direction = c == '=' ? at(end - 1) : c;
            return direction == '=' ? Kind.EQUAL : direction == '<' || direction == '≤' ? Kind.AT_MOST : Kind.AT_LEAST;
        } else if (OPERATORS.indexOf(c) >= 0 || "[]/;,.".indexOf(c) >= 0) {
            return Kind.OTHER;
        }
        end = wordEnd(start);
        return Kind.WORD;
    }

    private int numberEnd() {
        int i = Decimals.skipDigits(content, start);
        i = at(i) == '.' ? Decimals.skipDigits(content, i + 1) : i;
        int digits = Decimals.isSign(at(i + 1)) ? i + 2 : i + 1;
        boolean exponent = (at(i) == 'e' || at(i) == 'E') && Decimals.isDigit(at(digits));
        return exponent ? Decimals.skipDigits(content, digits) : i;
    }

    // Square brackets may hold operators, as in Gurobi's x[-1].
    private int wordEnd(int from) {
        int i = from;
        for (char c = at(i); isPlain(c) || (!Blanks.isBlank(c) && OPERATORS.indexOf(c) < 0); c = at(i)) {
            i = c == '[' ? afterBrackets(i) : i + 1;
        }
        return i;
    }

    /** The offset after the bracket that closes this one, or after this one if none does. */
    private int afterBrackets(int open) {
        int close = open;
        while (at(close) != ']' && !Blanks.isBlank(at(close)) && close - open < MAX_NAME) {
            close++;
        }
        return at(close) == ']' ? close + 1 : open + 1;
    }

    /** A quick test for most of a large file's characters. */
    private static boolean isPlain(char c) {
        return (c >= '_' && c <= 'z') || (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z');
    }

    // A row's name may begin with a digit or hold a sign, since the colon shows where it ends.
    private int colon() {
        if (kind != Kind.WORD && kind != Kind.NUMBER) {
            return -1;
        }
        int i = end;
        while (!Blanks.isBlank(at(i)) && ":<>=\\".indexOf(at(i)) < 0 && i - end < MAX_NAME) {
            i++;
        }
        while (at(i) == ' ' || at(i) == '\t') {
            i++;
        }
        return at(i) == ':' ? i : -1;
    }

    private char at(int i) {
        return i < content.length() ? content.charAt(i) : '\n';
    }
}
