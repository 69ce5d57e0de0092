package kerf.engine.glpk;

import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import kerf.engine.ledger.Clock;
import org.jspecify.annotations.Nullable;

/**
 * Gives each use of GLPK a platform thread to itself. GLPK's state is per thread, so solves cannot harm each other
 * however they nest, and the caller may be a virtual thread or one that a notebook stops by force.
 *
 * <p>A thread waits a few seconds for another use before it ends. When it ends, the C library gives its memory back to
 * the system, and mapping that in again takes longer than loading the problem. Each thread that ends also leaks a few
 * kilobytes in glpk-java.
 */
public final class SolverThread extends Thread {
    private static final long STACK_BYTES = 64L << 20;
    private static final long TICK_MILLIS = 100;
    private static final long IDLE_SECONDS = 5;
    private static final SynchronousQueue<Job<?>> TO_IDLE_THREAD = new SynchronousQueue<>();

    private static volatile Predicate<Error> isMereInterrupt = thrown -> false;

    private @Nullable Job<?> job;

    private SolverThread(Job<?> first) {
        super(null, null, "kerf-solve", STACK_BYTES, false);
        job = first;
        setDaemon(true);
    }

    /** Lets a host that stops threads by force say which of its errors end only the search, as an interrupt does. */
    public static void takeForInterrupt(Predicate<Error> test) {
        isMereInterrupt = test;
    }

    /** Does the work and waits for it, calling {@code tick} on this thread meanwhile. An interrupt stops the clock. */
    public static <T> T call(Clock clock, Function<Session, T> work, @Nullable Runnable tick) {
        Job<T> job = new Job<>(clock, work);
        if (!TO_IDLE_THREAD.offer(job)) {
            new SolverThread(job).start();
        }
        try {
            job.await(tick);
        } finally {
            if (job.running.getCount() > 0) {
                clock.interrupt();
                job.await(null);
            }
        }
        if (job.result == null) {
            throw SolverThread.<RuntimeException>rethrow(Objects.requireNonNull(job.failure));
        }
        return job.result;
    }

    /** Throws anything as it is: Kotlin generators may throw checked exceptions. */
    @SuppressWarnings("unchecked")
    public static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }

    /** A failure ends the thread, since an error may leave glpk-java's own state for the thread in disorder. */
    @Override
    public void run() {
        while (job != null && job.succeeds()) {
            job = null;
            try {
                job = TO_IDLE_THREAD.poll(IDLE_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException stop) {
                return;
            }
        }
    }

    private static final class Job<T> {
        private final Clock clock;
        private final Function<Session, T> work;
        private final @Nullable ClassLoader callersLoader = currentThread().getContextClassLoader();
        private final CountDownLatch running = new CountDownLatch(1);
        private @Nullable T result;
        private @Nullable Throwable failure;

        Job(Clock clock, Function<Session, T> work) {
            this.clock = clock;
            this.work = work;
        }

        boolean succeeds() {
            try {
                currentThread().setContextClassLoader(callersLoader);
                clock.enter();
                result = Session.run(work);
            } catch (Throwable thrown) {
                failure = thrown;
            } finally {
                Clock.leave();
                running.countDown();
            }
            return failure == null;
        }

        void await(@Nullable Runnable tick) {
            boolean wasInterrupted = false;
            while (running.getCount() > 0) {
                try {
                    if (!running.await(TICK_MILLIS, TimeUnit.MILLISECONDS) && tick != null) {
                        tick.run();
                    }
                } catch (InterruptedException stop) {
                    wasInterrupted = true;
                    clock.interrupt();
                } catch (Error thrown) {
                    if (!isMereInterrupt.test(thrown)) {
                        throw thrown;
                    }
                    clock.interrupt();
                }
            }
            if (wasInterrupted) {
                currentThread().interrupt();
            }
        }
    }
}
