package kerf.models.warehouse;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import kerf.Cancellation;
import kerf.SolveOptions;

/** Tells the kernels when to give up, by the limits of a solve that may not have begun yet. */
final class Deadline implements BooleanSupplier {
    static final Deadline NEVER = new Deadline(new SolveOptions());

    private final SolveOptions options;
    private final long start = System.nanoTime();

    Deadline(SolveOptions options) {
        this.options = options;
    }

    /** Whether time is up or the solve is cancelled. */
    @Override
    public boolean getAsBoolean() {
        Duration limit = options.getTimeLimit();
        Cancellation cancellation = options.getCancellation();
        return (limit != null && elapsed().compareTo(limit) >= 0)
                || (cancellation != null && cancellation.isCancelled());
    }

    /** The options, less the time that has passed. */
    SolveOptions remaining() {
        Duration limit = options.getTimeLimit();
        return limit == null ? options : options.withTimeLimit(limit.minus(elapsed()));
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
