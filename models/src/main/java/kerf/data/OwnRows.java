package kerf.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kerf.data.Parts.Part;
import org.jspecify.annotations.Nullable;

/** Lays out rows that name their own cells. A row need not have every column. */
final class OwnRows {
    private OwnRows() {}

    static Sheet sheet(Iterable<?> rows) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        List<List<@Nullable Object>> cells = new ArrayList<>();
        for (Object row : rows) {
            List<@Nullable Object> values = new ArrayList<>();
            Set<String> taken = new HashSet<>();
            for (Part part : Parts.of(row)) {
                if (part.name().isEmpty() && !(Parts.members(row).get(0) instanceof TableRow)) {
                    throw new IllegalArgumentException("The row " + row + " does not name its cells. Make each row a "
                            + "data class, or a map such as mapOf(\"budget\" to 10, \"cost\" to 7.5).");
                }
                String name = Parts.unused(part.name().isEmpty() ? "key" : part.name(), taken);
                int column = columns.computeIfAbsent(name, unseen -> columns.size());
                while (values.size() <= column) {
                    values.add(null);
                }
                values.set(column, part.value());
            }
            cells.add(values);
        }
        return MadeGrid.sheet(List.copyOf(columns.keySet()), cells);
    }
}
