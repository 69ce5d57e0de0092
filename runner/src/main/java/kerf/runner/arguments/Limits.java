package kerf.runner.arguments;

import java.time.Duration;
import kerf.Cancellation;
import kerf.SolveOptions;
import kerf.runner.process.Host;
import org.jspecify.annotations.Nullable;

/**
 * When a search stops.
 *
 * @param timeLimit what {@code --time-limit} says, which displaces a task's deadline
 */
public record Limits(@Nullable Duration timeLimit, double gap, Cancellation cancellation) {
    /** Kept back from a task's deadline for starting the JVM, printing the answer and exiting, on a busy machine. */
    public static final Duration MARGIN = Duration.ofMillis(750);

    /** The limits that the flags ask for. */
    public static Limits of(Arguments arguments, Host host) {
        return new Limits(
                arguments.duration(Flag.TIME_LIMIT), arguments.nonNegative(Flag.GAP), host.interruption().cancellation);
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
        SolveOptions options = new SolveOptions().withGap(gap).withCancellation(cancellation);
        Duration left = timeLeft(deadline, Duration.ofNanos(System.nanoTime() - started));
        return left == null ? options : options.withTimeLimit(left);
    }
}
