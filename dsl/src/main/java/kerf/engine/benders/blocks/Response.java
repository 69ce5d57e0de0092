package kerf.engine.benders.blocks;

import java.util.List;
import kerf.engine.glpk.Simplex;

/**
 * What the blocks say to a point of the master.
 *
 * @param result optimal if every block has an optimum, and infeasible if the others have no solution
 * @param cuts in the order of the groups; they are of no use unless the result {@link #isAnswer}
 * @param cost the blocks' least cost; infinite unless the result is optimal
 */
public record Response(Simplex.Result result, List<Cut> cuts, double cost) {
    /** Whether a result comes with cuts. */
    public static boolean isAnswer(Simplex.Result result) {
        return result == Simplex.Result.OPTIMAL || result == Simplex.Result.INFEASIBLE;
    }

    /** Whether the point can be completed. */
    public boolean isFeasible() {
        return result == Simplex.Result.OPTIMAL;
    }
}
