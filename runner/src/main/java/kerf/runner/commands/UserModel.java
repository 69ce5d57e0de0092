package kerf.runner.commands;

import java.util.List;
import kerf.Kerf;
import kerf.Model;
import kerf.Solution;
import kerf.SolveOptions;
import kerf.models.Result;
import kerf.models.Task;
import kerf.runner.reports.Credits;
import kerf.runner.reports.Values;
import kerf.runner.reports.Words;
import org.jspecify.annotations.Nullable;

/** A model from a file or a script, which is solved at most once. */
final class UserModel implements Task.Instance, Credits.Source {
    private final Model model;
    private final Explanation explanation;
    private @Nullable Solution solution;

    /** {@code solution} is the one that a script has found for itself, if any. */
    UserModel(Model model, @Nullable Solution solution, Explanation explanation) {
        this.model = model;
        this.solution = solution;
        this.explanation = explanation;
    }

    @Override
    public String describe() {
        return Words.count(Kerf.getVariables(model).size(), "variable") + ", "
                + Words.count(Kerf.getConstraints(model).size(), "constraint");
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Credits credits() {
        return solution == null
                ? Credits.NONE
                : new Credits(solution.getFoundBy(), solution.getProvedBy(), solution.getDecomposition());
    }

    /** Why the solve did not use its start, if it did not. */
    List<String> refusedStart() {
        List<String> refusals = solution == null ? List.of() : solution.getRefusals();
        return refusals.stream()
                .filter(refusal -> refusal.startsWith("The start"))
                .toList();
    }

    Solution solution(SolveOptions options) {
        if (solution == null) {
            solution = model.solve(options);
        }
        return solution;
    }

    @Override
    public Result<Task.Answer> solve(SolveOptions options) {
        Solution solved = solution(options);
        return new Result<>(
                solved.getStatus(),
                solved.getStop(),
                solved.hasValues() ? new Values(solved) : null,
                solved.hasValues() ? solved.getObjective() : Double.NaN,
                solved.getBound(),
                solved.getStatistics(),
                "",
                explanation.of(solved, options));
    }
}
