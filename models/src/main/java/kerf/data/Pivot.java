package kerf.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns three columns into a matrix. */
final class Pivot {
    /** Stands for an empty cell among the rows or the columns. */
    private static final String EMPTY = "(empty)";

    private static final long MAX_CELLS = 20_000_000;

    /** The values that a column takes, in order, and the place among them of each row's. */
    record Axis(List<Object> levels, int[] places) {
        /** {@code declared} gives the order of a family's keys, where some rows have been left out. */
        static Axis of(List<?> values, List<?> declared) {
            List<Object> filled = values.stream()
                    .map(value -> Objects.<Object>requireNonNullElse(value, EMPTY))
                    .toList();
            LinkedHashSet<Object> distinct = new LinkedHashSet<>();
            declared.forEach(key -> distinct.add(Objects.requireNonNullElse(CellValues.of(key), EMPTY)));
            distinct.addAll(filled);
            List<Object> levels = new ArrayList<>(distinct);
            if (hasNaturalOrder(levels)) {
                levels.sort(null);
            }
            Map<Object, Integer> index = new HashMap<>();
            levels.forEach(level -> index.put(level, index.size()));
            return new Axis(levels, filled.stream().mapToInt(index::get).toArray());
        }

        private static boolean hasNaturalOrder(List<Object> levels) {
            return levels.stream()
                    .allMatch(level -> !(level instanceof String) && typeOf(level) == typeOf(levels.get(0)));
        }

        private static Class<?> typeOf(Object level) {
            return level instanceof Enum<?> constant ? constant.getDeclaringClass() : level.getClass();
        }
    }

    private Pivot() {}

    static Sheet of(String corner, Axis rows, Axis columns, List<?> values) {
        int width = 1 + columns.levels().size();
        if ((long) width * rows.levels().size() > MAX_CELLS) {
            throw new IllegalArgumentException("A pivot of " + rows.levels().size() + " rows and " + (width - 1)
                    + " columns is too large. Choose columns with fewer values.");
        }
        List<List<@Nullable Object>> matrix = new ArrayList<>();
        for (Object level : rows.levels()) {
            matrix.add(new ArrayList<>(Collections.nCopies(width, null)));
            matrix.get(matrix.size() - 1).set(0, level);
        }
        for (int i = 0; i < values.size(); i++) {
            List<@Nullable Object> row = matrix.get(rows.places()[i]);
            int column = 1 + columns.places()[i];
            row.set(column, combined(row.get(column), values.get(i)));
        }
        List<Object> header = new ArrayList<>(List.of(corner));
        header.addAll(columns.levels());
        return MadeGrid.sheet(header, matrix);
    }

    private static @Nullable Object combined(@Nullable Object earlier, @Nullable Object value) {
        if (earlier == null || value == null) {
            return earlier == null ? value : earlier;
        } else if (earlier instanceof Double a && value instanceof Double b) {
            return a + b;
        }
        return CellValues.text(earlier) + ", " + CellValues.text(value);
    }
}
