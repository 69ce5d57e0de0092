package kerf.format;

import kerf.format.lexical.Blanks;
import kerf.format.lexical.Decimals;

/** Steps from token to token, over blanks, separators and comments. */
final class Cursor {
    private final String text;
    private final Punctuation punctuation;
    private int position;

    /** The current token lies between these offsets, without its quotes. At the end they equal the text's length. */
    int start;

    int end;
    boolean exists;
    boolean quoted;
    boolean startsLine;
    /** The strongest separator before the token: a comma or a semicolon, else a tab, else a space. */
    char separator;
    /** Whether an empty cell lies between the token and an earlier one on its line. */
    boolean followsEmptyCell;

    Cursor(String text, int from, Punctuation punctuation) {
        this.text = text;
        this.position = from;
        this.punctuation = punctuation;
    }

    /** Where a new cursor must begin to find the current token first. */
    int origin() {
        return quoted ? start - 1 : start;
    }

    String token() {
        return text.substring(start, end);
    }

    /** Whether the token begins as a number does. */
    boolean looksNumeric() {
        int i = start;
        while (i < end && i < start + 2 && (Decimals.isSign(text.charAt(i)) || ".,".indexOf(text.charAt(i)) >= 0)) {
            i++;
        }
        return i < end && Decimals.isDigit(text.charAt(i));
    }

    /** Moves to the next token, and says whether there is one. */
    boolean advance() {
        startsLine = !exists;
        skipGap();
        exists = position < text.length();
        start = position;
        int close = exists && text.charAt(start) == '"' ? closingQuote() : -1;
        quoted = close >= 0;
        if (quoted) {
            start++;
            end = close;
            position = close + 1;
        } else {
            end = exists ? tokenEnd() : start;
            position = end;
        }
        return exists;
    }

    /** Makes the next advance go to the first token after the line that holds an offset. */
    void leaveLine(int offset) {
        position = lineEnd(offset);
    }

    int lineEnd(int offset) {
        int lineFeed = text.indexOf('\n', offset);
        return lineFeed < 0 ? text.length() : lineFeed;
    }

    private void skipGap() {
        int cells = 0;
        separator = ' ';
        while (position < text.length()) {
            char c = text.charAt(position);
            if (c >= '0' && c <= '9') {
                break;
            } else if (c == '\n') {
                startsLine = true;
            } else if (c == ',' || c == ';') {
                cells++;
                separator = c;
            } else if (c == '\t' && separator == ' ') {
                separator = c;
            } else if (c == '"' && text.startsWith("\"\"", position)) {
                position++;
            } else if (!Blanks.isBlank(c)) {
                if (c != '#' && !(c == '%' && startsLine) && !text.startsWith("//", position)) {
                    break;
                }
                position = lineEnd(position) - 1;
            }
            position++;
        }
        followsEmptyCell = cells > 1 && !startsLine;
    }

    private int closingQuote() {
        for (int i = start + 1; i < text.length() && text.charAt(i) != '\n'; i++) {
            if (text.charAt(i) == '"') {
                return i;
            }
        }
        return -1;
    }

    private int tokenEnd() {
        int i = start + 1;
        for (; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '.' && c <= '9') {
                continue;
            }
            if (c == ' ' || c == '\n' || c == ';' || c == '#' || (c == ',' ? commaEnds() : blankEnds(c, i))) {
                break;
            }
        }
        return i;
    }

    private boolean commaEnds() {
        return punctuation.commas() == Punctuation.Commas.SEPARATE || Character.isLetter(text.charAt(start));
    }

    private boolean blankEnds(char c, int at) {
        boolean groups = punctuation.spacesGroup()
                && (c == '\u00a0' || c == '\u202f')
                && Decimals.isDigit(text.charAt(at - 1))
                && Decimals.skipDigits(text, at + 1) == at + 4;
        return Blanks.isBlank(c) && !groups;
    }
}
