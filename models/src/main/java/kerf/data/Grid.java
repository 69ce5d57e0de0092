package kerf.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kerf.format.InputException;
import kerf.format.Text;

/** Rows of cells, before anything is known about headers, and the way to point at one in a message. */
interface Grid {
    /** What {@link #separator} gives where cells are not cut from text. */
    char NO_SEPARATOR = 0;

    /** What messages call the whole. */
    String name();

    /** The rows that have a filled cell. */
    List<Line> lines();

    /** An error about a cell. */
    InputException error(Line line, int cell, String expected, String found, String fix);

    /** An error that quotes the cell. */
    default InputException error(Line line, int cell, String expected, String fix) {
        return error(
                line, cell, expected, line.cell(cell).isEmpty() ? "an empty cell" : Text.quote(line.cell(cell)), fix);
    }

    /** The error for a grid that has no cell but comments. */
    default InputException emptyError() {
        return error(new Line(1, List.of(), 0, null), 0, "a table with a header", "no cells", "");
    }

    /** Refuses a cell that has no value of its own to give, although it may not look empty. */
    default void requireValue(Line line, int cell, String column) {}

    default char separator() {
        return NO_SEPARATOR;
    }

    /** The sheets that could have been meant instead, if none was named. */
    default List<String> otherSheets() {
        return List.of();
    }

    /** What to add to a message about a missing column, in whole sentences. */
    default String whereElse() {
        return "";
    }

    /** The commonest of some widths, and the widest of those that tie. */
    static int commonest(List<Integer> widths) {
        Map<Integer, Integer> counts = new HashMap<>();
        widths.forEach(width -> counts.merge(width, 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.<Integer, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }
}
