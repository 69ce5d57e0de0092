package kerf.engine.ledger;

/**
 * Counts one thread's work in units of about a nanosecond. They are estimated from iterations and sizes and never read
 * from a clock, so that what is scheduled by them is the same on every run.
 */
public final class Work {
    private long done;

    /** Starts at zero. */
    public Work() {}

    /** Counts some more. */
    public void add(long units) {
        done += units;
    }

    /** All that has been counted. */
    public long done() {
        return done;
    }
}
