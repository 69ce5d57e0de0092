package kerf.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kerf.Variable;

/** What an answer calls a model's variables. They may share a name, and none may hide another. */
public final class DistinctNames {
    private DistinctNames() {}

    /** The names, with a second {@code x} as {@code x#2}. Give all variables, so that no suffix depends on the answer. */
    public static List<String> of(Collection<Variable> variables) {
        List<String> names = new ArrayList<>(variables.size());
        Map<String, Integer> copies = new HashMap<>(2 * variables.size());
        for (Variable variable : variables) {
            String own = variable.getName();
            String name = own;
            while (copies.putIfAbsent(name, 1) != null) {
                name = own + "#" + copies.merge(own, 1, Integer::sum);
            }
            names.add(name);
        }
        return names;
    }
}
