package kerf.engine.problem;

/** A matrix by columns. Column {@code j} owns the entries from {@code start(j)} up to {@code end(j)}. */
public final class Columns {
    private final int[] starts;
    private final int[] rows;
    private final double[] values;

    /** Transposes some rows. */
    public Columns(Rows source, int columns) {
        starts = new int[columns + 2];
        rows = new int[source.entries()];
        values = new double[rows.length];
        for (int entry = 0; entry < rows.length; entry++) {
            starts[source.column(entry) + 2]++;
        }
        for (int j = 2; j < starts.length; j++) {
            starts[j] += starts[j - 1];
        }
        for (int i = 0; i < source.count(); i++) {
            for (int entry = source.start(i); entry < source.end(i); entry++) {
                int place = starts[source.column(entry) + 1]++;
                rows[place] = i;
                values[place] = source.value(entry);
            }
        }
    }

    /** The first entry of a column. */
    public int start(int column) {
        return starts[column];
    }

    /** One past the last entry of a column. */
    public int end(int column) {
        return starts[column + 1];
    }

    /** The number of entries in a column. */
    public int length(int column) {
        return starts[column + 1] - starts[column];
    }

    /** The row of an entry. */
    public int row(int entry) {
        return rows[entry];
    }

    /** The coefficient of an entry. */
    public double value(int entry) {
        return values[entry];
    }
}
