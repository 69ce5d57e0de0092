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
import kerf.data.TableRow;
import kerf.data.Tables;
import kerf.format.InputException;
import kerf.format.Text;
import kerf.internal.text.DistinctNames;
import kerf.runner.process.Console;
import kerf.runner.reports.EarlierAnswer;
import kerf.runner.reports.Words;

/** What {@code --start} names: an earlier answer, or a table. It is read before the model is built. */
sealed interface Start {
    static Start read(Path file) {
        String name = file.toString();
        if (name.matches("(?is).*\\.xls[xm]?")) {
            return new FromTable(name, Tables.readTable(file));
        }
        // --output writes its text under any other name, even one that ends in .csv.
        Text text = Text.read(file);
        return name.matches("(?is).*\\.[ct]sv(\\.gz)?") && !EarlierAnswer.isIn(text)
                ? new FromTable(name, Table.read(text))
                : new FromAnswer(name, EarlierAnswer.read(text));
    }

    void giveTo(Model model, Console console);

    /** A table such as {@code toTable} makes. */
    record FromTable(String file, Table table) implements Start {
        @Override
        public void giveTo(Model model, Console console) {
            List<TableRow> skipped = SolutionTables.startFrom(model, table);
            if (!skipped.isEmpty()) {
                console.say("kerf: " + file + ":" + skipped.get(0).getLine() + ": the start has "
                        + Words.count(skipped.size(), "row") + " for keys that the model does not. This is the first.");
            }
        }
    }

    /** The values of an answer, by the names that {@link Words#line} gives. */
    record FromAnswer(String file, Map<String, Double> values) implements Start {
        @Override
        public void giveTo(Model model, Console console) {
            List<Variable> variables = Kerf.getVariables(model);
            List<String> names = DistinctNames.of(variables);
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
