package kerf.engine.search;

/**
 * How a search ended.
 *
 * @param bound a bound on what it has left open, in the ledger's terms; infinite if that is nothing
 */
record Report(double bound, boolean isUnbounded) {
    static final Report EXHAUSTED = new Report(Double.POSITIVE_INFINITY, false);
    static final Report UNBOUNDED = new Report(Double.NEGATIVE_INFINITY, true);

    static Report open(double bound) {
        return new Report(bound, false);
    }

    boolean isExhausted() {
        return bound == Double.POSITIVE_INFINITY;
    }

    /** The report on two parts together. */
    Report and(Report other) {
        return new Report(Math.min(bound, other.bound), isUnbounded || other.isUnbounded);
    }
}
