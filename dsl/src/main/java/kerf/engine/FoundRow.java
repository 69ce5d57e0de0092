package kerf.engine;

/** A globally valid row, and the number of the separator that found it. */
public record FoundRow(Row row, int separator) {}
