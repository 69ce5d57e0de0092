package kerf.data;

import java.time.LocalDate;
import kerf.format.InputException;
import org.jspecify.annotations.Nullable;

/**
 * One row of a {@link Table}. It equals only itself and prints as its first cell, so it makes a good key for variables. A
 * missing column, or a cell that is not of the type asked for, is an {@link InputException}.
 */
public final class TableRow {
    private final Table table;
    private final int index;
    private final Line line;

    TableRow(Table table, int index, Line line) {
        this.table = table;
        this.index = index;
        this.line = line;
    }

    /** A cell's text, without blanks around it. */
    public String text(String column) {
        return line.text(place(column));
    }

    /** Whether a cell is empty. */
    public boolean isEmpty(String column) {
        return text(column).isEmpty();
    }

    /** A cell's number. It may have thousands separators and a currency sign, {@code 12%} is 0.12, and {@code inf} is infinity. */
    public double number(String column) {
        return table.cells().number(line, place(column));
    }

    /** A cell's number, or {@code ifEmpty} if the cell is empty. */
    public double number(String column, double ifEmpty) {
        return isEmpty(column) ? ifEmpty : number(column);
    }

    /** A cell's whole number. */
    public int integer(String column) {
        return table.cells().integer(line, place(column));
    }

    /** A cell's true or false, yes or no, 1 or 0. */
    public boolean flag(String column) {
        return table.cells().flag(line, place(column));
    }

    /** A cell's date, with the year in four digits. */
    public LocalDate date(String column) {
        return table.cells().date(line, place(column));
    }

    /** The line of the file on which this row begins, or its row in the sheet. */
    public int getLine() {
        return line.number();
    }

    @Override
    public String toString() {
        return line.text(table.sheet().firstColumn());
    }

    Table table() {
        return table;
    }

    /** The value in a column, with the type that the whole column shows. */
    @Nullable
    Object value(int column) {
        return table.values(column).get(index);
    }

    /** The text in a column. */
    String textAt(int column) {
        return line.text(checked(table.sheet().firstColumn() + column));
    }

    /** A place in the line, if the cell there has a value to give. */
    int checked(int place) {
        table.sheet().grid().requireValue(line, place, table.sheet().header().cell(place));
        return place;
    }

    private int place(String column) {
        return checked(table.sheet().firstColumn() + table.index(column));
    }
}
