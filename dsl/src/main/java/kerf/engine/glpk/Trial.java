package kerf.engine.glpk;

import kerf.engine.ledger.Clock;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.glp_prob;
import org.gnu.glpk.glp_smcp;

/** A few dual steps on a copy of a node's LP, to see what a branch would gain. The results are only estimates. */
public final class Trial {
    private static final int STEPS = 25;

    private final Lp lp;
    private final glp_prob copy = GLPK.glp_create_prob();
    private final glp_smcp parameters = new glp_smcp();

    /** Prepares trials at the node that {@code lp} is now at. */
    public Trial(Lp lp, Clock clock) {
        this.lp = lp;
        GLPK.glp_init_smcp(parameters);
        parameters.setMsg_lev(GLPK.GLP_MSG_OFF);
        parameters.setMeth(GLPK.GLP_DUAL);
        parameters.setR_test(GLPK.GLP_RT_FLIP);
        parameters.setIt_lim(STEPS);
        parameters.setTm_lim(clock.remainingMillis());
    }

    /** The objective's rise when a column is given other bounds; infinite if that leaves no solution. */
    public double gain(int column, double lower, double upper) {
        GLPK.glp_copy_prob(copy, lp.handle, GLPK.GLP_OFF);
        GLPK.glp_set_col_bnds(copy, column + 1, Lp.type(lower, upper), lower, upper);
        int code = GLPK.glp_simplex(copy, parameters);
        if (code != 0 && code != GLPK.GLP_EITLIM) {
            return 0;
        }
        if (GLPK.glp_get_prim_stat(copy) == GLPK.GLP_NOFEAS) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.max(0, GLPK.glp_get_obj_val(copy) / lp.scaling.objective - lp.objective());
    }

    /** Frees the copy. */
    public void delete() {
        GLPK.glp_delete_prob(copy);
        parameters.delete();
    }
}
