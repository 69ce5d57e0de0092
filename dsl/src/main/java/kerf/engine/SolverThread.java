package kerf.engine;

import java.util.Objects;
import java.util.function.Function;
import kerf.engine.glpk.Session;
import kerf.engine.glpk.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Gives each use of GLPK a platform thread of its own. GLPK's state is per thread, so solves cannot harm each other
 * however they nest, and the caller may be a virtual thread or one that a notebook stops by force.
 */
public final class SolverThread<T> extends Thread {
    private static final long STACK_BYTES = 64L << 20;
    private static final long TICK_MILLIS = 100;

    private final Clock clock;
    private final Function<Session, T> work;
    private @Nullable T result;
    private @Nullable Throwable failure;

    private SolverThread(Clock clock, Function<Session, T> work) {
        super(null, null, "kerf-solve", STACK_BYTES);
        this.clock = clock;
        this.work = work;
    }

    /** Does the work and waits for it, calling {@code tick} on this thread meanwhile. An interrupt stops the clock. */
    public static <T> T call(Clock clock, Function<Session, T> work, @Nullable Runnable tick) {
        SolverThread<T> thread = new SolverThread<>(clock, work);
        thread.start();
        try {
            thread.await(tick);
        } finally {
            if (thread.isAlive()) {
                clock.interrupt();
                thread.await(null);
            }
        }
        if (thread.result == null) {
            throw Tree.<RuntimeException>rethrow(Objects.requireNonNull(thread.failure));
        }
        return thread.result;
    }

    static @Nullable Clock currentClock() {
        return currentThread() instanceof SolverThread<?> thread ? thread.clock : null;
    }

    @Override
    public void run() {
        try {
            result = Session.run(work);
        } catch (Throwable thrown) {
            failure = thrown;
        }
    }

    private void await(@Nullable Runnable tick) {
        boolean wasInterrupted = false;
        while (isAlive()) {
            try {
                join(TICK_MILLIS);
                if (tick != null && isAlive()) {
                    tick.run();
                }
            } catch (InterruptedException stop) {
                wasInterrupted = true;
                clock.interrupt();
            }
        }
        if (wasInterrupted) {
            currentThread().interrupt();
        }
    }
}
