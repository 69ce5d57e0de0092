package kerf.data;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.stream.IntStream;
import kerf.format.DecimalMark;
import kerf.format.InputException;
import kerf.format.Text;
import org.jspecify.annotations.Nullable;

/**
 * An unchangeable list of rows, whose cells are found by the names in the header. It is what a CSV file or a workbook's
 * sheet holds, what a solution gives, and what a sweep collects. Every fault in its cells is an {@link InputException}.
 */
public final class Table extends AbstractList<TableRow> implements RandomAccess {
    private final Sheet sheet;
    private final List<String> columns;
    private final List<TableRow> rows = new ArrayList<>();
    private final NameIndex columnIndex;
    private final CellReader cells;
    /** For the first columns of a solution, the keys of the whole family, with those of the rows that were left out. */
    private final List<? extends List<?>> declaredKeys;

    private volatile @Nullable NameIndex rowIndex;

    Table(Sheet sheet, @Nullable DecimalMark decimalMark, List<? extends List<?>> declaredKeys) {
        this.sheet = sheet;
        this.declaredKeys = declaredKeys;
        columns = IntStream.range(sheet.firstColumn(), sheet.header().cells().size())
                .mapToObj(sheet.header()::text)
                .toList();
        columnIndex = new NameIndex(columns);
        cells = new CellReader(sheet, decimalMark);
        for (Line line : sheet.body()) {
            rows.add(new TableRow(this, rows.size(), line));
        }
    }

    static Table of(Grid grid, @Nullable DecimalMark decimalMark) {
        return new Table(Sheet.of(grid), decimalMark, List.of());
    }

    /** Reads CSV or TSV. */
    public static Table read(Text text) {
        return read(text, null);
    }

    /** Reads CSV or TSV whose decimal mark is given, or detected if null. */
    public static Table read(Text text, @Nullable DecimalMark decimalMark) {
        return of(CsvGrid.of(text, null), decimalMark);
    }

    /** The names in the header. */
    public List<String> getColumns() {
        return columns;
    }

    /** The one row whose first cell is {@code key}. */
    public TableRow row(String key) {
        NameIndex index = rowIndex;
        if (index == null) {
            rows.forEach(row -> row.checked(sheet.firstColumn()));
            index = new NameIndex(rows.stream().map(TableRow::toString).toList());
            rowIndex = index;
        }
        List<Integer> found = index.find(key);
        if (found.isEmpty()) {
            String expected = "a row that begins with " + Text.quote(key);
            throw new InputException(sheet.grid().name(), expected, index.some(), "", null);
        } else if (found.size() > 1) {
            throw error(
                    found.get(1),
                    0,
                    "a first cell that no other row has",
                    "Line " + rows.get(found.get(0)).getLine() + " has the same.");
        }
        return rows.get(found.get(0));
    }

    /**
     * The columns by name, as Kotlin DataFrame and Lets-Plot take them. A cell is a {@code Double}, a {@code Boolean}, a
     * date, a time, a {@code String} or null. A column of CSV has a type if all its cells do.
     */
    public Map<String, List<@Nullable Object>> toColumns() {
        Map<String, List<@Nullable Object>> named = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (int column = 0; column < columns.size(); column++) {
            List<@Nullable Object> values = new ArrayList<>(values(column));
            values.replaceAll(value -> value instanceof Enum ? value.toString() : value);
            named.put(Parts.unused(columns.get(column), taken), values);
        }
        return named;
    }

    /** The table as CSV with commas and decimal points. */
    public String toCsv() {
        return TableText.csv(headerAndRows(), ',', DecimalMark.POINT);
    }

    @Override
    public TableRow get(int index) {
        return rows.get(index);
    }

    @Override
    public int size() {
        return rows.size();
    }

    /** A table that was made prints in columns, and one that was read as the list of its first cells. */
    @Override
    public String toString() {
        return sheet.grid() instanceof MadeGrid ? TableText.aligned(sheet) : super.toString();
    }

    Table pivoted(String down, String across, String values) {
        int first = index(down);
        Sheet matrix = Pivot.of(columns.get(first), axis(first), axis(index(across)), checkedValues(index(values)));
        return new Table(matrix, null, List.of());
    }

    Sheet sheet() {
        return sheet;
    }

    CellReader cells() {
        return cells;
    }

    /** A column's values, with their types. */
    List<?> values(int column) {
        return cells.values(sheet.firstColumn() + column);
    }

    /** A column's name, which in a pivot may be a number or a date. */
    @Nullable
    Object heading(int column) {
        return sheet.header().value(sheet.firstColumn() + column);
    }

    List<List<?>> headerAndRows() {
        List<List<?>> all = new ArrayList<>();
        all.add(IntStream.range(0, columns.size()).mapToObj(this::heading).toList());
        for (TableRow row : rows) {
            all.add(IntStream.range(0, columns.size()).mapToObj(row::value).toList());
        }
        return all;
    }

    boolean has(String column) {
        return !columnIndex.find(column).isEmpty();
    }

    /** A named column's place among the columns. */
    int index(String column) {
        List<Integer> found = columnIndex.find(column);
        if (found.isEmpty()) {
            throw headerError("a column named " + Text.quote(column), "");
        } else if (found.size() > 1) {
            throw sheet.grid()
                    .error(sheet.header(), sheet.firstColumn() + found.get(1), "a new column name", "Rename one.");
        }
        return found.get(0);
    }

    /** An error that lists the columns. */
    InputException headerError(String expected, String fix) {
        String hint = (fix + " " + sheet.grid().whereElse()).strip();
        return sheet.grid().error(sheet.header(), 0, expected, columnIndex.some(), hint);
    }

    InputException error(int row, int column, String expected, String fix) {
        return sheet.grid().error(sheet.body().get(row), sheet.firstColumn() + column, expected, fix);
    }

    private List<?> checkedValues(int column) {
        rows.forEach(row -> row.checked(sheet.firstColumn() + column));
        return values(column);
    }

    private Pivot.Axis axis(int column) {
        return Pivot.Axis.of(
                checkedValues(column), column < declaredKeys.size() ? declaredKeys.get(column) : List.of());
    }
}
