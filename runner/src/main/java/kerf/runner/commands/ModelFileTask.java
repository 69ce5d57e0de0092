package kerf.runner.commands;

import java.util.List;
import java.util.Map;
import kerf.Kerf;
import kerf.format.Text;
import kerf.models.Task;

/** {@code kerf solve}. */
final class ModelFileTask implements Task {
    @Override
    public String name() {
        return "solve";
    }

    @Override
    public String description() {
        return "Solve a model in CPLEX LP or MPS format.";
    }

    @Override
    public List<Setting> settings() {
        return List.of(Explanation.SETTING);
    }

    @Override
    public Instance read(Text text, Map<String, String> settings) {
        return new UserModel(Kerf.readModel(text), null, Explanation.chosen(settings, Explanation.QUICK));
    }
}
