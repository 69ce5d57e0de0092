package kerf.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kerf.format.Text;

/** Finds names as they are written, or else whatever their case and spacing. */
final class NameIndex {
    private static final int MAX_LISTED = 12;

    private final List<String> names;
    private final Map<String, List<Integer>> exact = new HashMap<>();
    private final Map<String, List<Integer>> folded = new HashMap<>();

    NameIndex(List<String> names) {
        this.names = names;
        for (int i = 0; i < names.size(); i++) {
            exact.computeIfAbsent(names.get(i), name -> new ArrayList<>()).add(i);
            folded.computeIfAbsent(Cells.fold(names.get(i)), name -> new ArrayList<>())
                    .add(i);
        }
    }

    List<Integer> find(String name) {
        List<Integer> found = exact.get(name);
        return found != null ? found : folded.getOrDefault(Cells.fold(name), List.of());
    }

    /** The first few names, for a message. */
    String some() {
        return names.isEmpty() ? "none" : "only " + listed(names);
    }

    static String listed(List<String> names) {
        String first = names.stream().limit(MAX_LISTED).map(Text::quote).collect(Collectors.joining(", "));
        return first + (names.size() > MAX_LISTED ? " and more" : "");
    }
}
