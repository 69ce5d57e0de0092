package kerf.engine.cuts;

import java.util.function.IntFunction;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * An LP's optimum.
 *
 * @param problem the LP, with the bounds that hold for all that is left to search
 * @param ownRows how many of its rows are the model's. The rest are cuts
 * @param tableau for a basic column, the multipliers that add up the rows to its row of the tableau
 * @param workLimit the count of {@link Work} at which a finder should give what it has
 */
public record Vertex(
        Problem problem, int ownRows, double[] x, IntFunction<double @Nullable []> tableau, long workLimit) {
    private static final double FRACTIONAL = 1e-3;

    /** Whether a column should be whole and is clearly not. */
    boolean isFractional(int column) {
        return problem.integer()[column] && Math.abs(x[column] - Math.rint(x[column])) > FRACTIONAL;
    }
}
