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
            double inside = problem.clamp(j, x[j]);
            x[j] = (problem.integer()[j] ? Math.rint(inside) : inside) + 0.0;
        }
        return null;
    }

    /** Whether some bounds cross, or a row without entries asks for more than zero. */
    public static boolean isPlainlyInfeasible(Problem problem) {
        for (int j = 0; j < problem.columns(); j++) {
            if (problem.lower()[j] > problem.upper()[j]) {
                return true;
            }
        }
        Rows rows = problem.rows();
        for (int i = 0; i < rows.count(); i++) {
            boolean isEmpty = rows.start(i) == rows.end(i);
            if (rows.lower(i) > rows.upper(i)
                    || (isEmpty && Tolerances.isViolated(rows, i, problem.lower(), problem.integer()))) {
                return true;
            }
        }
        return false;
    }

    /** The first switch that a point breaks, if any. */
    public static @Nullable Switch brokenSwitch(Problem problem, double[] x) {
        for (Switch candidate : problem.switches()) {
            if (candidate.isBrokenBy(x, problem.integer())) {
                return candidate;
            }
        }
        return null;
    }

    /** The first row or switch that a point breaks, if any. */
    public static @Nullable Refusal check(Problem problem, double[] x) {
        Refusal refusal = checkRows(problem, x);
        Switch broken = refusal == null ? brokenSwitch(problem, x) : null;
        return broken == null
                ? refusal
                : new Refusal(Refusal.Kind.SWITCH, broken.column(), broken.row().activity(x), broken.row());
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
