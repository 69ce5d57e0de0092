package kerf.engine;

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
}
