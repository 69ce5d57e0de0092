package kerf.engine.plugins;

import kerf.engine.ledger.Ending;
import kerf.engine.problem.Problem;

/** Solves a restriction of a problem, and keeps the solution and the rows that it finds in that problem's ledger. */
public interface Subsolver {
    /** How a restriction's search ended, and whether it found any solution. */
    record Result(Ending ending, boolean hasSolution) {}

    /** Searches the user's problem with other bounds or costs, for at most so many nodes. */
    Result solve(Problem restriction, long nodeLimit);
}
