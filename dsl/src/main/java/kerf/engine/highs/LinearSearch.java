package kerf.engine.highs;

import java.util.List;
import kerf.engine.glpk.Basis;
import kerf.engine.highs.wire.Report;
import kerf.engine.highs.wire.Report.Status;
import kerf.engine.ledger.Ledger;
import kerf.engine.problem.Evidence;
import kerf.engine.problem.Prices;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Verifier;
import org.jspecify.annotations.Nullable;

/** Solves the relaxation on HiGHS, again for each round of generators' rows, and believes what has evidence. */
final class LinearSearch {
    /** The last basis, with the written rows after the problem's own. */
    @Nullable
    Basis basis;

    /** The last optimum and its prices. */
    double @Nullable [] point;

    @Nullable
    Prices prices;

    /** The proof of infeasibility, if it needs no written row. */
    double @Nullable [] farkas;

    private final Problem problem;
    private final Problem original;
    private final Ledger ledger;
    private final Scrutiny scrutiny;
    private final Claim claim;

    LinearSearch(Problem problem, Problem original, Ledger ledger, Scrutiny scrutiny, Claim claim) {
        this.problem = problem;
        this.original = original;
        this.ledger = ledger;
        this.scrutiny = scrutiny;
        this.claim = claim;
    }

    /** A verdict that lacks evidence is sought once more with finer tolerances, and is then a failure. */
    Status run() {
        List<String> options = List.of();
        for (int round = 0; ; round++) {
            int written = scrutiny.written.count();
            Status status = solve(scrutiny.written.in(problem), options, round);
            if (scrutiny.written.count() == written) {
                if (status != Status.FAILED || !options.isEmpty()) {
                    return status;
                }
                options = Scrutiny.STRICT;
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // A ray for any other problem has other rows.
    private Status solve(Problem posed, List<String> options, int round) {
        Translation translation = new Translation(posed);
        int ownRows = problem.rows().count();
        int[] from = basis == null
                ? new int[0]
                : Bases.forHighs(basis, posed.columns(), ownRows, posed.rows().count() - ownRows);
        Report.Verdict verdict = Call.run(translation.linear(options, from), ledger.clock(), claim, null);
        if (verdict.status() == Status.INFEASIBLE && isInfeasible(posed, translation.multipliers(verdict.ray()))) {
            farkas = posed == problem ? translation.multipliers(verdict.ray()) : null;
            claim.raise(Double.POSITIVE_INFINITY, 0);
            return Status.INFEASIBLE;
        } else if (verdict.status() == Status.UNBOUNDED
                && verdict.ray().length > 0
                && Evidence.provesUnbounded(posed, verdict.ray())) {
            // A switch may stop the ray.
            return problem.switches().isEmpty() && hasPoint(posed, verdict.values()) ? Status.UNBOUNDED : Status.FAILED;
        } else if (verdict.status() != Status.SOLVED || verdict.values().length == 0) {
            return Status.FAILED;
        }
        double[] x = tidied(verdict.values());
        double[] duals = translation.multipliers(verdict.duals());
        basis = verdict.basis().length == 0 ? null : Bases.forGlpk(verdict.basis(), posed.columns(), ownRows);
        if (Verifier.checkRows(posed, x) != null || !Evidence.provesOptimal(posed, x, duals)) {
            return Status.FAILED;
        }
        point = x;
        prices = new Prices(duals, translation.reducedCosts(verdict.reducedCosts()));
        claim.raise(posed.objective(x), 0);
        return examine(x, round);
    }

    private static boolean isInfeasible(Problem posed, double[] multipliers) {
        return multipliers.length > 0 && Evidence.provesInfeasible(posed, multipliers);
    }

    private Status examine(double[] x, int round) {
        if (isWhole(x)) {
            return scrutiny.consider(x) ? Status.SOLVED : Status.FAILED;
        }
        int written = scrutiny.written.count();
        scrutiny.written.addAll(ledger.pool().requiredViolatedBy(x));
        if (scrutiny.written.count() == written) {
            scrutiny.isCutOff(x, false, round);
        }
        if (scrutiny.written.count() == written
                && !problem.hasIntegers()
                && !ledger.clock().isStopped()) {
            scrutiny.accept(x);
        }
        return Status.SOLVED;
    }

    /** A ray shows that the objective has no end only if there is a point to follow it from. */
    private boolean hasPoint(Problem posed, double[] known) {
        if (known.length > 0 && Verifier.checkRows(posed, tidied(known)) == null) {
            return true;
        }
        Translation anyPoint = new Translation(posed.minimizing(new double[posed.columns()]));
        double[] found = Call.run(anyPoint.linear(List.of(), new int[0]), ledger.clock(), claim, null)
                .values();
        return found.length > 0 && Verifier.checkRows(posed, tidied(found)) == null;
    }

    /** Only rounding errors go: a relaxation must keep a small value that is real, such as a binary's under a big M. */
    private double[] tidied(double[] raw) {
        double[] x = new double[raw.length];
        for (int j = 0; j < x.length; j++) {
            double whole = Math.rint(raw[j]);
            double value = original.integer()[j] && Math.abs(raw[j] - whole) <= 1e-13 ? whole : raw[j];
            x[j] = problem.clamp(j, value) + 0.0;
        }
        return x;
    }

    private boolean isWhole(double[] x) {
        for (int j = 0; j < x.length; j++) {
            if (original.integer()[j] && x[j] != Math.rint(x[j])) {
                return false;
            }
        }
        return true;
    }
}
