package kerf.engine.glpk;

import java.util.Arrays;
import kerf.engine.ledger.Clock;
import kerf.engine.problem.Problem;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.SWIGTYPE_p_double;
import org.gnu.glpk.SWIGTYPE_p_int;
import org.gnu.glpk.glp_smcp;

/**
 * An LP that stays in GLPK while its bounds move, and is solved again from its last basis. Its verdicts are not checked:
 * the caller makes its own proof from the multipliers.
 */
public final class BlockLp {
    private static final double FINE = 1e-9;
    /** An LP that misses feasibility by less than this is taken for feasible. */
    private static final double COARSE = 1e-7;

    private static final double NOISE = 1e-11;
    /** Entries times iterations between two looks at the clock. */
    private static final double SLICE_WORK = 1e8;

    private final Lp lp;
    private final Clock clock;
    private final glp_smcp parameters = new glp_smcp();
    private final int rows;
    /** The bounds that GLPK has: the rows' and then the columns', which is how it numbers its variables. */
    private final double[] lower;

    private final double[] upper;
    private final double[] multipliers;
    private boolean isOptimal;

    /** Loads a minimisation without integer columns or crossed bounds. */
    public BlockLp(Session session, Problem problem, Clock clock) {
        this.lp = new Lp(session, problem);
        this.clock = clock;
        this.rows = problem.rows().count();
        this.lower = new double[rows + problem.columns()];
        this.upper = new double[lower.length];
        this.multipliers = new double[rows];
        for (int k = 0; k < lower.length; k++) {
            lower[k] = k < rows ? problem.rows().lower(k) : problem.lower()[k - rows];
            upper[k] = k < rows ? problem.rows().upper(k) : problem.upper()[k - rows];
        }
        GLPK.glp_init_smcp(parameters);
        parameters.setMsg_lev(GLPK.GLP_MSG_OFF);
        parameters.setTol_dj(FINE);
        parameters.setIt_lim((int) Math.max(100, SLICE_WORK / (problem.rows().entries() + 20.0 * lower.length)));
    }

    /** Solves within other bounds on the rows and then the columns, which must not cross. */
    public Simplex.Result solve(double[] newLower, double[] newUpper) {
        for (int k = 0; k < lower.length; k++) {
            if (lower[k] != newLower[k] || upper[k] != newUpper[k]) {
                setBounds(k, newLower[k], newUpper[k]);
            }
        }
        if (isOptimal) {
            return Simplex.Result.OPTIMAL;
        }
        Simplex.Result result = run(GLPK.GLP_DUALP, FINE);
        if (result == Simplex.Result.FAILED) {
            GLPK.glp_std_basis(lp.handle);
            result = run(GLPK.GLP_PRIMAL, COARSE);
        }
        if (result == Simplex.Result.INFEASIBLE && Math.abs(shortfall()) < COARSE) {
            result = secondOpinion();
        }
        isOptimal = result == Simplex.Result.OPTIMAL;
        if (isOptimal) {
            readDuals();
        } else if (result == Simplex.Result.INFEASIBLE) {
            readRay();
        }
        return result;
    }

    /** The rows' duals after an optimum, or a Farkas ray after none. One is positive where it prices a lower bound. */
    public double[] multipliers() {
        return multipliers;
    }

    /** The last optimum. */
    public double[] values() {
        return lp.values();
    }

    /** The simplex iterations made so far. */
    public int iterations() {
        return lp.iterations();
    }

    private void setBounds(int k, double newLower, double newUpper) {
        isOptimal = false;
        lower[k] = newLower;
        upper[k] = newUpper;
        if (k < rows) {
            double factor = lp.scaling.row(k);
            GLPK.glp_set_row_bnds(lp.handle, k + 1, Lp.type(newLower, newUpper), newLower * factor, newUpper * factor);
        } else {
            lp.setBounds(k - rows, newLower, newUpper);
        }
    }

    /** Only the dual method leaves a ray, and without costs every basis suits it. */
    private Simplex.Result secondOpinion() {
        double[] costs = new double[lp.problem.columns()];
        for (int j = 0; j < costs.length; j++) {
            costs[j] = GLPK.glp_get_obj_coef(lp.handle, j + 1);
            GLPK.glp_set_obj_coef(lp.handle, j + 1, 0);
        }
        Simplex.Result result = run(GLPK.GLP_DUAL, COARSE);
        for (int j = 0; j < costs.length; j++) {
            GLPK.glp_set_obj_coef(lp.handle, j + 1, costs[j]);
        }
        result = result == Simplex.Result.OPTIMAL ? run(GLPK.GLP_PRIMAL, COARSE) : result;
        return result == Simplex.Result.INFEASIBLE && shortfall() == 0 ? Simplex.Result.FAILED : result;
    }

    private Simplex.Result run(int method, double tolerance) {
        parameters.setMeth(method);
        parameters.setTol_bnd(tolerance);
        // An LP that circles on rounding errors counts as failed.
        long start = iterations();
        long patience = start + 10_000L + 50L * lower.length;
        int code = GLPK.GLP_EITLIM;
        while (code == GLPK.GLP_EITLIM && iterations() < patience) {
            if (clock.isStopped()) {
                return Simplex.Result.STOPPED;
            }
            lp.forgetSolution();
            long before = iterations();
            parameters.setR_test(Attempt.mayFlip(lp, before - start) ? GLPK.GLP_RT_FLIP : GLPK.GLP_RT_HAR);
            code = GLPK.glp_simplex(lp.handle, parameters);
            lp.session.work().add(5000 + (100 + 10 * (iterations() - before)) * lower.length);
        }
        int status = code == 0 ? GLPK.glp_get_status(lp.handle) : GLPK.GLP_UNDEF;
        if (status == GLPK.GLP_OPT) {
            return Simplex.Result.OPTIMAL;
        }
        if (status == GLPK.GLP_NOFEAS) {
            return Simplex.Result.INFEASIBLE;
        }
        return status == GLPK.GLP_UNBND ? Simplex.Result.UNBOUNDED : Simplex.Result.FAILED;
    }

    /** How far below its bounds the basic variable lies that the dual method could not mend; zero if there is none. */
    private double shortfall() {
        int k = GLPK.glp_get_unbnd_ray(lp.handle);
        int j = k - lp.rows();
        if (k == 0 || GLPK.glp_bf_exists(lp.handle) == 0) {
            return 0;
        }
        if ((j > 0 ? GLPK.glp_get_col_stat(lp.handle, j) : GLPK.glp_get_row_stat(lp.handle, k)) != GLPK.GLP_BS) {
            return 0;
        }
        double value = j > 0 ? GLPK.glp_get_col_prim(lp.handle, j) : GLPK.glp_get_row_prim(lp.handle, k);
        double least = j > 0 ? GLPK.glp_get_col_lb(lp.handle, j) : GLPK.glp_get_row_lb(lp.handle, k);
        double most = j > 0 ? GLPK.glp_get_col_ub(lp.handle, j) : GLPK.glp_get_row_ub(lp.handle, k);
        return Math.max(least, Math.min(most, value)) - value;
    }

    private void readDuals() {
        for (int i = 0; i < rows; i++) {
            double dual = GLPK.glp_get_row_dual(lp.handle, i + 1);
            multipliers[i] = Math.abs(dual) < NOISE ? 0 : dual * lp.scaling.row(i) / lp.scaling.objective;
        }
    }

    /** That variable's row of the tableau is a sum of rows which no point within the bounds satisfies. */
    private void readRay() {
        int basic = GLPK.glp_get_unbnd_ray(lp.handle);
        double sign = Math.signum(shortfall());
        SWIGTYPE_p_int indices = lp.session.indices(lower.length + 1);
        SWIGTYPE_p_double numbers = lp.session.numbers(lower.length + 1);
        int length = GLPK.glp_eval_tab_row(lp.handle, basic, indices, numbers);
        Arrays.fill(multipliers, 0);
        if (basic <= rows) {
            multipliers[basic - 1] = sign * lp.scaling.row(basic - 1);
        }
        for (int k = 1; k <= length; k++) {
            int i = GLPK.intArray_getitem(indices, k) - 1;
            double weight = i < rows ? GLPK.doubleArray_getitem(numbers, k) : 0;
            if (Math.abs(weight) >= NOISE) {
                multipliers[i] = -sign * weight * lp.scaling.row(i);
            }
        }
    }
}
