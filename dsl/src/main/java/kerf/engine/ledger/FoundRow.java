package kerf.engine.ledger;

import kerf.engine.problem.Row;

/** A globally valid row, and the number of the separator that found it. */
public record FoundRow(Row row, int separator) {}
