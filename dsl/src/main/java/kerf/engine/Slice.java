package kerf.engine;

import kerf.engine.ledger.Work;

/** Measures GLPK's work from now on, in slices of about a third of a second. It is counted, so it is the same on every run. */
final class Slice {
    private static final double LENGTH = 1e8;

    private final Work work;
    private final long before;

    Slice(Work work) {
        this.work = work;
        before = work.done();
    }

    /** How many slices have been used. */
    double used() {
        return (double) (work.done() - before) / LENGTH;
    }

    boolean isOver() {
        return used() >= 1;
    }
}
