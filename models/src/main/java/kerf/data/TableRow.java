package kerf.data;

import java.time.LocalDate;
import kerf.format.InputException;

/**
 * One row of a {@link Table}. It equals only itself and prints as its first cell, so it makes a good key for variables. A
 * missing column, or a cell that is not of the type asked for, is an {@link InputException}.
 */
public final class TableRow {
    private final Table table;
    private final Grid.Line line;
    private final String key;

    TableRow(Table table, Grid.Line line, String key) {
        this.table = table;
        this.line = line;
        this.key = key;
    }

    /** A cell's text, without blanks around it. */
    public String text(String column) {
        return Cells.unguard(line.cell(table.place(column)));
    }

    /** Whether a cell is empty. */
    public boolean isEmpty(String column) {
        return text(column).isEmpty();
    }

    /** A cell's number. It may have thousands separators and a currency sign, and {@code 12%} is 0.12. */
    public double number(String column) {
        return table.cells().number(line, table.place(column));
    }

    /** A cell's number, or {@code ifEmpty} if the cell is empty. */
    public double number(String column, double ifEmpty) {
        return isEmpty(column) ? ifEmpty : number(column);
    }

    /** A cell's whole number. */
    public int integer(String column) {
        return table.cells().integer(line, table.place(column));
    }

    /** A cell's true or false, yes or no, 1 or 0. */
    public boolean flag(String column) {
        return table.cells().flag(line, table.place(column));
    }

    /** A cell's date, with the year in four digits. */
    public LocalDate date(String column) {
        return table.cells().date(line, table.place(column));
    }

    /** The line of the file on which this row begins. */
    public int getLine() {
        return line.number();
    }

    @Override
    public String toString() {
        return key;
    }
}
