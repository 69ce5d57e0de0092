package kerf.format.programme;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import kerf.format.programme.Programme.Column;
import kerf.format.programme.Programme.Row;

/** Finds bounds that a single row implies, for columns that are better off with finite ones. */
public final class ImpliedBounds {
    /** One side of a column, whose bound follows from a row. */
    public record Bound(int column, boolean isUpper, int row) {}

    private final Programme programme;
    private final BitSet wanted;
    private final List<Bound> found = new ArrayList<>();

    private ImpliedBounds(Programme programme, BitSet wanted) {
        this.programme = programme;
        this.wanted = wanted;
    }

    /** Replaces the infinite bounds of the wanted columns where it can, and says which it has. */
    public static List<Bound> fill(Programme programme, BitSet wanted) {
        ImpliedBounds bounds = new ImpliedBounds(programme, wanted);
        for (int i = 0; !wanted.isEmpty() && i < programme.rows.size(); i++) {
            Row row = programme.rows.get(i);
            if (row.indicator == null) {
                bounds.fill(i, 1, row.upper);
                bounds.fill(i, -1, -row.lower);
            }
        }
        return bounds.found;
    }

    // In sign * row <= limit, no term can exceed the limit less the least of all the others.
    private void fill(int index, double sign, double limit) {
        Row row = programme.rows.get(index);
        double room = limit;
        int unlimited = 0;
        for (int k = 0; k < row.size; k++) {
            double least = least(sign * row.values[k], programme.columns.get(row.columns[k]));
            room -= Double.isFinite(least) ? least : 0;
            unlimited += Double.isFinite(least) ? 0 : 1;
        }
        for (int k = 0; unlimited <= 1 && k < row.size; k++) {
            Column column = programme.columns.get(row.columns[k]);
            double value = sign * row.values[k];
            double near = value > 0 ? column.lower : column.upper;
            double far = value > 0 ? column.upper : column.lower;
            double bound = (Double.isFinite(near) ? near : 0) + room / value;
            boolean othersAreLimited = unlimited == (Double.isFinite(near) ? 0 : 1);
            if (wanted.get(column.index) && othersAreLimited && Double.isInfinite(far) && Double.isFinite(bound)) {
                column.upper = value > 0 ? bound : column.upper;
                column.lower = value > 0 ? column.lower : bound;
                found.add(new Bound(column.index, value > 0, index));
            }
        }
    }

    private static double least(double value, Column column) {
        return value == 0 ? 0 : value * (value > 0 ? column.lower : column.upper);
    }
}
