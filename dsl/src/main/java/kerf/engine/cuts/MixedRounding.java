package kerf.engine.cuts;

import kerf.engine.ledger.Work;
import kerf.engine.problem.Ints;

/** Mixed-integer rounding of a knapsack, with the divisor and the complemented integers that cut deepest. */
final class MixedRounding {
    private static final int DIVISORS = 6;
    private static final int FLIPS = 8;
    /** Nearer to a whole number than this, the right side gives a cut of no depth or of wild entries. */
    private static final double LEAST_FRACTION = 0.01;

    private static final double LARGEST_QUOTIENT = 1e6;

    private MixedRounding() {}

    /** Offers the knapsack its best rounding. {@code inside} lists the integers that are off their bounds. */
    static void offer(Knapsack knapsack, Ints inside, Work work) {
        double[] tried = new double[DIVISORS];
        int count = 0;
        double divisor = 0;
        double deepest = 0;
        for (int k = 0; k < inside.size() && count < DIVISORS; k++) {
            double candidate = Math.abs(knapsack.weights[inside.get(k)]);
            if (candidate > 1e-6 && !isAmong(candidate, tried)) {
                tried[count++] = candidate;
                double depth = depth(knapsack, candidate, work);
                divisor = depth > deepest ? candidate : divisor;
                deepest = Math.max(deepest, depth);
            }
        }
        if (divisor == 0) {
            return;
        }
        for (double part = divisor / 2, last = divisor / 8; part >= last; part /= 2) {
            double depth = depth(knapsack, part, work);
            divisor = depth > deepest ? part : divisor;
            deepest = Math.max(deepest, depth);
        }
        for (int k = 0; k < Math.min(inside.size(), FLIPS); k++) {
            if (knapsack.ranges[inside.get(k)] < LARGEST_QUOTIENT) {
                knapsack.flip(inside.get(k));
                double depth = depth(knapsack, divisor, work);
                if (depth <= deepest) {
                    knapsack.flip(inside.get(k));
                }
                deepest = Math.max(deepest, depth);
            }
        }
        if (depth(knapsack, divisor, work) > 0) {
            double right = knapsack.capacity / divisor;
            knapsack.offer(Math.floor(right), 1 / (divisor * (1 - (right - Math.floor(right)))));
        }
    }

    private static boolean isAmong(double value, double[] known) {
        for (double other : known) {
            if (Math.abs(other - value) <= 1e-9 * value) {
                return true;
            }
        }
        return false;
    }

    /** Writes the cut for one divisor as the knapsack's trial, and returns how far it is from the point. */
    private static double depth(Knapsack knapsack, double divisor, Work work) {
        double right = knapsack.capacity / divisor;
        double fraction = right - Math.floor(right);
        if (fraction < LEAST_FRACTION
                || fraction > 1 - LEAST_FRACTION
                || knapsack.magnitude > LARGEST_QUOTIENT * divisor) {
            return 0;
        }
        work.add(20 + 6L * knapsack.size);
        double factor = 1 / (divisor * (1 - fraction));
        double excess = -Math.floor(right) - factor * knapsack.real;
        double squares = factor * factor * knapsack.realSquares;
        for (int k = 0; k < knapsack.size; k++) {
            double quotient = knapsack.weights[k] / divisor;
            double whole = Math.floor(quotient + 1e-12 * Math.abs(quotient));
            // Measured from above, so that a tiny negative weight keeps its digits.
            double weight = Math.max(whole, whole + 1 - (whole + 1 - quotient) / (1 - fraction));
            knapsack.trial[k] = weight;
            excess += weight * knapsack.values[k];
            squares += weight * weight;
        }
        return squares == 0 ? 0 : excess / Math.sqrt(squares);
    }
}
