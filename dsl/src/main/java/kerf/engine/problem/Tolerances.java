package kerf.engine.problem;

/** What counts as whole, as satisfied and as equally good, in the user's own units. */
public final class Tolerances {
    /** A value this close to a whole number is rounded, and the rounded point is then checked. */
    public static final double INTEGRALITY = 1e-6;

    /** A node is dropped unless it could beat the incumbent by this relative amount. */
    public static final double PRUNING = 1e-10;

    /** The most, relatively, by which checking a point may worsen it for its node to count as solved. */
    public static final double OPTIMALITY = 1e-9;

    private static final double ABSOLUTE = 1e-6;
    private static final double BOUND_NOISE = 1e-9;
    private static final double CONTINUOUS_NOISE = 1e-10;
    private static final double ROUNDING_NOISE = 1e-14;
    private static final double LARGEST_NOISE = 1e-4;
    private static final double EXACT_SUMS = 0x1p53;

    private Tolerances() {}

    /** Whether a value lies beyond a column's bounds. */
    public static boolean isOutside(double value, double lower, double upper) {
        return Math.max(lower - value, value - upper) > ABSOLUTE + CONTINUOUS_NOISE * Math.abs(value);
    }

    /** Whether a value is too far from a whole number to be taken for one in a point that the user supplies. */
    public static boolean isFractional(double value) {
        return Math.abs(value - Math.rint(value)) > INTEGRALITY;
    }

    /**
     * Whether a point breaks a row. The allowance shrinks with a row of small coefficients, and grows with large terms
     * only as far as arithmetic requires: hardly at all for whole columns, which are exact.
     */
    public static boolean isViolated(Row row, double[] x, boolean[] integer) {
        double excess = row.excess(x);
        if (excess <= 0) {
            return false;
        }
        double largest = row.largest();
        return !(excess <= ABSOLUTE * (largest == 0 ? 1e-3 : Math.min(1, largest)) + noise(row, x, integer));
    }

    /** Huge terms that cancel, as at a pair of loose bounds, must not hide a row's small difference. */
    private static double noise(Row row, double[] x, boolean[] integer) {
        double size = 0;
        double realSize = 0;
        double realSum = 0;
        double realWeight = 0;
        boolean isWhole = true;
        for (int k = 0; k < row.columns().length; k++) {
            int j = row.columns()[k];
            double weight = Math.abs(row.values()[k]);
            size += weight * Math.abs(x[j]);
            if (!integer[j] || x[j] != Math.rint(x[j])) {
                realSize += weight * Math.abs(x[j]);
                realSum += row.values()[k] * x[j];
                realWeight += x[j] == 0 ? 0 : weight;
            }
            isWhole &= weight == Math.rint(weight);
        }
        double left = Math.abs(row.activity(x));
        boolean isExact = isWhole && realSize == 0 && size < EXACT_SUMS;
        return ROUNDING_NOISE * (isExact ? left : size)
                + Math.min(
                        CONTINUOUS_NOISE * realSize, CONTINUOUS_NOISE * Math.abs(realSum) + LARGEST_NOISE * realWeight);
    }

    /** Whether a point breaks one row of a set. */
    public static boolean isViolated(Rows rows, int row, double[] x, boolean[] integer) {
        double activity = rows.activity(row, x);
        return !(activity >= rows.lower(row) && activity <= rows.upper(row)) && isViolated(rows.row(row), x, integer);
    }

    /** The least whole number that a lower bound allows. */
    public static double roundUp(double lower) {
        return Math.ceil(lower - BOUND_NOISE) + 0.0;
    }

    /** The greatest whole number that an upper bound allows. */
    public static double roundDown(double upper) {
        return Math.floor(upper + BOUND_NOISE);
    }
}
