package kerf.data;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kerf.format.DecimalMark;
import kerf.format.InputException;
import kerf.format.Text;
import org.jspecify.annotations.Nullable;

/** Gives cells their types. Where one cell could mean two things, the others decide, or it is refused. */
final class CellReader {
    private static final int WHOLE_TABLE = -1;
    private static final int MONTHS = 12;
    private static final Set<String> YES = Set.of("true", "yes", "y", "1", "wahr", "ja", "vrai", "истина", "да");
    private static final Set<String> NO = Set.of("false", "no", "n", "0", "falsch", "nein", "faux", "ложь", "нет");
    private static final String MIDNIGHT = "(?:[ T]0?0:00(?::00)?)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)" + MIDNIGHT);
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4})" + MIDNIGHT);

    private static final Pattern MONTH_NAMED =
            Pattern.compile("(?:(\\d\\d?)\\.?[ -])?([A-Za-z]{3,9})\\.?(?: (\\d\\d?))?,?[ -](\\d{4})");
    private static final String SERIAL = "If it is a spreadsheet's number for a day, format the cell as a date.";

    /** Digits that a number would not keep: 007, +4912, or more than a spreadsheet holds. */
    private static final Pattern CODE = Pattern.compile("(0|\\+)\\d+|\\d{16,}");

    private final Sheet sheet;
    private final @Nullable DecimalMark named;
    private final Map<Integer, Optional<DecimalMark>> marks = new ConcurrentHashMap<>();
    private final Map<Integer, Optional<Boolean>> dayFirst = new ConcurrentHashMap<>();
    private final Map<Integer, List<?>> values = new ConcurrentHashMap<>();

    CellReader(Sheet sheet, @Nullable DecimalMark named) {
        this.sheet = sheet;
        this.named = named;
    }

    double number(Line line, int column) {
        if (line.values() != null && line.value(column) instanceof Double number) {
            return number;
        }
        String cell = line.cell(column);
        double point = named == DecimalMark.COMMA ? Double.NaN : Cells.number(cell, DecimalMark.POINT);
        double comma = named == DecimalMark.POINT ? Double.NaN : Cells.number(cell, DecimalMark.COMMA);
        if (Double.isNaN(point) && Double.isNaN(comma)) {
            double infinity = Cells.infinity(cell);
            if (Double.isNaN(infinity)) {
                throw error(line, column, "a number", "");
            }
            return infinity;
        } else if (Double.isNaN(point) || Double.isNaN(comma) || point == comma) {
            return Double.isNaN(point) ? comma : point;
        }
        DecimalMark mark = mark(column).or(() -> mark(WHOLE_TABLE)).orElse(null);
        char separator = sheet.grid().separator();
        // Between commas, a quoted "1,2" in another column is as likely a list as a number.
        boolean doubted =
                mark == DecimalMark.COMMA && separator == ',' && mark(column).isEmpty();
        if (doubted || (mark == null && (separator == ';' || cell.contains(",")))) {
            throw error(
                    line,
                    column,
                    "a number",
                    "The table does not show whether the mark is decimal or separates thousands. Save it without "
                            + "thousands separators and with another count of decimals, or name its DecimalMark.");
        }
        return mark == DecimalMark.COMMA ? comma : point;
    }

    int integer(Line line, int column) {
        // A formula's result may be a rounding error away from the whole number that the sheet shows.
        double value = line.values() != null && line.value(column) instanceof Double number && Double.isFinite(number)
                ? Double.parseDouble(line.cell(column))
                : number(line, column);
        if (value != (int) value) {
            throw error(line, column, "a whole number", value % 1 == 0 ? "It is too large; read it as a number." : "");
        }
        return (int) value;
    }

    boolean flag(Line line, int column) {
        String word = Cells.fold(line.cell(column));
        if (!YES.contains(word) && !NO.contains(word)) {
            throw error(line, column, "true, false, yes, no, 1 or 0", "");
        }
        return YES.contains(word);
    }

    LocalDate date(Line line, int column) {
        Matcher first = YEAR_FIRST.matcher(line.cell(column));
        Matcher last = YEAR_LAST.matcher(line.cell(column));
        try {
            if (first.matches()) {
                return LocalDate.of(group(first, 1), group(first, 2), group(first, 3));
            } else if (last.matches()) {
                int a = group(last, 1);
                int b = group(last, 3);
                boolean day = a == b || last.group(2).equals(".") || isDayFirst(line, column);
                return LocalDate.of(group(last, 4), day ? b : a, day ? a : b);
            }
            Matcher worded = MONTH_NAMED.matcher(line.cell(column));
            int month = worded.matches() ? monthOf(worded.group(2)) : 0;
            if (month > 0 && (worded.group(1) == null) != (worded.group(3) == null)) {
                return LocalDate.of(group(worded, 4), month, group(worded, worded.group(1) == null ? 3 : 1));
            }
        } catch (DateTimeException e) {
            throw error(line, column, "a date that exists", "");
        }
        throw error(line, column, "a date such as 2024-12-31", Cells.isNumber(line.cell(column)) ? SERIAL : "");
    }

    /** The number of a month, by its English name or the start of it, or else 0. */
    private static int monthOf(String word) {
        String start = word.toUpperCase(Locale.ROOT);
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(start))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    /** A column's values. Text that was read becomes numbers, dates or Booleans if all of the column's text can. */
    List<?> values(int column) {
        return values.computeIfAbsent(column, this::detectValues);
    }

    private List<?> detectValues(int column) {
        if (!(sheet.grid() instanceof MadeGrid)) {
            Function<Line, Object> parse = parserFor(column);
            try {
                return sheet.body().stream()
                        .map(line -> line.value(column) instanceof String ? parse.apply(line) : shown(line, column))
                        .toList();
            } catch (InputException mixed) {
                // Words, and what could mean two things, stay as they were written.
            }
        }
        return sheet.body().stream().map(line -> shown(line, column)).toList();
    }

    /** A cell's value, or the text of its error. */
    private static @Nullable Object shown(Line line, int column) {
        return CellValues.of(line.value(column));
    }

    private Function<Line, Object> parserFor(int column) {
        if (filledCells(column)
                .allMatch(cell -> isNumeric(cell) && !CODE.matcher(cell).matches())) {
            return line -> number(line, column);
        } else if (filledCells(column).allMatch(cell -> cell.matches("(?i)true|false"))) {
            return line -> flag(line, column);
        }
        return line -> date(line, column);
    }

    private boolean isDayFirst(Line line, int column) {
        return dayFirst.computeIfAbsent(column, this::detectDayFirst)
                .orElseThrow(() -> error(
                        line, column, "a date", "The column does not show which is the month. Write YYYY-MM-DD."));
    }

    private Optional<Boolean> detectDayFirst(int column) {
        List<Matcher> dates = sheet.body().stream()
                .map(line -> YEAR_LAST.matcher(line.cell(column)))
                .filter(Matcher::matches)
                .toList();
        boolean day = dates.stream().anyMatch(date -> group(date, 1) > MONTHS);
        boolean month = dates.stream().anyMatch(date -> group(date, 3) > MONTHS);
        return day == month ? Optional.empty() : Optional.of(day);
    }

    private Optional<DecimalMark> mark(int column) {
        return marks.computeIfAbsent(column, key -> {
            Stream<String> evidence = key == WHOLE_TABLE ? cellsOfNumberColumns() : filledCells(key);
            return Optional.ofNullable(
                    DecimalMark.detect(evidence.map(Cells::bareNumber).toList()));
        });
    }

    private Stream<String> cellsOfNumberColumns() {
        return IntStream.range(0, sheet.header().cells().size())
                .filter(column -> filledCells(column).allMatch(CellReader::isNumeric))
                .boxed()
                .flatMap(this::filledCells);
    }

    /** The cells of a column that hold text. Those with a type say nothing about how text is written. */
    private Stream<String> filledCells(int column) {
        return sheet.body().stream()
                .filter(line -> line.value(column) instanceof String)
                .map(line -> line.cell(column));
    }

    private static boolean isNumeric(String cell) {
        return Cells.isNumber(cell) || !Double.isNaN(Cells.infinity(cell));
    }

    private static int group(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group));
    }

    private InputException error(Line line, int column, String expected, String fix) {
        String name = Text.quote(sheet.header().cell(column));
        return sheet.grid().error(line, column, expected + " in column " + name, fix);
    }
}
