package kerf.engine.problem;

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

    /** The same left side between other bounds. */
    public Row between(double newLower, double newUpper) {
        return new Row(columns, values, newLower, newUpper);
    }

    /** The ratio of the largest entry to the smallest that is not zero. */
    public double spread() {
        double smallest = Double.POSITIVE_INFINITY;
        for (double value : values) {
            smallest = value == 0 ? smallest : Math.min(smallest, Math.abs(value));
        }
        return Math.max(1, largest() / smallest);
    }
}
