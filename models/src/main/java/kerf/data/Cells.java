package kerf.data;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import kerf.format.DecimalMark;

/** What spreadsheets add to the text of a cell, and what they make of it. */
final class Cells {
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern CURRENCY = Pattern.compile("\\p{Z}?\\p{Sc}\\p{Z}?");
    private static final Pattern INFINITY = Pattern.compile("(?i)[-−+]?(inf|infinity|∞)");
    private static final String FORMULA_STARTS = "=+-@＝＋－＠";

    private Cells() {}

    static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    /** A name without the differences that nobody sees or means. */
    static String fold(String name) {
        String spaced = BLANKS.matcher(Normalizer.normalize(trim(name), Normalizer.Form.NFKC))
                .replaceAll(" ");
        return spaced.toLowerCase(Locale.ROOT);
    }

    /** A cell's number without a currency sign or a percent sign, and with an accountant's brackets as a minus. */
    static String bareNumber(String cell) {
        if (!cell.isEmpty() && cell.charAt(cell.length() - 1) >= '０' && cell.charAt(cell.length() - 1) <= '９') {
            return bareNumber(Normalizer.normalize(cell, Normalizer.Form.NFKC));
        }
        boolean bracketed = cell.startsWith("(") && cell.endsWith(")");
        String bare = bracketed ? "-" + cell.substring(1, cell.length() - 1) : cell;
        for (int i = 0; i < bare.length(); i++) {
            boolean atAnEnd = i == bare.length() - 1 || i == 0 || (i == 1 && !Character.isDigit(bare.charAt(0)));
            if (atAnEnd && Character.getType(bare.charAt(i)) == Character.CURRENCY_SYMBOL) {
                return CURRENCY.matcher(bare).replaceFirst("");
            }
        }
        return bare.endsWith("%") ? trim(bare.substring(0, bare.length() - 1)) : bare;
    }

    /** The number in a cell, or NaN. */
    static double number(String cell, DecimalMark mark) {
        double value = mark.parse(bareNumber(cell));
        boolean percent = !Double.isNaN(value) && (cell.endsWith("%") || cell.endsWith("%)"));
        return percent ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue() : value;
    }

    /** The infinity that a cell spells, as pandas, R and Java write it, or NaN. */
    static double infinity(String cell) {
        if (!INFINITY.matcher(cell).matches()) {
            return Double.NaN;
        }
        return cell.startsWith("-") || cell.startsWith("−") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** Whether a cell holds a finite number. */
    static boolean isNumber(String cell) {
        return !Double.isNaN(number(cell, DecimalMark.POINT)) || !Double.isNaN(number(cell, DecimalMark.COMMA));
    }

    /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
    static String guard(String text) {
        return isFormula(text) ? "'" + text : text;
    }

    static String unguard(String cell) {
        return cell.startsWith("'") && isFormula(cell) ? cell.substring(1) : cell;
    }

    // Apostrophes are looked through, so that guarding can always be undone.
    private static boolean isFormula(String text) {
        int i = 0;
        while (i < text.length() && (text.charAt(i) == '\'' || isBlank(text.charAt(i)))) {
            i++;
        }
        return i < text.length() && FORMULA_STARTS.indexOf(text.charAt(i)) >= 0;
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b';
    }
}
