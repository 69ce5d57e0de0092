package kerf.engine.plugins;

import kerf.engine.ledger.Ending;
import kerf.engine.problem.Problem;

/** Solves a restriction of a problem, and keeps the solution and the rows that it finds in that problem's ledger. */
public interface Subsolver {
    /** How a restriction's search ended, and whether it found any solution. */
    record Result(Ending ending, boolean hasSolution) {}

    /** Searches the user's problem with other bounds or costs, for at most so many nodes. */
    default Result solve(Problem restriction, long nodeLimit) {
        return solve(restriction, nodeLimit, "search");
    }

    /** The same, with the name of the part that gets the credit for a solution. */
    Result solve(Problem restriction, long nodeLimit, String finder);
}
