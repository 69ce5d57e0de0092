package kerf.engine.glpk;

import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A thread that keeps its GLPK problems from one task to the next, so that any other thread can have them solved. Tasks
 * are given and awaited in turn. They watch a clock of their own, so waiting for one ignores interrupts.
 */
public final class Worker {
    private final Semaphore given = new Semaphore(0);
    private final Semaphore done = new Semaphore(0);
    private @Nullable Consumer<Session> task;
    private volatile @Nullable Throwable failure;

    /** Starts the thread, which runs until {@link #close()} or until a task throws. */
    public Worker() {
        Thread thread = new Thread(new Loop(), "kerf-blocks");
        thread.setDaemon(true);
        thread.start();
    }

    /** Begins a task. */
    public void give(Consumer<Session> next) {
        task = next;
        given.release();
    }

    /** Waits for the task, and returns what it threw, if anything. The worker is of no use after that. */
    public @Nullable Throwable await() {
        if (failure == null) {
            done.acquireUninterruptibly();
        }
        return failure;
    }

    /** Ends the thread, which frees its problems. */
    public void close() {
        task = null;
        given.release();
    }

    private final class Loop implements Runnable, Function<Session, Boolean> {
        @Override
        public void run() {
            try {
                Session.run(this);
            } catch (Throwable thrown) {
                failure = thrown;
                done.release();
            }
        }

        @Override
        public Boolean apply(Session session) {
            for (given.acquireUninterruptibly(); ; given.acquireUninterruptibly()) {
                Consumer<Session> next = task;
                if (next == null) {
                    return true;
                }
                next.accept(session);
                done.release();
            }
        }
    }
}
