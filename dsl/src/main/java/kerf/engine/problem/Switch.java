package kerf.engine.problem;

/** Where a binary column is 0, a row holds. The search enforces it by branching, so it needs no big M. */
public record Switch(int column, Row row) {
    /** Whether a point has the column at 0 and breaks the row. */
    public boolean isBrokenBy(double[] x, boolean[] integer) {
        return x[column] == 0 && Tolerances.isViolated(row, x, integer);
    }
}
