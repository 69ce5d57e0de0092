package kerf.runner.commands;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kerf.Kerf;
import kerf.Model;
import kerf.Variable;
import kerf.data.SolutionTables;
import kerf.data.Table;
import kerf.data.Tables;
import kerf.format.InputException;
import kerf.format.Text;
import kerf.runner.process.Console;
import kerf.runner.reports.EarlierAnswer;
import kerf.runner.reports.Values;
import kerf.runner.reports.Words;

/** What {@code --start} names: an earlier answer, or a table. It is read before the model is built. */
sealed interface Start {
    static Start read(Path file) {
        boolean isTable = file.toString().matches("(?is).*\\.(xls[xm]?|[ct]sv(\\.gz)?)");
        return isTable
                ? new FromTable(Tables.readTable(file))
                : new FromAnswer(file.toString(), EarlierAnswer.read(Text.read(file)));
    }

    void giveTo(Model model, Console console);

    /** A table such as {@code toTable} makes. */
    record FromTable(Table table) implements Start {
        @Override
        public void giveTo(Model model, Console console) {
            SolutionTables.startFrom(model, table);
        }
    }

    /** The values of an answer, by the names that {@link Words#line} gives. */
    record FromAnswer(String file, Map<String, Double> values) implements Start {
        @Override
        public void giveTo(Model model, Console console) {
            List<Variable> variables = Kerf.getVariables(model);
            List<String> names = Values.namesOf(variables);
            Map<Variable, Double> start = new HashMap<>();
            for (int i = 0; i < names.size(); i++) {
                Double value = values.get(Words.line(names.get(i)));
                if (value != null) {
                    start.put(variables.get(i), value);
                }
            }
            if (start.isEmpty() && !values.isEmpty()) {
                String found = "only others, such as "
                        + Text.quote(values.keySet().iterator().next());
                throw new InputException(file, "variables of this model", found, "Is it another model's answer?", null);
            } else if (start.size() < values.size()) {
                console.say("kerf: the start has " + Words.count(values.size() - start.size(), "variable")
                        + " that the model does not.");
            }
            Kerf.startFrom(model, start);
        }
    }
}
