package kerf.runner.reports;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.StringJoiner;

/** Spells values the same under every locale, and without {@code String.format}, which is slow to load. */
public final class Words {
    private static final int DIGITS = 12;
    private static final double LARGEST_EXACT = 0x1p53;
    private static final double SMALLEST_PLAIN = 1e-9;

    private Words() {}

    /** A whole number exactly, and any other to twelve digits, which hides the solver's rounding. */
    public static String number(double value) {
        return isWhole(value) ? Long.toString((long) value) : digits(value, DIGITS);
    }

    static boolean isWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) <= LARGEST_EXACT;
    }

    static String percent(double share) {
        return Double.isFinite(share) ? digits(100 * share, 3) + "%" : "-";
    }

    /** A time to a hundredth of a second. */
    public static String seconds(double seconds) {
        return BigDecimal.valueOf(Math.round(seconds * 100), 2).toPlainString() + " s";
    }

    /** A number with its noun, in the plural where it must be. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** TIME_LIMIT as time-limit. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A user's text on one line, with nothing in it that a terminal would obey. */
    public static String line(String text) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                line.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                line.append(c);
            }
        }
        return line.toString();
    }

    /** The same for a message that has lines of its own. */
    public static String lines(String text) {
        StringJoiner lines = new StringJoiner("\n");
        for (String line : text.split("\n", -1)) {
            lines.add(line(line));
        }
        return lines.toString();
    }

    private static String digits(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        BigDecimal rounded = new BigDecimal(value)
                .round(new MathContext(digits, RoundingMode.HALF_EVEN))
                .stripTrailingZeros();
        boolean plain = Math.abs(value) >= SMALLEST_PLAIN && Math.abs(value) <= LARGEST_EXACT;
        return plain ? rounded.toPlainString() : rounded.toString();
    }
}
