package kerf.engine.problem;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** One row {@code lower <= sum(values[k] * x[columns[k]]) <= upper}, whose columns are distinct. */
public record Row(int[] columns, double[] values, double lower, double upper) {
    /** The value of the left side at a point. */
    public double activity(double[] x) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += values[k] * x[columns[k]];
        }
        return sum;
    }

    /** How far a point lies outside the bounds; negative inside them. */
    public double excess(double[] x) {
        double activity = activity(x);
        return Math.max(lower - activity, activity - upper);
    }

    /** The size of the largest entry. */
    public double largest() {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** The row without some of its entries, whose columns are taken at their most permissive bounds, which are finite. */
    public Row without(IntPredicate entry, Problem problem) {
        int[] keptColumns = new int[columns.length];
        double[] keptValues = new double[columns.length];
        int length = 0;
        double least = 0;
        double most = 0;
        for (int k = 0; k < columns.length; k++) {
            int j = columns[k];
            if (entry.test(k)) {
                least += Math.min(values[k] * problem.lower()[j], values[k] * problem.upper()[j]);
                most += Math.max(values[k] * problem.lower()[j], values[k] * problem.upper()[j]);
            } else {
                keptColumns[length] = j;
                keptValues[length++] = values[k];
            }
        }
        return new Row(
                Arrays.copyOf(keptColumns, length), Arrays.copyOf(keptValues, length), lower - most, upper - least);
    }
}
