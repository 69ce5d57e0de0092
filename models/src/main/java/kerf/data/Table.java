package kerf.data;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import kerf.format.DecimalMark;
import kerf.format.InputException;
import kerf.format.Text;
import org.jspecify.annotations.Nullable;

/**
 * A CSV or TSV table: an unchangeable list of rows, whose cells are found by the names in the header. The separator and
 * the decimal mark are detected. Every fault is an {@link InputException}.
 */
public final class Table extends AbstractList<TableRow> implements RandomAccess {
    private final Sheet sheet;
    private final List<String> columns;
    private final List<TableRow> rows = new ArrayList<>();
    private final NameIndex columnIndex;
    private final NameIndex rowIndex;
    private final CellReader cells;

    private Table(Sheet sheet, @Nullable DecimalMark decimalMark) {
        this.sheet = sheet;
        List<String> header = sheet.header().cells();
        columns = header.subList(sheet.firstColumn(), header.size()).stream()
                .map(Cells::unguard)
                .toList();
        columnIndex = new NameIndex(columns);
        cells = new CellReader(sheet, decimalMark);
        List<String> keys = new ArrayList<>();
        for (Grid.Line line : sheet.body()) {
            keys.add(Cells.unguard(line.cell(sheet.firstColumn())));
            rows.add(new TableRow(this, line, keys.get(keys.size() - 1)));
        }
        rowIndex = new NameIndex(keys);
    }

    /** Reads a table. */
    public static Table read(Text text) {
        return read(text, null);
    }

    /** Reads a table whose decimal mark is given, or detected if null. */
    public static Table read(Text text, @Nullable DecimalMark decimalMark) {
        return new Table(Sheet.of(Grid.of(text.requireKnownEncoding())), decimalMark);
    }

    /** The names in the header. */
    public List<String> getColumns() {
        return columns;
    }

    /** The one row whose first cell is {@code key}. */
    public TableRow row(String key) {
        List<Integer> found = rowIndex.find(key);
        if (found.isEmpty()) {
            String file = sheet.grid().text().name();
            throw new InputException(file, "a row that begins with " + Text.quote(key), rowIndex.some(), "", null);
        } else if (found.size() > 1) {
            throw sheet.grid()
                    .error(
                            sheet.body().get(found.get(1)),
                            sheet.firstColumn(),
                            "a first cell that no other row has",
                            "Line " + rows.get(found.get(0)).getLine() + " has the same.");
        }
        return rows.get(found.get(0));
    }

    @Override
    public TableRow get(int index) {
        return rows.get(index);
    }

    @Override
    public int size() {
        return rows.size();
    }

    CellReader cells() {
        return cells;
    }

    /** A named column's place in the file's lines. */
    int place(String column) {
        List<Integer> found = columnIndex.find(column);
        if (found.isEmpty()) {
            throw sheet.grid()
                    .text()
                    .error(
                            sheet.grid().offset(sheet.header(), 0),
                            "a column named " + Text.quote(column),
                            columnIndex.some(),
                            "");
        } else if (found.size() > 1) {
            throw sheet.grid()
                    .error(sheet.header(), sheet.firstColumn() + found.get(1), "a new column name", "Rename one.");
        }
        return sheet.firstColumn() + found.get(0);
    }
}
