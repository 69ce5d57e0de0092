package kerf.format;

import java.util.Collection;
import kerf.format.lexical.Decimals;
import org.jspecify.annotations.Nullable;

/** A way of writing numbers. Neither depends on the locale. */
public enum DecimalMark {
    /** {@code 1234.5} or {@code 1,234.5}. */
    POINT('.', ','),
    /** {@code 1234,5} or {@code 1.234,5}. */
    COMMA(',', '.');

    private final char mark;
    private final char group;

    DecimalMark(char mark, char group) {
        this.mark = mark;
        this.group = group;
    }

    /** The nearest double to a number, or NaN if the text is not a finite number written this way. */
    public double parse(String text) {
        return parse(text, 0, text.length());
    }

    /** The mark that some of the texts need and none contradicts, or null if they leave it open or disagree. */
    public static @Nullable DecimalMark detect(Collection<String> texts) {
        boolean point = false;
        boolean comma = false;
        for (String text : texts) {
            DecimalMark needed = neededBy(text);
            point |= needed == POINT;
            comma |= needed == COMMA;
        }
        return point == comma ? null : point ? POINT : COMMA;
    }

    /** The only mark under which a text is a number, if there is just one. */
    static @Nullable DecimalMark neededBy(String text) {
        boolean point = !Double.isNaN(POINT.parse(text));
        boolean comma = !Double.isNaN(COMMA.parse(text));
        return point == comma ? null : point ? POINT : COMMA;
    }

    double parse(String text, int start, int end) {
        double value = Decimals.parse(text, start, end, mark);
        if (Double.isNaN(value)) {
            String plain = ungrouped(text.substring(start, end));
            value = Decimals.parse(plain, 0, plain.length(), mark);
        }
        return Double.isInfinite(value) ? Double.NaN : value;
    }

    /** The text without its thousands separators, if they are all of one kind and in their right places. */
    String ungrouped(String text) {
        int first = !text.isEmpty() && Decimals.isSign(text.charAt(0)) ? 1 : 0;
        int i = Decimals.skipDigits(text, first);
        if (i == first || i > first + 3 || i == text.length() || text.charAt(first) == '0') {
            return text;
        }
        char separator = text.charAt(i);
        if (separator != group && separator != '\'' && !Character.isSpaceChar(separator)) {
            return text;
        }
        StringBuilder plain = new StringBuilder().append(text, 0, i);
        while (i < text.length() && text.charAt(i) == separator && Decimals.skipDigits(text, i + 1) == i + 4) {
            plain.append(text, i + 1, i + 4);
            i += 4;
        }
        boolean ends = i == text.length() || text.charAt(i) == mark;
        return ends ? plain.append(text, i, text.length()).toString() : text;
    }
}
