package kerf.engine.ledger;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The one wall clock of a solve. A solve that a generator starts also stops when the outer one does. */
public final class Clock {
    private static final ThreadLocal<@Nullable Clock> CURRENT = new ThreadLocal<>();

    private final long started;
    private final double limit;
    private final BooleanSupplier cancelled;
    private final @Nullable Clock outer;
    /** The clock of the whole solve, if this is that of one searcher. */
    private final @Nullable Clock whole;

    private volatile boolean interrupted;

    /** Starts a clock with a limit in seconds, which may be infinite. */
    public Clock(double limit, BooleanSupplier cancelled) {
        this(System.nanoTime(), limit, cancelled, CURRENT.get(), null);
    }

    private Clock(long started, double limit, BooleanSupplier cancelled, @Nullable Clock outer, @Nullable Clock whole) {
        this.started = started;
        this.limit = limit;
        this.cancelled = cancelled;
        this.outer = outer;
        this.whole = whole;
    }

    /** A clock that shows the same time and stops with this one, or once a condition holds that then stays true. */
    public Clock until(BooleanSupplier condition) {
        return new Clock(started, limit, condition, outer, this);
    }

    /** The time since the start. */
    public double seconds() {
        return (System.nanoTime() - started) * 1e-9;
    }

    /** Whether the solve must end now. Once true, it stays true. */
    public boolean isStopped() {
        return isInterrupted() || remainingSeconds() <= 0;
    }

    /** The time left as GLPK takes it, rounded up so that GLPK never stops before this clock does. */
    public int remainingMillis() {
        return (int) Math.max(0, Math.min(Integer.MAX_VALUE, remainingSeconds() * 1000 + 3));
    }

    /** Whether this solve runs inside another one. */
    public boolean isNested() {
        return outer != null;
    }

    /** Makes this the outer clock of the solves that this thread starts, until {@link #leave()}. */
    public void enter() {
        CURRENT.set(this);
    }

    /** Undoes {@link #enter()}. */
    public static void leave() {
        CURRENT.remove();
    }

    /** Why a stopped clock has stopped. */
    public Ending ending() {
        return isInterrupted() ? Ending.INTERRUPTED : Ending.TIME_LIMIT;
    }

    /** Stops the clock, from any thread. */
    public void interrupt() {
        interrupted = true;
    }

    /** Whether it was stopped by anything but the time. */
    public boolean isInterrupted() {
        return interrupted
                || (whole != null && whole.isInterrupted())
                || cancelled.getAsBoolean()
                || (outer != null && outer.isInterrupted());
    }

    private double remainingSeconds() {
        double own = limit - seconds();
        return outer == null ? own : Math.min(own, outer.remainingSeconds());
    }
}
