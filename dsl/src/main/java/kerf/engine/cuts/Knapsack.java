package kerf.engine.cuts;

import kerf.engine.ledger.Part;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Sum;

/**
 * An inequality {@code sum(weight * z) <= capacity + s} on integers {@code z} and a real {@code s}, all from zero up, with a
 * point. It keeps the deepest cut that is offered for it.
 */
final class Knapsack {
    private static final double LEAST_DEPTH = 1e-4;
    private static final boolean USES_COVERS = Part.isOn("covers");

    final double[] weights;
    final double[] values;
    final double[] ranges;
    /** Where a rounding writes the cut that it offers. */
    final double[] trial;

    int size;
    double capacity;
    /** The size of the terms that have gone into the capacity, which tells its rounding error. */
    double magnitude;

    double real;
    double realSquares;

    private final int[] variables;
    /** Each variable is {@code origin + direction * z}. */
    private final double[] origins;

    private final int[] directions;
    private final double[] cut;
    private double cutLimit;
    private double realFactor;
    private double depth;

    Knapsack(int most) {
        weights = new double[most];
        values = new double[most];
        ranges = new double[most];
        trial = new double[most];
        variables = new int[most];
        origins = new double[most];
        directions = new int[most];
        cut = new double[most];
    }

    /** Empties it, for an inequality that was added up from terms of some size. */
    void clear(double termSize) {
        size = 0;
        capacity = 0;
        magnitude = termSize;
        real = 0;
        realSquares = 0;
    }

    /** Moves a constant term to the right. */
    void take(double term) {
        capacity -= term;
        magnitude += Math.abs(term);
    }

    /** Adds an integer, measured from its nearer bound. */
    void add(int variable, double weight, double value, double lower, double upper) {
        if (weight != 0) {
            directions[size] = value - lower <= upper - value ? 1 : -1;
            origins[size] = directions[size] > 0 ? lower : upper;
            variables[size] = variable;
            weights[size] = directions[size] * weight;
            values[size] = Math.max(0, directions[size] * (value - origins[size]));
            ranges[size] = upper - lower;
            take(weight * origins[size++]);
        }
    }

    void addReal(double weight, double value) {
        real += weight * value;
        realSquares += weight * weight;
    }

    /** Measures an integer from its other bound. */
    void flip(int k) {
        take(weights[k] * ranges[k]);
        origins[k] += directions[k] * ranges[k];
        directions[k] = -directions[k];
        weights[k] = -weights[k];
        values[k] = ranges[k] - values[k];
    }

    /** Looks for a cut, and returns whether it found one. */
    boolean round(Work work) {
        depth = LEAST_DEPTH;
        capacity += 1e-14 * magnitude;
        Ints inside = new Ints();
        for (int k = 0; k < size; k++) {
            if (values[k] > 1e-6 && values[k] < ranges[k] - 1e-6) {
                inside.add(k);
            }
        }
        if (inside.size() > 0) {
            MixedRounding.offer(this, inside, work);
            if (USES_COVERS) {
                LiftedCover.offer(this, work);
            }
        }
        return depth > LEAST_DEPTH;
    }

    /** Keeps {@code sum(trial * z) <= limit + factor * s} if it is the deepest cut so far. */
    void offer(double limit, double factor) {
        double excess = -limit - factor * real;
        double squares = factor * factor * realSquares;
        for (int k = 0; k < size; k++) {
            excess += trial[k] * values[k];
            squares += trial[k] * trial[k];
        }
        if (excess > depth * Math.sqrt(squares) && squares > 0) {
            depth = excess / Math.sqrt(squares);
            realFactor = factor;
            cutLimit = limit;
            for (int k = 0; k < size; k++) {
                cut[k] = trial[k] * directions[k];
                cutLimit += cut[k] * origins[k];
            }
        }
    }

    /** Adds the cut's integer terms to a sum, and returns its limit. */
    double writeCut(Sum sum) {
        for (int k = 0; k < size; k++) {
            sum.add(variables[k], cut[k]);
        }
        return cutLimit;
    }

    /** The cut's factor on {@code s}. */
    double realFactor() {
        return realFactor;
    }
}
