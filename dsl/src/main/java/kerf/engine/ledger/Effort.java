package kerf.engine.ledger;

import java.util.List;

/** The work of a solve, with calls and time for each separator. */
public record Effort(long iterations, long[] calls, long[] nanos, List<Snapshot> history) {}
