package kerf.runner.reports;

import java.time.Duration;
import kerf.SolveOptions;
import kerf.Status;
import kerf.Stop;
import kerf.models.Result;
import kerf.models.Task;
import kerf.runner.arguments.Limits;
import kerf.runner.process.ExitStatus;
import org.jspecify.annotations.Nullable;

/**
 * What came of one input.
 *
 * @param input the input's size and format, as a phrase
 * @param seconds the time from reading to the end of the search
 * @param deadline the task's own time limit, if that is what ended the search
 */
public record Outcome(
        String file,
        String input,
        Result<Task.Answer> result,
        double seconds,
        @Nullable Duration deadline,
        Credits credits) {
    /** Solves an instance that was opened at {@code started}, by {@link System#nanoTime}. */
    public static Outcome solve(
            String file, Task.Instance instance, Limits limits, SolveOptions options, long started) {
        Result<Task.Answer> result = instance.solve(options);
        boolean byDeadline = limits.timeLimit() == null && result.stop() == Stop.TIME_LIMIT;
        return new Outcome(
                file,
                instance.describe(),
                result,
                (System.nanoTime() - started) / 1e9,
                byDeadline ? instance.deadline() : null,
                instance instanceof Credits.Source source ? source.credits() : Credits.NONE);
    }

    /** How the process ends if this is its only input. */
    public ExitStatus exitStatus() {
        if (result.status() == Status.INFEASIBLE) {
            return ExitStatus.INFEASIBLE;
        } else if (result.status() == Status.UNBOUNDED) {
            return ExitStatus.UNBOUNDED;
        }
        return result.answer() == null ? ExitStatus.NO_ANSWER : ExitStatus.ANSWERED;
    }
}
