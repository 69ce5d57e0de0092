package kerf.engine.glpk;

/** GLPK's status codes for the columns, the problem's own rows, and the rows that generators added after them. */
public record Basis(byte[] columns, byte[] ownRows, byte[] addedRows) {}
