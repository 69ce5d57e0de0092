package kerf.engine.problem;

/** Finds the unit of which some numbers are whole multiples. */
public final class Multiples {
    private static final double LARGEST = 1e15;
    private static final int[] DENOMINATORS = {1, 2, 4, 10, 100, 1000};

    private Multiples() {}

    /** The greatest common divisor of whole numbers or short decimals; zero if they are neither, or all zero. */
    public static double commonDivisor(double[] values) {
        for (int denominator : DENOMINATORS) {
            long divisor = commonDivisor(values, denominator);
            if (divisor >= 0) {
                return (double) divisor / denominator;
            }
        }
        return 0;
    }

    private static long commonDivisor(double[] values, int denominator) {
        long divisor = 0;
        for (double value : values) {
            double size = Math.abs(value);
            double whole = Math.rint(size * denominator);
            if (whole / denominator != size || whole > LARGEST) {
                return -1;
            }
            for (long other = divisor == 1 ? 0 : (long) whole; other != 0; ) {
                long remainder = divisor % other;
                divisor = other;
                other = remainder;
            }
        }
        return divisor;
    }
}
