package kerf.engine.glpk;

import kerf.engine.ledger.Clock;
import kerf.engine.problem.Problem;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.glp_smcp;

/** Solves an {@link Lp} outside the tree, in slices, because GLPK's simplex has no callback to stop it. */
public final class Simplex {
    /** How a solve ended. */
    public enum Result {
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED,
        STOPPED,
        FAILED
    }

    private static final double DEFAULT_TOLERANCE = 1e-7;
    private static final double FINE_TOLERANCE = 1e-10;
    /** Entries times iterations in a slice: a few tenths of a second. Counting iterations keeps runs repeatable. */
    private static final double SLICE_WORK = 1e8;

    private final Lp lp;
    private final Clock clock;
    private double tolerance = DEFAULT_TOLERANCE;
    private int strictness;

    /** Prepares to solve a problem under a clock. */
    public Simplex(Lp lp, Clock clock) {
        this.lp = lp;
        this.clock = clock;
    }

    /** Solves from nothing. */
    public Result solveCold() {
        if (isDualFeasibleAtBounds(lp.problem)) {
            return resolve();
        }
        GLPK.glp_adv_basis(lp.handle, 0);
        return persist(GLPK.GLP_PRIMAL);
    }

    /** Solves from a basis that was optimal before the problem changed in some unknown way. */
    public Result solveWarm() {
        if (GLPK.glp_warm_up(lp.handle) != 0) {
            GLPK.glp_std_basis(lp.handle);
            return solveCold();
        }
        return persist(GLPK.glp_get_dual_stat(lp.handle) == GLPK.GLP_FEAS ? GLPK.GLP_DUALP : GLPK.GLP_PRIMAL);
    }

    /** Solves again after rows were added or bounds tightened. */
    public Result resolve() {
        return persist(GLPK.GLP_DUALP);
    }

    /** Takes the steps that the default tolerances leave out. If that goes wrong, the optimum in hand stands. */
    public Result polish() {
        Basis before = lp.basis();
        int limit = 100 + lp.rows();
        if (slice(GLPK.GLP_PRIMAL, FINE_TOLERANCE, limit) == 0 && GLPK.glp_get_status(lp.handle) == GLPK.GLP_OPT) {
            return Result.OPTIMAL;
        }
        lp.setBasis(before);
        return persist(GLPK.GLP_PRIMAL);
    }

    /** Solves again more strictly than last time: finer tolerances, then rescaled, then in rational arithmetic. */
    public Result solveStricter() {
        tolerance = FINE_TOLERANCE;
        strictness++;
        if (strictness == 2) {
            GLPK.glp_scale_prob(lp.handle, GLPK.GLP_SF_GM | GLPK.GLP_SF_2N);
        }
        if (strictness <= 2) {
            Result result = resolve();
            return result == Result.FAILED ? solveStricter() : result;
        }
        return strictness == 3 ? exact() : Result.FAILED;
    }

    private Result persist(int method) {
        Result result = run(method);
        boolean dualFoundNone = method != GLPK.GLP_PRIMAL && result == Result.INFEASIBLE;
        // Only the primal method tells unbounded from infeasible, and a second opinion on either is cheap.
        if (method != GLPK.GLP_PRIMAL && result != Result.OPTIMAL && result != Result.STOPPED) {
            result = run(GLPK.GLP_PRIMAL);
        }
        if (result == Result.FAILED) {
            GLPK.glp_std_basis(lp.handle);
            result = run(GLPK.GLP_PRIMAL);
        }
        return result == Result.INFEASIBLE && !dualFoundNone ? confirmInfeasible() : result;
    }

    /**
     * GLPK's primal method may give up on feasibility while its bounds are still perturbed. Without costs every basis suits
     * the dual method, which has no such fault.
     */
    private Result confirmInfeasible() {
        double[] costs = new double[lp.problem.columns()];
        for (int j = 0; j < costs.length; j++) {
            costs[j] = GLPK.glp_get_obj_coef(lp.handle, j + 1);
            GLPK.glp_set_obj_coef(lp.handle, j + 1, 0);
        }
        Result result = run(GLPK.GLP_DUAL);
        for (int j = 0; j < costs.length; j++) {
            GLPK.glp_set_obj_coef(lp.handle, j + 1, costs[j]);
        }
        if (result != Result.OPTIMAL) {
            return result;
        }
        result = run(GLPK.GLP_PRIMAL);
        return result == Result.INFEASIBLE ? Result.FAILED : result;
    }

    private Result run(int method) {
        double size = GLPK.glp_get_num_nz(lp.handle) + 20.0 * (lp.rows() + lp.problem.columns());
        double iterations = Math.max(20, Math.min(20_000, SLICE_WORK / size));
        // An LP that cycles on rounding errors counts as failed, or it would never end.
        long patience = lp.iterations() + 100_000L + 200L * (lp.rows() + lp.problem.columns());
        while (!clock.isStopped()) {
            int code = slice(method, tolerance, (int) iterations);
            if (code != GLPK.GLP_EITLIM && code != GLPK.GLP_ETMLIM) {
                return code == 0 ? status() : Result.FAILED;
            }
            if (lp.iterations() > patience) {
                return Result.FAILED;
            }
            iterations *= 1.05;
        }
        return Result.STOPPED;
    }

    private int slice(int method, double sliceTolerance, int iterations) {
        glp_smcp parameters = parameters();
        parameters.setMeth(method);
        if (method != GLPK.GLP_PRIMAL) {
            parameters.setR_test(GLPK.GLP_RT_FLIP);
        }
        parameters.setTol_bnd(sliceTolerance);
        parameters.setTol_dj(sliceTolerance);
        parameters.setIt_lim(iterations);
        int code = GLPK.glp_simplex(lp.handle, parameters);
        parameters.delete();
        return code;
    }

    private Result exact() {
        if (GLPK.glp_factorize(lp.handle) != 0) {
            GLPK.glp_std_basis(lp.handle);
        }
        int code = GLPK.GLP_EITLIM;
        while (code == GLPK.GLP_EITLIM || code == GLPK.GLP_ETMLIM) {
            if (clock.isStopped()) {
                return Result.STOPPED;
            }
            glp_smcp parameters = parameters();
            parameters.setIt_lim(200);
            code = GLPK.glp_exact(lp.handle, parameters);
            parameters.delete();
        }
        return code == 0 ? status() : Result.FAILED;
    }

    private glp_smcp parameters() {
        glp_smcp parameters = new glp_smcp();
        GLPK.glp_init_smcp(parameters);
        parameters.setMsg_lev(GLPK.GLP_MSG_OFF);
        parameters.setTm_lim(clock.remainingMillis());
        return parameters;
    }

    private Result status() {
        int status = GLPK.glp_get_status(lp.handle);
        if (status == GLPK.GLP_OPT) {
            return Result.OPTIMAL;
        }
        if (status == GLPK.GLP_NOFEAS) {
            return Result.INFEASIBLE;
        }
        return status == GLPK.GLP_UNBND ? Result.UNBOUNDED : Result.FAILED;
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
