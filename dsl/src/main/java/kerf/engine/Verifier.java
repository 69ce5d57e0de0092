package kerf.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks points against the problem as the user wrote it: unscaled, and untouched by presolving. */
final class Verifier {
    private Verifier() {}

    /** Moves values that are within tolerance of a bound or a whole number onto it, and refuses any others. */
    static @Nullable Refusal snap(Problem problem, double[] x) {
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

    static @Nullable Refusal checkRows(Problem problem, double[] x) {
        Rows rows = problem.rows();
        for (int i = 0; i < rows.count(); i++) {
            if (Tolerances.isViolated(rows, i, x, problem.integer())) {
                return new Refusal(Refusal.Kind.ROW, i, rows.activity(i, x), null);
            }
        }
        return null;
    }

    /** Checks a snapped point against rows, pool and separators. The verdict is void if the clock has stopped. */
    static @Nullable Refusal check(Run run, double[] x) {
        Refusal refusal = checkRows(run.original, x);
        if (refusal != null) {
            return refusal;
        }
        List<CutPool.Entry> pooled = run.pool.requiredViolatedBy(x);
        FoundRow found = pooled.isEmpty() ? new Separation(run, Node.checking(run, x)).witness : pooled.get(0).found;
        return found == null
                ? null
                : new Refusal(
                        Refusal.Kind.LAZY_ROW, found.separator(), found.row().activity(x), found.row());
    }
}
