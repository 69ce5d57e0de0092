package kerf.runner.reports;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kerf.Solution;
import kerf.Variable;
import kerf.models.Task;

/** The answer to a user's own model: the objective, and those of the user's variables that are not zero. */
public record Values(Solution solution) implements Task.Answer {
    @Override
    public String text() {
        StringBuilder text = new StringBuilder("objective = " + Words.number(solution.getObjective()) + "\n");
        for (Map.Entry<String, Double> value : byName().entrySet()) {
            text.append(Words.line(value.getKey()))
                    .append(" = ")
                    .append(Words.number(value.getValue()))
                    .append('\n');
        }
        return text.toString();
    }

    @Override
    public Map<String, Object> fields() {
        return Map.of("variables", byName());
    }

    /**
     * What an answer calls each of a model's variables. They may share a name, and none may hide another. Zeros count
     * too, so that a suffix does not depend on the answer.
     */
    public static List<String> namesOf(Collection<Variable> variables) {
        List<String> names = new ArrayList<>();
        Map<String, Integer> copies = new HashMap<>();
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

    private Map<String, Double> byName() {
        Map<Variable, Double> all = solution.toMap();
        Iterator<String> names = namesOf(all.keySet()).iterator();
        Map<String, Double> values = new LinkedHashMap<>();
        for (Map.Entry<Variable, Double> entry : all.entrySet()) {
            String name = names.next();
            if (entry.getValue() != 0 && !entry.getKey().isHelper()) {
                values.put(name, entry.getValue());
            }
        }
        return values;
    }
}
