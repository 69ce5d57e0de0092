package kerf.data;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import kerf.format.Text;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes tables as the sheets of an .xlsx workbook. No cell is ever a formula. */
final class WorkbookWriter {
    private static final int LONGEST_NAME = 31;
    private static final int LONGEST_TEXT = 32_767;
    private static final int NARROWEST = 8;
    private static final int WIDEST = 60;
    private static final double NANOS_IN_DAY = 86_400e9;

    /** Day 0, for the days from which all spreadsheets count alike. */
    private static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);

    private static final LocalDate FIRST_DAY = LocalDate.of(1900, 3, 1);
    private static final int LAST_YEAR = 9999;

    private final Worksheet sheet;

    private WorkbookWriter(Worksheet sheet) {
        this.sheet = sheet;
    }

    static byte[] bytesOf(Map<String, Table> sheets) {
        checkNames(sheets.keySet());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Workbook workbook = new Workbook(out, "Kerf", null);
            sheets.forEach((name, table) -> new WorkbookWriter(workbook.newWorksheet(name)).write(table));
            workbook.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void checkNames(Set<String> names) {
        if (names.isEmpty()) {
            throw new IllegalArgumentException("A workbook needs a sheet. Give it at least one table.");
        }
        Set<String> taken = new HashSet<>();
        for (String name : names) {
            boolean isLegal = name.length() <= LONGEST_NAME && name.matches("(?!')[^\\\\/?*\\[\\]:\\p{Cntrl}]+(?<!')");
            if (!isLegal || !taken.add(name.toLowerCase(Locale.ROOT))) {
                throw new IllegalArgumentException(
                        "A sheet cannot be called " + Text.quote(name) + ". Give it a name of "
                                + "its own with 1 to 31 characters, none of \\ / ? * [ ] :, and no apostrophe at an end.");
            }
        }
    }

    private void write(Table table) {
        int columns = table.getColumns().size();
        if (table.size() >= Worksheet.MAX_ROWS || columns > Worksheet.MAX_COLS) {
            throw new IllegalArgumentException("A sheet holds 1,048,575 rows of 16,384 cells, and this table has "
                    + table.size() + " of " + columns + ". Write it as CSV, or leave out its zeros.");
        }
        for (int column = 0; column < columns; column++) {
            List<?> values = table.values(column);
            int width = put(0, column, table.heading(column), true);
            for (int row = 0; row < values.size(); row++) {
                width = Math.max(width, put(row + 1, column, values.get(row), false));
            }
            sheet.width(column, Math.min(Math.max(width, NARROWEST), WIDEST) + 2);
        }
        sheet.freezePane(0, 1);
    }

    /** Fills a cell, and gives the characters that it needs. */
    private int put(int row, int column, @Nullable Object value, boolean isBold) {
        String format = null;
        if (value instanceof Double number && Double.isFinite(number)) {
            sheet.value(row, column, number);
        } else if (value instanceof Boolean flag) {
            sheet.value(row, column, flag);
        } else if (value instanceof LocalDate date && isCounted(date)) {
            sheet.value(row, column, days(date, LocalTime.MIDNIGHT));
            format = "yyyy-mm-dd";
        } else if (value instanceof LocalDateTime moment && isCounted(moment.toLocalDate())) {
            sheet.value(row, column, days(moment.toLocalDate(), moment.toLocalTime()));
            format = "yyyy-mm-dd " + formatOf(moment.toLocalTime());
        } else if (value instanceof LocalTime time) {
            sheet.value(row, column, days(EPOCH, time));
            format = formatOf(time);
        } else if (value != null) {
            putText(row, column, value instanceof String text ? text : CellValues.text(value));
        }
        if (isBold) {
            sheet.style(row, column).bold().format(format).set();
        } else if (format != null) {
            sheet.style(row, column).format(format).set();
        }
        return CellValues.text(value).length();
    }

    private void putText(int row, int column, String text) {
        if (text.length() > LONGEST_TEXT) {
            throw new IllegalArgumentException("A sheet's cell holds 32,767 characters, and " + Text.quote(text)
                    + " has " + text.length() + ". Shorten it, or write the table as CSV.");
        }
        sheet.value(row, column, WorkbookCells.escape(text));
    }

    private static boolean isCounted(LocalDate date) {
        return !date.isBefore(FIRST_DAY) && date.getYear() <= LAST_YEAR;
    }

    private static double days(LocalDate date, LocalTime time) {
        return (double) ChronoUnit.DAYS.between(EPOCH, date) + (double) time.toNanoOfDay() / NANOS_IN_DAY;
    }

    private static String formatOf(LocalTime time) {
        return time.toSecondOfDay() % 60 == 0 ? "hh:mm" : "hh:mm:ss";
    }
}
