package kerf.runner.reports;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kerf.Solution;
import kerf.Variable;
import kerf.VariableFamily;
import kerf.data.SolutionTables;
import kerf.data.Table;
import kerf.internal.text.DistinctNames;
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

    /** The same values, in the columns variable and value. */
    public Table table() {
        return SolutionTables.toTable(solution, new VariableFamily<?>[0], List.of(), false);
    }

    private Map<String, Double> byName() {
        Map<Variable, Double> all = solution.toMap();
        Iterator<String> names = DistinctNames.of(all.keySet()).iterator();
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
