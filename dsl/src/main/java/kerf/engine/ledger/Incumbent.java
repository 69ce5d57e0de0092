package kerf.engine.ledger;

import kerf.engine.problem.Problem;
import kerf.engine.problem.Tolerances;
import org.jspecify.annotations.Nullable;

/** The best verified solution, and what follows from it. Values here are minimised and leave out the constant. */
public final class Incumbent {
    private final Problem original;
    private final double gap;
    private final Tally tally;
    /** Every solution's value is a multiple of this, if it is not zero. */
    private final double step;

    private double @Nullable [] values;
    private double value = Double.POSITIVE_INFINITY;
    /** Solutions from this value up may have been discarded to meet the gap, so no bound may claim more. */
    private double conceded = Double.POSITIVE_INFINITY;

    Incumbent(Problem original, boolean relaxed, double gap, Tally tally) {
        this.original = original;
        this.gap = gap;
        this.tally = tally;
        this.step = relaxed ? 0 : original.step();
    }

    /** The relative gap that is good enough. */
    public double gap() {
        return gap;
    }

    /** The solution, which must not be changed. */
    public synchronized double @Nullable [] values() {
        return values;
    }

    /** Its value; infinite if there is none. */
    public synchronized double value() {
        return value;
    }

    /** Keeps a verified point if it is the best so far. */
    public void offer(double[] x) {
        offer(x, "search");
    }

    /** The same, with the name of the part that found it. */
    public synchronized void offer(double[] x, String finder) {
        double candidate = original.minimised(x);
        if (candidate < value) {
            value = candidate;
            values = x;
            tally.improved(candidate, finder);
        }
    }

    /** The value to beat, given the gap. Asking concedes whatever lies between it and the incumbent. */
    public synchronized double cutoffWithinGap() {
        conceded = Math.min(conceded, gapThreshold());
        return conceded;
    }

    /** The value to beat, without conceding any more than has been already. */
    public synchronized double cutoff() {
        return Math.min(value, conceded);
    }

    /** Whether nothing with this bound can beat the cutoff. */
    public synchronized boolean excludes(double bound) {
        return values != null && rounded(bound) >= cutoff() - Tolerances.PRUNING * Math.abs(value);
    }

    /** Whether a bound on the whole problem makes the solution good enough. */
    public synchronized boolean isWithinGap(double bound) {
        return values != null && rounded(bound) >= gapThreshold();
    }

    /** The bound on the whole problem, given a bound on what is still open. */
    public synchronized double bound(double open) {
        double bound = rounded(Math.min(open, conceded));
        return values != null && bound >= value - Tolerances.PRUNING * Math.abs(value) ? value : bound;
    }

    private double gapThreshold() {
        // A hair less than the gap, so that rounding cannot report more than was asked for.
        return values == null ? value : value - gap * (1 - 1e-6) * Math.abs(original.inUserTerms(value));
    }

    private double rounded(double bound) {
        if (step == 0 || Double.isInfinite(bound)) {
            return bound;
        }
        double steps = bound / step;
        double multiple = step * Math.ceil(steps - 1e-3 - 1e-9 * Math.abs(steps));
        // A bound that lies above a multiple by rounding alone may lie above the optimum.
        return bound - multiple > 1e-12 * Math.abs(bound) ? bound : multiple;
    }
}
