package kerf.format.programme;

import java.util.BitSet;
import kerf.format.programme.Programme.Column;
import kerf.format.programme.Programme.Row;

/** Finds bounds that a single row implies, for columns that need finite ones. */
public final class ImpliedBounds {
    private ImpliedBounds() {}

    /** Replaces the infinite bounds of the wanted columns where it can. */
    public static void fill(Programme programme, BitSet wanted) {
        for (int i = 0; !wanted.isEmpty() && i < programme.rows.size(); i++) {
            Row row = programme.rows.get(i);
            if (row.indicator == null) {
                fill(programme, wanted, row, 1, row.upper);
                fill(programme, wanted, row, -1, -row.lower);
            }
        }
    }

    // In sign * row <= limit, no term can exceed the limit less the least of all the others.
    private static void fill(Programme programme, BitSet wanted, Row row, double sign, double limit) {
        double room = limit;
        for (int k = 0; k < row.size; k++) {
            room -= least(sign * row.values[k], programme.columns.get(row.columns[k]));
        }
        for (int k = 0; Double.isFinite(room) && k < row.size; k++) {
            Column column = programme.columns.get(row.columns[k]);
            double value = sign * row.values[k];
            if (!wanted.get(column.index) || !Double.isFinite(room / value)) {
                continue;
            }
            if (value > 0 && Double.isInfinite(column.upper)) {
                column.upper = column.lower + room / value;
            } else if (value < 0 && Double.isInfinite(column.lower)) {
                column.lower = column.upper + room / value;
            }
        }
    }

    private static double least(double value, Column column) {
        return value == 0 ? 0 : value * (value > 0 ? column.lower : column.upper);
    }
}
