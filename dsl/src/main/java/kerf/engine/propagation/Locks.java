package kerf.engine.propagation;

import kerf.engine.problem.Problem;
import kerf.engine.problem.Rows;

/** For each column, the number of rows that a move down or up could break. */
public final class Locks {
    private final int[] down;
    private final int[] up;

    /** Counts them. */
    public Locks(Problem problem) {
        down = new int[problem.columns()];
        up = new int[down.length];
        Rows rows = problem.rows();
        for (int i = 0; i < rows.count(); i++) {
            int hasLower = Double.isFinite(rows.lower(i)) ? 1 : 0;
            int hasUpper = Double.isFinite(rows.upper(i)) ? 1 : 0;
            for (int entry = rows.start(i); entry < rows.end(i); entry++) {
                down[rows.column(entry)] += rows.value(entry) > 0 ? hasLower : hasUpper;
                up[rows.column(entry)] += rows.value(entry) > 0 ? hasUpper : hasLower;
            }
        }
    }

    /** The rows that a move down could break. */
    public int down(int column) {
        return down[column];
    }

    /** The rows that a move up could break. */
    public int up(int column) {
        return up[column];
    }
}
