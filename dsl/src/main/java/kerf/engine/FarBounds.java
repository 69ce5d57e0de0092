package kerf.engine;

import kerf.engine.ledger.Ending;
import kerf.engine.problem.Problem;

/**
 * Bounds such as 1e15, which people write for "none". The simplex method leaves columns resting on them, where rounding
 * swallows whole rows. So a problem is first solved without them, and that is its outcome unless they turn out to bind.
 */
final class FarBounds {
    private static final double FAR = 1e11;

    private FarBounds() {}

    static boolean areIn(Problem problem) {
        for (int j = 0; j < problem.columns(); j++) {
            if (isFar(-problem.lower()[j]) || isFar(problem.upper()[j])) {
                return true;
            }
        }
        return false;
    }

    static Problem dropped(Problem problem) {
        double[] lower = problem.lower().clone();
        double[] upper = problem.upper().clone();
        for (int j = 0; j < lower.length; j++) {
            lower[j] = isFar(-lower[j]) ? Double.NEGATIVE_INFINITY : lower[j];
            upper[j] = isFar(upper[j]) ? Double.POSITIVE_INFINITY : upper[j];
        }
        return problem.withBounds(lower, upper);
    }

    /** Whether the outcome without the far bounds holds with them. */
    static boolean allow(Problem problem, Outcome outcome) {
        double[] x = outcome.values();
        for (int j = 0; x != null && j < x.length; j++) {
            if (x[j] < problem.lower()[j] || x[j] > problem.upper()[j]) {
                return false;
            }
        }
        return outcome.ending() != Ending.UNBOUNDED
                && outcome.ending() != Ending.NEEDS_BOUND
                && outcome.ending() != Ending.NUMERICAL_TROUBLE;
    }

    private static boolean isFar(double outward) {
        return outward >= FAR && outward < Double.POSITIVE_INFINITY;
    }
}
