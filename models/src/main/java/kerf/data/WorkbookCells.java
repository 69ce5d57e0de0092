package kerf.data;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Gives a workbook's cells their values. A date is a number there, and only its format shows that it is a date. */
final class WorkbookCells {
    /** A cell that shows something, but has no value to give. */
    record Fault(String shown, String found, String fix) {
        @Override
        public String toString() {
            return shown;
        }
    }

    private enum Format {
        NUMBER,
        /** Such as 00000, which shows 42 as 00042. */
        PADDED,
        DATE,
        TIME
    }

    /** Quoted words, escaped letters, padding, and the colours and locales in brackets. Not the [h] of a duration. */
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final double LAST_DAY = 2_958_465;
    private static final int MINUTES_IN_DAY = 24 * 60;

    private final SheetMarks marks;
    private final Map<Integer, Format> formats = new HashMap<>();

    WorkbookCells(SheetMarks marks) {
        this.marks = marks;
    }

    @Nullable
    Object valueOf(@Nullable Cell cell) {
        if (cell == null) {
            return null;
        }
        Object value = cell.getValue();
        if (cell.getType() == CellType.ERROR || (cell.getType() == CellType.FORMULA && marks.isError(cell))) {
            String shown = cell.getRawValue() == null ? "#VALUE!" : cell.getRawValue();
            return new Fault(shown, "the error " + shown, "Mend the formula, or type a value.");
        } else if (cell.getType() == CellType.FORMULA && marks.isUncalculated(cell)) {
            return new Fault(
                    "=" + cell.getFormula(),
                    "a formula that has never been calculated",
                    "Open the workbook in a spreadsheet, recalculate it, and save it.");
        } else if (value == null && cell.getType() == CellType.STRING && marks.hasSharedText()) {
            throw new IllegalStateException("the shared text is missing");
        } else if (value instanceof BigDecimal number) {
            return numberOrDate(cell, number.doubleValue());
        }
        return value instanceof String text ? unescape(text) : value;
    }

    /** Spells the characters that XML cannot hold as a workbook does, and so any text that looks like such a spelling. */
    static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        Matcher lookalike = ESCAPE.matcher(text);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean isLost = (c < ' ' && c != '\n' && c != '\t') || c >= '\ufffe';
            if (isLost || (c == '_' && lookalike.region(i, text.length()).lookingAt())) {
                escaped.append(String.format(Locale.ROOT, "_x%04X_", (int) c));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    private static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    private Object numberOrDate(Cell cell, double number) {
        Integer id = cell.getDataFormatId();
        String code = cell.getDataFormatString();
        if (id == null || number < 0 || Double.isInfinite(number)) {
            return number;
        }
        return switch (formats.computeIfAbsent(id, unseen -> formatOf(id, code))) {
            case NUMBER -> number;
            case PADDED -> padded(number, code.length());
            case DATE -> number > LAST_DAY ? (Object) number : dateOf(cell);
            case TIME -> number < 1 ? momentOf(cell).toLocalTime() : hoursOf(number);
        };
    }

    private static Format formatOf(int id, @Nullable String code) {
        if (code == null) {
            // These are the built-in dates of East Asian and Thai editions, which have no code in the file.
            boolean isDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
            return isDate ? Format.DATE : Format.NUMBER;
        } else if (code.matches("00+")) {
            return Format.PADDED;
        }
        String letters = DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean hasTime = letters.contains("h") || letters.contains("s");
        boolean hasDate = letters.contains("y") || letters.contains("d") || (letters.contains("m") && !hasTime);
        return hasDate ? Format.DATE : hasTime ? Format.TIME : Format.NUMBER;
    }

    private static Object padded(double number, int width) {
        String digits = CellValues.text(number);
        return number == Math.rint(number) && digits.length() < width
                ? "0".repeat(width - digits.length()) + digits
                : (Object) number;
    }

    private static Object dateOf(Cell cell) {
        LocalDateTime moment = momentOf(cell);
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? moment.toLocalDate() : moment;
    }

    private static LocalDateTime momentOf(Cell cell) {
        return cell.asDate().plus(500, ChronoUnit.MILLIS).truncatedTo(ChronoUnit.SECONDS);
    }

    // As text, so that nobody takes 36:00 for the 1.5 that the cell holds.
    private static String hoursOf(double days) {
        long minutes = Math.round(days * MINUTES_IN_DAY);
        return String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60);
    }
}
