package kerf.data;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * The types that a cell can have: a {@code Double}, a {@code Boolean}, a {@code LocalDate}, a {@code LocalDateTime}, a
 * {@code LocalTime}, an enum's constant or a {@code String}, and null for an empty one.
 */
final class CellValues {
    /** As many as a spreadsheet keeps. */
    private static final MathContext DIGITS = new MathContext(15);

    /** From here on, whole numbers are codes that a spreadsheet would round. */
    private static final double LEAST_CODE = 1e15;

    private CellValues() {}

    /** What any value becomes in a cell. */
    static @Nullable Object of(@Nullable Object value) {
        if (value instanceof Long || value instanceof BigInteger) {
            double number = ((Number) value).doubleValue();
            return Math.abs(number) < LEAST_CODE ? (Object) number : value.toString();
        } else if (value instanceof Number number) {
            double wide = number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue();
            return Double.isNaN(wide) ? null : wide + 0.0;
        }
        boolean isTyped = value instanceof Boolean || value instanceof Enum || isTemporal(value);
        return value == null || isTyped ? value : value.toString();
    }

    static boolean isTemporal(@Nullable Object value) {
        return value instanceof LocalDate || value instanceof LocalDateTime || value instanceof LocalTime;
    }

    /** A cell's value as text, with no blanks around it. */
    static String text(@Nullable Object value) {
        if (value instanceof Double number) {
            return digits(number);
        } else if (value instanceof LocalDateTime moment) {
            return moment.toLocalDate() + " " + moment.toLocalTime();
        }
        return value == null ? "" : Cells.trim(value.toString());
    }

    private static String digits(double number) {
        if (Double.isInfinite(number)) {
            return number > 0 ? "inf" : "-inf";
        } else if (number == Math.rint(number) && Math.abs(number) < LEAST_CODE) {
            return Long.toString((long) number);
        }
        return new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString();
    }
}
