package kerf.engine;

import java.util.function.BooleanSupplier;
import kerf.engine.highs.HighsSearch;
import kerf.engine.ledger.Ledger;

/**
 * Says when GLPK is to give its only thread to HiGHS. After its slice, it keeps the thread for as long as each further
 * slice halves the gap, since at that pace it soon ends.
 */
final class Probation implements BooleanSupplier {
    private final Slice slice;
    private final Ledger ledger;
    private double due = 0.5;
    private double lastGap = Double.POSITIVE_INFINITY;
    private boolean hasFailed;

    Probation(Slice slice, Ledger ledger) {
        this.slice = slice;
        this.ledger = ledger;
    }

    @Override
    public synchronized boolean getAsBoolean() {
        if (!hasFailed && slice.used() >= due) {
            double gap = ledger.incumbent().value() - ledger.tally().bound();
            hasFailed = slice.isOver() && !(gap < lastGap / 2) && HighsSearch.isInstalled();
            lastGap = gap;
            due = Math.floor(slice.used()) + 1;
        }
        return hasFailed;
    }

    synchronized boolean hasFailed() {
        return hasFailed;
    }
}
