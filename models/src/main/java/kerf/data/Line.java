package kerf.data;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of a {@link Grid}.
 *
 * @param number its first line in the file, or its row in the sheet
 * @param cells the text of its cells, trimmed, up to the last filled one
 * @param fields how many cells it has with the empty ones at its end
 * @param values what {@link CellValues} makes of each cell, or null in a file of text, whose cells have no types
 */
record Line(
        int number,
        List<String> cells,
        int fields,
        @Nullable List<?> values) {
    /** A line whose cells have types. */
    static Line of(int number, List<?> values, int fields) {
        List<String> cells = new ArrayList<>(values.size());
        for (Object value : values) {
            cells.add(CellValues.text(value));
        }
        return new Line(number, withoutEmptyEnd(cells), fields, values);
    }

    static List<String> withoutEmptyEnd(List<String> cells) {
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** A cell as its author meant it. Only CSV needs an apostrophe before text that looks like a formula. */
    String text(int index) {
        return values == null ? Cells.unguard(cell(index)) : cell(index);
    }

    /** A cell's value, which is its text if it has no type, and null if it is empty. */
    @Nullable
    Object value(int index) {
        if (cell(index).isEmpty()) {
            return null;
        }
        return values == null ? text(index) : values.get(index);
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(Cells::isNumber);
    }

    long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
