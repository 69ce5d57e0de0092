package kerf.runner.commands;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import kerf.Kerf;
import kerf.KerfException;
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

    private static final Duration QUICK_TIME = Duration.ofSeconds(2);

    static Explanation chosen(Map<String, String> settings, Explanation otherwise) {
        return Objects.requireNonNullElse(SETTING.chosen(settings, values()), otherwise);
    }

    /** The conflict or the ray in words, found within what the solve has left of its time limit. */
    @Nullable
    String of(Solution solution, SolveOptions options) {
        Status status = solution.getStatus();
        if (this == NONE || (status != Status.INFEASIBLE && status != Status.UNBOUNDED)) {
            return null;
        }
        SolveOptions limits = options.withTimeLimit(allowance(solution, options.getTimeLimit()));
        try {
            return status == Status.INFEASIBLE
                    ? Kerf.conflict(solution, limits).toString()
                    : Kerf.ray(solution, limits).toString();
        } catch (KerfException unexplained) {
            // The verdict stands without its reason.
            return unexplained.getMessage();
        }
    }

    private @Nullable Duration allowance(Solution solution, @Nullable Duration timeLimit) {
        Duration spent = Duration.ofNanos((long) (solution.getStatistics().getSeconds() * 1e9));
        Duration left = timeLimit == null ? null : timeLimit.minus(spent);
        return this == QUICK && (left == null || left.compareTo(QUICK_TIME) > 0) ? QUICK_TIME : left;
    }
}
