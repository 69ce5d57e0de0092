package kerf.engine.ledger;

import java.util.List;

/** The work of a solve, with calls and time for each separator. */
public record Effort(
        long iterations,
        long[] calls,
        long[] nanos,
        List<Snapshot> history,
        List<Snapshot> solutions,
        List<Share> parts) {
    /** One part's calls and time, and the better solutions that it found. */
    public record Share(String name, long calls, long nanos, int solutions) {
        Share plus(long moreCalls, long moreNanos, int moreSolutions) {
            return new Share(name, calls + moreCalls, nanos + moreNanos, solutions + moreSolutions);
        }
    }
}
