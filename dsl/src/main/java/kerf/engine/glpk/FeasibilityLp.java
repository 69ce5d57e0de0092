package kerf.engine.glpk;

import kerf.engine.ledger.Clock;
import kerf.engine.problem.Problem;
import org.gnu.glpk.GLPK;

/** An LP that stays in GLPK while its rows and bounds are switched off and on, so that each test takes few steps. */
public final class FeasibilityLp {
    private final Lp lp;
    private final Simplex simplex;
    private final int[] rowTypes;

    /** Loads a problem that has no costs, no integers and no crossed bounds. */
    public FeasibilityLp(Session session, Problem problem, Clock clock) {
        this.lp = new Lp(session, problem);
        this.simplex = new Simplex(lp, clock);
        this.rowTypes = new int[problem.rows().count()];
        for (int i = 0; i < rowTypes.length; i++) {
            rowTypes[i] = GLPK.glp_get_row_type(lp.handle, i + 1);
        }
    }

    /** Puts a row in force or out of it. */
    public void switchRow(int row, boolean inForce) {
        int type = inForce ? rowTypes[row] : GLPK.GLP_FR;
        double lower = lp.problem.rows().lower(row) * lp.scaling.row(row);
        double upper = lp.problem.rows().upper(row) * lp.scaling.row(row);
        GLPK.glp_set_row_bnds(lp.handle, row + 1, type, lower, upper);
    }

    /** Puts each bound of a column in force or out of it. */
    public void switchBounds(int column, boolean lower, boolean upper) {
        lp.setBounds(
                column,
                lower ? lp.problem.lower()[column] : Double.NEGATIVE_INFINITY,
                upper ? lp.problem.upper()[column] : Double.POSITIVE_INFINITY);
    }

    /** Looks for a point that satisfies what is in force. */
    public Simplex.Result solve() {
        return simplex.solveWarm();
    }
}
