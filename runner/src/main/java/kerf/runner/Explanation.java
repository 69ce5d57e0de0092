package kerf.runner;

import java.util.Map;
import java.util.Objects;
import kerf.Model;
import kerf.Solution;
import kerf.SolveOptions;
import kerf.Status;
import kerf.models.Task;
import org.jspecify.annotations.Nullable;

/** How hard to look for the reason why a user's model is infeasible or unbounded. */
enum Explanation {
    NONE,
    QUICK,
    FULL;

    static final Task.Setting SETTING =
            Task.Setting.of("explain", "How long to look for why a model is infeasible or unbounded.", values());

    static Explanation chosen(Map<String, String> settings, Explanation otherwise) {
        return Objects.requireNonNullElse(SETTING.chosen(settings, values()), otherwise);
    }

    @Nullable
    String of(Model model, Solution solution, SolveOptions options) {
        String text = solution.getStatus() == Status.INFEASIBLE ? solution.toString() : "";
        return this == NONE || !text.contains(": ") ? null : "Because " + text.substring(text.indexOf(": ") + 2) + ".";
    }
}
