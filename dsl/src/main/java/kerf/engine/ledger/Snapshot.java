package kerf.engine.ledger;

/** A moment of the search in the user's terms. The objective is NaN while there is no solution. */
public record Snapshot(double seconds, double objective, double bound, long nodes, int lazyRows) {}
