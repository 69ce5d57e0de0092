package kerf.engine.highs;

import java.util.List;
import kerf.engine.highs.wire.Report;
import kerf.engine.ledger.CutPool;
import kerf.engine.ledger.Ledger;
import kerf.engine.plugins.Node;
import kerf.engine.plugins.Referee;
import kerf.engine.plugins.Separation;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Rows;
import kerf.engine.problem.Tolerances;
import kerf.engine.problem.Verifier;
import org.jspecify.annotations.Nullable;

/** Turns HiGHS's points into solutions in the ledger, or into the lazy rows that they break. */
final class Scrutiny {
    static final List<String> STRICT =
            List.of("primal_feasibility_tolerance=1e-10", "dual_feasibility_tolerance=1e-10");

    /** A row that is off by more than this fraction of its terms would show in the digits of an answer. */
    private static final double NOISE = 1e-11;

    final WrittenRows written = new WrittenRows();

    private final Referee referee;
    private final Ledger ledger;
    private final Claim claim;
    private volatile double @Nullable [] lastFound;

    Scrutiny(Referee referee, Ledger ledger, Claim claim) {
        this.referee = referee;
        this.ledger = ledger;
        this.claim = claim;
    }

    boolean hasFound(double[] solution) {
        return solution == lastFound;
    }

    /** A point of an integer problem. If it leans on HiGHS's tolerances, its real columns are solved for again. */
    void considerPolished(Problem problem, double[] raw) {
        double[] x = snapped(problem, raw);
        if (isExact(problem, x) || !hasRealChoices(problem)) {
            consider(x);
            return;
        }
        Translation fixed = new Translation(problem.withIntegersFixed(x));
        Report.Verdict verdict = Call.run(fixed.linear(STRICT, new int[0]), ledger.clock(), claim, null);
        if (verdict.values().length == 0 || !consider(snapped(problem, verdict.values()))) {
            consider(x);
        }
    }

    /** Whether a point whose integer columns are whole is a solution. */
    boolean consider(double[] x) {
        if (Verifier.snap(referee.original(), x) != null || Verifier.check(referee.original(), x) != null) {
            return false;
        }
        if (referee.hasLazyRows()) {
            List<CutPool.Entry> pooled = ledger.pool().requiredViolatedBy(x);
            written.addAll(pooled);
            if (!pooled.isEmpty() || isCutOff(x, true, 0) || ledger.clock().isStopped()) {
                return false;
            }
        }
        accept(x);
        return true;
    }

    /** Asks the generators about a point, and writes out the rows that it breaks. */
    boolean isCutOff(double[] x, boolean isWhole, int round) {
        Separation found = referee.ask(new Node(referee.original(), ledger, null, x, isWhole, 0, round));
        written.addAll(found.global());
        for (Row row : found.local()) {
            if (Tolerances.isViolated(row, x, referee.original().integer())) {
                written.addLocal(row);
            }
        }
        return found.witness() != null;
    }

    void accept(double[] x) {
        ledger.incumbent().offer(x, "HiGHS");
        if (ledger.incumbent().values() == x) {
            lastFound = x;
        }
    }

    /** The nearest point within the bounds whose integer columns are whole. */
    static double[] snapped(Problem problem, double[] raw) {
        double[] x = new double[raw.length];
        for (int j = 0; j < x.length; j++) {
            double value = problem.integer()[j] ? Math.rint(raw[j]) : raw[j];
            x[j] = problem.clamp(j, value) + 0.0;
        }
        return x;
    }

    private static boolean hasRealChoices(Problem problem) {
        for (int j = 0; j < problem.columns(); j++) {
            if (!problem.integer()[j] && problem.lower()[j] < problem.upper()[j]) {
                return true;
            }
        }
        return false;
    }

    private static boolean isExact(Problem problem, double[] x) {
        Rows rows = problem.rows();
        for (int i = 0; i < rows.count(); i++) {
            double activity = 0;
            double size = 1;
            for (int entry = rows.start(i); entry < rows.end(i); entry++) {
                double term = rows.value(entry) * x[rows.column(entry)];
                activity += term;
                size += Math.abs(term);
            }
            if (Math.max(rows.lower(i) - activity, activity - rows.upper(i)) > NOISE * size) {
                return false;
            }
        }
        return true;
    }
}
