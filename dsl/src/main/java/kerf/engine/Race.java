package kerf.engine;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import kerf.engine.highs.HighsSearch;
import kerf.engine.highs.Unavailable;
import kerf.engine.ledger.Clock;
import kerf.engine.ledger.Ledger;
import kerf.engine.plugins.Referee;
import kerf.engine.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * HiGHS on a thread beside GLPK's. It is the condition of GLPK's clock: each look at that clock starts HiGHS if the slice
 * is over, and stops GLPK if HiGHS has a verdict. So a small model costs no thread at all.
 */
final class Race implements BooleanSupplier, Runnable {
    private final Problem problem;
    private final Ledger ledger;
    private final Slice slice;
    private final AtomicInteger glpksCores;
    private final Referee referee;
    private volatile @Nullable Thread thread;
    private volatile @Nullable HighsSearch highs;
    private volatile @Nullable RuntimeException fault;
    private volatile boolean isWon;
    private volatile boolean isCalledOff;

    Race(Problem problem, Ledger ledger, Referee referee, GlpkSide glpk) {
        this.problem = problem;
        this.ledger = ledger;
        this.referee = referee;
        slice = glpk.slice();
        glpksCores = glpk.cores;
    }

    @Override
    public boolean getAsBoolean() {
        if (thread == null && slice.isOver()) {
            start();
        }
        return isWon;
    }

    /** Starts HiGHS, if it is not running yet. */
    synchronized void start() {
        if (thread == null && !isCalledOff) {
            Thread beside = new Thread(null, this, "kerf-highs", 0, false);
            beside.setDaemon(true);
            beside.start();
            thread = beside;
        }
    }

    @Override
    public void run() {
        Clock clock = ledger.clock().until(() -> isCalledOff);
        Ledger own = ledger.under(clock);
        HighsSearch search = new HighsSearch(referee, own, null, Long.MAX_VALUE);
        highs = search;
        glpksCores.decrementAndGet();
        try {
            isWon = search.search(problem, own).ending().isVerdict();
        } catch (Unavailable | OutOfMemoryError absent) {
            // GLPK carries on alone.
        } catch (RuntimeException thrown) {
            fault = thrown;
        } finally {
            glpksCores.incrementAndGet();
        }
    }

    /** Whether HiGHS has stopped GLPK. */
    boolean isWon() {
        return isWon;
    }

    synchronized void callOff() {
        isCalledOff = true;
    }

    /** Waits for HiGHS to end, and gives its search if it began one. */
    @Nullable
    HighsSearch await() {
        Thread beside = thread;
        while (beside != null && beside.isAlive()) {
            try {
                beside.join();
            } catch (InterruptedException stop) {
                ledger.clock().interrupt();
            }
        }
        RuntimeException thrown = fault;
        if (thrown != null) {
            throw thrown;
        }
        return highs;
    }
}
