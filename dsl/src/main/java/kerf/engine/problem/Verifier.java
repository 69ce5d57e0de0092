package kerf.engine.problem;

import org.jspecify.annotations.Nullable;

/** Checks points against the problem as the user wrote it: unscaled, and untouched by presolving. */
public final class Verifier {
    private Verifier() {}

    /** Moves values that are within tolerance of a bound or a whole number onto it, and refuses any others. */
    public static @Nullable Refusal snap(Problem problem, double[] x) {
        for (int j = 0; j < x.length; j++) {
            if (!Double.isFinite(x[j]) || Tolerances.isOutside(x[j], problem.lower()[j], problem.upper()[j])) {
                return new Refusal(Refusal.Kind.BOUND, j, x[j], null);
            }
            if (problem.integer()[j] && Tolerances.isFractional(x[j])) {
                return new Refusal(Refusal.Kind.INTEGRALITY, j, x[j], null);
            }
            double inside = Math.max(problem.lower()[j], Math.min(problem.upper()[j], x[j]));
            x[j] = (problem.integer()[j] ? Math.rint(inside) : inside) + 0.0;
        }
        return null;
    }

    /** The first row that a point breaks, if any. */
    public static @Nullable Refusal checkRows(Problem problem, double[] x) {
        Rows rows = problem.rows();
        for (int i = 0; i < rows.count(); i++) {
            if (Tolerances.isViolated(rows, i, x, problem.integer())) {
                return new Refusal(Refusal.Kind.ROW, i, rows.activity(i, x), null);
            }
        }
        return null;
    }
}
