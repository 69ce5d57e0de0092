package kerf.engine.glpk;

import kerf.engine.ledger.Clock;
import kerf.engine.problem.Auxiliary;
import kerf.engine.problem.Evidence;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Tolerances;
import kerf.engine.problem.Verifier;
import org.gnu.glpk.GLPK;
import org.jspecify.annotations.Nullable;

/**
 * Solves an {@link Lp}, and gives no verdict whose {@link Evidence} it has not checked. Where GLPK's falls short it tries
 * again: with finer tolerances, by another path, rescaled, and in rational arithmetic.
 */
public final class Simplex {
    /** How a solve ended. */
    public enum Result {
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED,
        /** No point is below the cutoff. */
        CUT_OFF,
        STOPPED,
        FAILED
    }

    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final double BLUR = 1e-6;
    private static final int SMALL = 100;

    private final Lp lp;
    private final Clock clock;
    private final Attempt attempt;
    private final Tableau tableau;
    private double[] certificate = new double[0];
    private Evidence.Bound bound = new Evidence.Bound(-NONE, 0, certificate);

    /** Prepares to solve a problem under a clock. */
    public Simplex(Lp lp, Clock clock) {
        this.lp = lp;
        this.clock = clock;
        this.attempt = new Attempt(lp, clock);
        this.tableau = new Tableau(lp);
    }

    /** Gives a long solve something to do a few times a second. The task must leave this LP alone. */
    public void meanwhile(@Nullable Runnable task) {
        attempt.betweenSlices(task);
    }

    /** After {@link Result#INFEASIBLE}: the proof, as a multiplier for each row, positive on a lower bound. */
    public double[] farkas() {
        return certificate;
    }

    /** After {@link Result#UNBOUNDED}: a direction in which the objective falls for ever. */
    public double[] ray() {
        return certificate;
    }

    /** After {@link Result#OPTIMAL}: what the duals prove. */
    public Evidence.Bound bound() {
        return bound;
    }

    /** Solves from nothing. */
    public Result solveCold() {
        if (isDualFeasibleAtBounds(lp.current)) {
            return resolve();
        }
        GLPK.glp_adv_basis(lp.handle, 0);
        return establish(GLPK.GLP_PRIMAL, NONE);
    }

    /** Solves from a basis that was optimal before the problem changed in some unknown way. */
    public Result solveWarm() {
        if (GLPK.glp_warm_up(lp.handle) != 0) {
            GLPK.glp_std_basis(lp.handle);
            return solveCold();
        }
        return establish(GLPK.glp_get_dual_stat(lp.handle) == GLPK.GLP_FEAS ? GLPK.GLP_DUALP : GLPK.GLP_PRIMAL, NONE);
    }

    /** Solves again after rows were added or bounds tightened. */
    public Result resolve() {
        return resolve(NONE);
    }

    /** The same, but ends as soon as the value is known to reach {@code cutoff}. */
    public Result resolve(double cutoff) {
        return establish(GLPK.GLP_DUALP, cutoff);
    }

    /** A few dual steps, and the value that they reach. That is an estimate, but an infinite one is proved to reach {@code cutoff}. */
    public double probe(int steps, double cutoff) {
        int code = attempt.slice(GLPK.GLP_DUAL, Attempt.Care.USUAL, beyond(cutoff), steps);
        if (code != 0 && code != GLPK.GLP_EITLIM && code != GLPK.GLP_EOBJUL) {
            return -NONE;
        }
        if (code == 0 && lp.status() == Result.INFEASIBLE) {
            return isProved(Result.INFEASIBLE, cutoff, false) ? NONE : -NONE;
        }
        double value = GLPK.glp_get_dual_stat(lp.handle) == GLPK.GLP_FEAS ? lp.objective() : -NONE;
        return value >= cutoff && isProved(Result.CUT_OFF, cutoff, false) ? NONE : value;
    }

    /** After {@link Result#OPTIMAL}: takes the steps that the usual tolerances leave out, until the point passes the verifier. */
    public Result polish() {
        Basis before = lp.basis();
        int code = attempt.slice(GLPK.GLP_PRIMAL, Attempt.Care.FINE, NONE, 100 + lp.rows());
        if (code == 0 && lp.status() == Result.OPTIMAL && isProved(Result.OPTIMAL, NONE, true)) {
            return sharpened(Result.OPTIMAL);
        }
        lp.setBasis(before);
        return sharpened(escalate(run(GLPK.GLP_PRIMAL, Attempt.Care.USUAL), true));
    }

    /** Right after {@link Result#OPTIMAL}: whether rounding is all that is wrong, so that there is nothing to polish. */
    public boolean isCrisp() {
        return Evidence.isCrisp(lp.current, lp.point(), bound);
    }

    private Result establish(int method, double cutoff) {
        Result result = attempt.run(method, Attempt.Care.USUAL, beyond(cutoff));
        if (!isProved(result, cutoff, false)) {
            result = escalate(
                    result == Result.OPTIMAL ? Result.FAILED : run(GLPK.GLP_PRIMAL, Attempt.Care.USUAL), false);
        }
        return sharpened(result);
    }

    /** Where huge terms cancel, a proof in floating point says little. A small LP can afford an exact one. */
    private Result sharpened(Result result) {
        if (result != Result.OPTIMAL
                || bound.noise() <= BLUR * (1 + Math.abs(bound.value()))
                || lp.rows() + lp.problem.columns() > SMALL) {
            return result;
        }
        Exact exact = Exact.solve(lp.session, lp.current, lp.basis(), clock);
        if (exact.result() != Result.OPTIMAL) {
            return result;
        }
        lp.adopt(exact);
        return escalate(result, false);
    }

    /** GLPK is asked to go a little further, so that rounding does not leave its proof just short. */
    private static double beyond(double cutoff) {
        return cutoff + Tolerances.OPTIMALITY * Math.abs(cutoff);
    }

    private Result escalate(Result first, boolean needsPoint) {
        Result result = first;
        for (int step = 0; !isProved(result, NONE, needsPoint); step++) {
            switch (step) {
                case 0 -> result = run(GLPK.GLP_DUALP, Attempt.Care.FINE);
                case 1 -> {
                    GLPK.glp_std_basis(lp.handle);
                    result = run(GLPK.GLP_DUALP, Attempt.Care.PLAIN);
                }
                case 2 -> {
                    lp.rescale();
                    GLPK.glp_adv_basis(lp.handle, 0);
                    result = run(GLPK.GLP_PRIMAL, Attempt.Care.FINE);
                }
                default -> {
                    return exactly();
                }
            }
        }
        return result;
    }

    /** Only the primal method shows a ray, and only the dual one a row that cannot be satisfied. */
    private Result run(int method, Attempt.Care care) {
        Result result = attempt.run(method, care, NONE);
        if (result == Result.FAILED && GLPK.glp_factorize(lp.handle) != 0) {
            GLPK.glp_std_basis(lp.handle);
        }
        boolean byPrimal = method == GLPK.GLP_PRIMAL;
        if (result == Result.FAILED && !byPrimal) {
            byPrimal = true;
            result = attempt.run(GLPK.GLP_PRIMAL, care, NONE);
        }
        if (result != Result.INFEASIBLE || !byPrimal) {
            return result;
        }
        // Without costs, every basis suits the dual method.
        lp.switchCosts(false);
        result = attempt.run(GLPK.GLP_DUAL, care, NONE);
        lp.switchCosts(true);
        return result == Result.OPTIMAL ? attempt.run(GLPK.GLP_PRIMAL, care, NONE) : result;
    }

    private boolean isProved(Result result, double cutoff, boolean needsPoint) {
        lp.session
                .work()
                .add(30L * (lp.rows() + lp.problem.columns())
                        + 2L * lp.current.rows().entries());
        return switch (result) {
            case STOPPED -> true;
            case FAILED -> false;
            case INFEASIBLE -> certifies(tableau.blockedRow(), true);
            case UNBOUNDED -> hasPoint() && certifies(tableau.freeColumn(), false);
            case CUT_OFF ->
                Evidence.bound(lp.current, lp.allDuals(), lp.point()).value() >= cutoff;
            case OPTIMAL -> {
                bound = Evidence.bound(lp.current, lp.allDuals(), lp.point());
                yield needsPoint
                        ? hasPoint() && Evidence.meets(lp.current, clamped(), bound)
                        : Evidence.meets(lp.current, lp.point(), bound);
            }
        };
    }

    /** Keeps a vector or its opposite if that is a proof. */
    private boolean certifies(double @Nullable [] vector, boolean ofInfeasibility) {
        for (int turn = 0; turn < 2 && vector != null; turn++) {
            certificate = turn == 0 ? vector : Problem.negated(vector);
            if (ofInfeasibility
                    ? Evidence.provesInfeasible(lp.current, certificate)
                    : Evidence.provesUnbounded(lp.current, certificate)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasPoint() {
        return Verifier.checkRows(lp.current, clamped()) == null;
    }

    private double[] clamped() {
        double[] x = lp.values();
        for (int j = 0; j < x.length; j++) {
            x[j] = Math.max(lp.lower(j), Math.min(lp.upper(j), x[j]));
        }
        return x;
    }

    private Result exactly() {
        Exact exact = Exact.solve(lp.session, lp.current, lp.basis(), clock);
        if (exact.result() == Result.INFEASIBLE) {
            Exact least = Exact.solve(lp.session, Auxiliary.elastic(lp.current), exact.basis(), clock);
            if (least.result() == Result.OPTIMAL && certifies(least.duals(), true)) {
                return Result.INFEASIBLE;
            }
            exact = Exact.solve(lp.session, Auxiliary.widened(lp.current), exact.basis(), clock);
        }
        if (exact.result() == Result.OPTIMAL || exact.result() == Result.UNBOUNDED) {
            lp.adopt(exact);
            if (exact.result() == Result.OPTIMAL) {
                return isProved(Result.OPTIMAL, NONE, false) ? Result.OPTIMAL : Result.FAILED;
            }
            Exact steepest = Exact.solve(lp.session, Auxiliary.directions(lp.current), exact.basis(), clock);
            if (steepest.result() == Result.OPTIMAL && certifies(steepest.values(), false)) {
                return Result.UNBOUNDED;
            }
        }
        return clock.isStopped() ? Result.STOPPED : Result.FAILED;
    }

    private static boolean isDualFeasibleAtBounds(Problem problem) {
        for (int j = 0; j < problem.columns(); j++) {
            double cost = problem.cost()[j];
            if (cost != 0 && Double.isInfinite(cost > 0 ? problem.lower()[j] : problem.upper()[j])) {
                return false;
            }
        }
        return true;
    }
}
