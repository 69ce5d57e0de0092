package kerf.engine.problem;

import java.util.Arrays;
import java.util.List;

/**
 * Rows {@code lower <= sum(value * x[column]) <= upper} in compressed sparse form. Row {@code i} owns the entries from
 * {@code start(i)} up to {@code end(i)}. A row names a column at most once, and a missing bound is infinite.
 */
public final class Rows {
    private int count;
    private int[] starts = new int[9];
    private double[] lowers = new double[8];
    private double[] uppers = new double[8];
    private int[] columns = new int[0];
    private double[] values = new double[0];
    private boolean ownsEntries;

    /** Makes an empty set of rows. */
    public Rows() {}

    /** The number of rows. */
    public int count() {
        return count;
    }

    /** The number of entries in all rows. */
    public int entries() {
        return starts[count];
    }

    /** The first entry of a row. */
    public int start(int row) {
        return starts[row];
    }

    /** One past the last entry of a row. */
    public int end(int row) {
        return starts[row + 1];
    }

    /** The column of an entry. */
    public int column(int entry) {
        return columns[entry];
    }

    /** The coefficient of an entry. */
    public double value(int entry) {
        return values[entry];
    }

    /** The lower bound of a row. */
    public double lower(int row) {
        return lowers[row];
    }

    /** The upper bound of a row. */
    public double upper(int row) {
        return uppers[row];
    }

    /** Replaces the bounds of a row. */
    public void setBounds(int row, double lower, double upper) {
        lowers[row] = lower;
        uppers[row] = upper;
    }

    /** Appends a row made of the first {@code length} entries of the arrays, and returns its number. */
    public int add(int[] rowColumns, double[] rowValues, int length, double lower, double upper) {
        return append(rowColumns, rowValues, 0, length, lower, upper);
    }

    /** Appends a row, and returns its number. */
    public int add(Row row) {
        return append(row.columns(), row.values(), 0, row.columns().length, row.lower(), row.upper());
    }

    /** Appends rows, in order. */
    public void addAll(List<Row> more) {
        for (Row row : more) {
            add(row);
        }
    }

    /** Appends a row of another set, and returns its number. */
    public int add(Rows source, int row) {
        int from = source.start(row);
        return append(
                source.columns, source.values, from, source.end(row) - from, source.lower(row), source.upper(row));
    }

    /** A copy of one row. */
    public Row row(int row) {
        return new Row(
                Arrays.copyOfRange(columns, start(row), end(row)),
                Arrays.copyOfRange(values, start(row), end(row)),
                lowers[row],
                uppers[row]);
    }

    /** The value of a row's left side at a point. */
    public double activity(int row, double[] x) {
        double sum = 0;
        for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
            sum += values[entry] * x[columns[entry]];
        }
        return sum;
    }

    /** The size of a row's largest entry. */
    public double largest(int row) {
        double largest = 0;
        for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
            double size = Math.abs(values[entry]);
            largest = size > largest ? size : largest;
        }
        return largest;
    }

    /** Deletes the first {@code length} of these rows, which are in order. No copy made since they were added survives it. */
    public void remove(int[] rows, int length) {
        reserve(0);
        int kept = rows[0];
        for (int i = kept, k = 0, from = starts[kept]; i < count; i++) {
            int size = starts[i + 1] - from;
            if (k < length && rows[k] == i) {
                k++;
            } else {
                System.arraycopy(columns, from, columns, starts[kept], size);
                System.arraycopy(values, from, values, starts[kept], size);
                setBounds(kept, lowers[i], uppers[i]);
                starts[kept + 1] = starts[kept] + size;
                kept++;
            }
            from += size;
        }
        count = kept;
    }

    /** An independent copy, in time proportional to the number of rows. */
    public Rows copy() {
        Rows copy = new Rows();
        copy.count = count;
        copy.starts = Arrays.copyOf(starts, count + 1);
        copy.lowers = Arrays.copyOf(lowers, count);
        copy.uppers = Arrays.copyOf(uppers, count);
        // Entries can be shared: the copy's first append reallocates them.
        copy.columns = columns;
        copy.values = values;
        return copy;
    }

    /** Makes room for some more entries. */
    public void reserve(int more) {
        int used = starts[count];
        if (used + more > columns.length || !ownsEntries) {
            int capacity = Math.max(used + more, used + used / 2 + 16);
            columns = Arrays.copyOf(columns, capacity);
            values = Arrays.copyOf(values, capacity);
            ownsEntries = true;
        }
    }

    private int append(int[] fromColumns, double[] fromValues, int from, int length, double lower, double upper) {
        int used = starts[count];
        if (count == lowers.length) {
            lowers = Arrays.copyOf(lowers, 2 * count + 8);
            uppers = Arrays.copyOf(uppers, 2 * count + 8);
            starts = Arrays.copyOf(starts, 2 * count + 9);
        }
        reserve(length);
        System.arraycopy(fromColumns, from, columns, used, length);
        System.arraycopy(fromValues, from, values, used, length);
        setBounds(count, lower, upper);
        starts[count + 1] = used + length;
        return count++;
    }
}
