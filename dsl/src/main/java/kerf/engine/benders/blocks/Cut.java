package kerf.engine.benders.blocks;

/**
 * A linear function of the master's columns. An optimality cut says that a group of blocks costs at least this much, and
 * a feasibility cut that the function is at most zero.
 *
 * @param group the group whose cost it bounds, or {@link #FEASIBILITY}
 */
public record Cut(int group, int[] columns, double[] slopes, double constant) {
    /** Stands for the group in a feasibility cut. */
    public static final int FEASIBILITY = -1;

    /** Whether it bounds a cost. */
    public boolean isOptimality() {
        return group != FEASIBILITY;
    }

    /** The function's value at a point. */
    public double at(double[] y) {
        double sum = constant;
        for (int k = 0; k < columns.length; k++) {
            sum += slopes[k] * y[columns[k]];
        }
        return sum;
    }

    /** The size of the largest slope. */
    public double steepest() {
        double steepest = 0;
        for (double slope : slopes) {
            steepest = Math.max(steepest, Math.abs(slope));
        }
        return steepest;
    }
}
