package kerf.runner.arguments;

import java.time.Duration;
import java.util.Objects;
import kerf.Benders;
import kerf.SolveOptions;
import kerf.Solver;
import kerf.runner.process.Host;
import org.jspecify.annotations.Nullable;

/**
 * When a search stops, and what it may use.
 *
 * @param timeLimit what {@code --time-limit} says, which displaces a task's deadline
 * @param common the options that every search of the command has
 */
public record Limits(@Nullable Duration timeLimit, SolveOptions common) {
    /** Kept back from a task's deadline for starting the JVM, printing the answer and exiting, on a busy machine. */
    public static final Duration MARGIN = Duration.ofMillis(750);

    /** The limits that the flags ask for. */
    public static Limits of(Arguments arguments, Host host) {
        SolveOptions common = new SolveOptions()
                .withGap(arguments.nonNegative(Flag.GAP))
                .withCancellation(host.interruption().cancellation)
                .withSolver(arguments.choice(Flag.SOLVER, Solver.AUTO))
                .withBenders(arguments.choice(Flag.BENDERS, Benders.AUTO))
                .withThreads(arguments.threads());
        return new Limits(arguments.duration(Flag.TIME_LIMIT), common);
    }

    /** The limits of each of some searches that run side by side, and share the cores. */
    public Limits sharedBy(int searches) {
        int threads = Objects.requireNonNullElse(common.getThreads(), 1);
        return new Limits(timeLimit, common.withThreads(Math.max(1, threads / searches)));
    }

    /** The time left for the search after {@code spent}, or null for no limit. */
    public @Nullable Duration timeLeft(@Nullable Duration deadline, Duration spent) {
        if (timeLimit != null) {
            Duration left = timeLimit.compareTo(spent) > 0 ? timeLimit.minus(spent) : Duration.ZERO;
            return timeLimit.equals(Arguments.NO_LIMIT) ? null : left;
        } else if (deadline == null) {
            return null;
        }
        Duration allowed = deadline.minus(MARGIN);
        // An input that arrives this late, as a typed one does, has missed the deadline anyway and deserves an answer.
        return allowed.compareTo(spent) > 0 ? allowed.minus(spent) : allowed;
    }

    /** The options for a search whose clock has run since {@code started}, by {@link System#nanoTime}. */
    public SolveOptions options(@Nullable Duration deadline, long started) {
        Duration left = timeLeft(deadline, Duration.ofNanos(System.nanoTime() - started));
        return common.withTimeLimit(left);
    }
}
