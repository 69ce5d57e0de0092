package kerf.models;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import kerf.Benders;
import kerf.Cancellation;
import kerf.SolveOptions;
import kerf.Solver;
import kerf.Stop;
import org.jspecify.annotations.Nullable;

/**
 * One time limit and one cancellation over all phases of a search. It is public only so that the built-in models can reach it.
 */
public final class Deadline implements BooleanSupplier {
    private final SolveOptions options;
    private final long start = System.nanoTime();

    /** Starts the clock. */
    public Deadline(SolveOptions options) {
        this.options = options.withSolver(Solver.GLPK).withBenders(Benders.OFF);
    }

    /** Whether to stop. */
    @Override
    public boolean getAsBoolean() {
        return reached() != null;
    }

    /** Why to stop, if there is a reason. */
    public @Nullable Stop reached() {
        Cancellation cancellation = options.getCancellation();
        if ((cancellation != null && cancellation.isCancelled())
                || Thread.currentThread().isInterrupted()) {
            return Stop.INTERRUPTED;
        }
        Duration limit = options.getTimeLimit();
        return limit != null && elapsed().compareTo(limit) >= 0 ? Stop.TIME_LIMIT : null;
    }

    /** The options for a solve that starts now. The built-in models are made for GLPK, and are solved as written. */
    public SolveOptions remaining() {
        Duration limit = options.getTimeLimit();
        return limit == null ? options : options.withTimeLimit(limit.minus(elapsed()));
    }

    /** The time since the start. */
    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
