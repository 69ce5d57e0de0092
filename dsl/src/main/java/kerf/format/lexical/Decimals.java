package kerf.format.lexical;

/** Parses decimal numbers to the nearest double, without allocating in the usual case. */
public final class Decimals {
    private static final long MAX_EXACT = 1L << 53;
    private static final int MAX_LENGTH = 2000;
    private static final int MAX_EXPONENT = 100_000;
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Decimals() {}

    /** The number between two offsets, infinite if it overflows, or NaN if it is not a number. */
    public static double parse(String text, int start, int end, char mark) {
        if (start == end || end - start > MAX_LENGTH) {
            return Double.NaN;
        }
        char sign = text.charAt(start);
        int first = isSign(sign) ? start + 1 : start;
        long digits = 0;
        int markAt = -1;
        int i = first;
        for (; i < end; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits > MAX_EXACT ? digits : digits * 10 + (c - '0');
            } else if (c == mark && markAt < 0) {
                markAt = i;
            } else {
                break;
            }
        }
        int exponent = i == end ? 0 : exponent(text, i, end);
        if (i - first == (markAt < 0 ? 0 : 1) || exponent == Integer.MIN_VALUE) {
            return Double.NaN;
        }
        int scale = markAt < 0 ? exponent : exponent - (i - markAt - 1);
        double value;
        if (digits <= MAX_EXACT && Math.abs(scale) < POWERS_OF_TEN.length) {
            // Both operands are exact, so the one operation rounds correctly.
            value = scale < 0 ? (double) digits / POWERS_OF_TEN[-scale] : (double) digits * POWERS_OF_TEN[scale];
        } else {
            value = Double.parseDouble(text.substring(first, i).replace(mark, '.') + "e" + exponent);
        }
        return isMinus(sign) ? 0.0 - value : value;
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isSign(char c) {
        return c == '+' || isMinus(c);
    }

    public static int skipDigits(String text, int from) {
        int i = from;
        while (i < text.length() && isDigit(text.charAt(i))) {
            i++;
        }
        return i;
    }

    private static boolean isMinus(char c) {
        return c == '-' || c == '−';
    }

    // Fortran writes D for E.
    private static int exponent(String text, int start, int end) {
        int first = start + 1 < end && isSign(text.charAt(start + 1)) ? start + 2 : start + 1;
        if ("eEdD".indexOf(text.charAt(start)) < 0 || first == end) {
            return Integer.MIN_VALUE;
        }
        int exponent = 0;
        for (int i = first; i < end; i++) {
            if (!isDigit(text.charAt(i))) {
                return Integer.MIN_VALUE;
            }
            exponent = Math.min(exponent * 10 + (text.charAt(i) - '0'), MAX_EXPONENT);
        }
        return isMinus(text.charAt(start + 1)) ? -exponent : exponent;
    }
}
