package kerf.engine.glpk;

import kerf.engine.ledger.Clock;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Rows;

/** An LP that stays in GLPK while its rows and bounds are switched off and on, so that each test takes few steps. */
public final class FeasibilityLp {
    private final Lp lp;
    private final Simplex simplex;

    /** Loads a problem that has no costs, no integers and no crossed bounds. */
    public FeasibilityLp(Session session, Problem problem, Clock clock) {
        this.lp = new Lp(session, problem);
        this.simplex = new Simplex(lp, clock);
    }

    /** Puts a row in force or out of it. */
    public void switchRow(int row, boolean inForce) {
        Rows rows = lp.problem.rows();
        lp.setRowBounds(
                row,
                inForce ? rows.lower(row) : Double.NEGATIVE_INFINITY,
                inForce ? rows.upper(row) : Double.POSITIVE_INFINITY);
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
