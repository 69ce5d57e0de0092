package kerf.engine.ledger;

import kerf.engine.problem.Problem;

/** Something that can settle a problem. It tells the ledger of solutions and bounds as it goes. */
public interface Searcher {
    /**
     * Searches until it has a verdict, the gap is closed or the ledger's clock stops.
     *
     * @param problem a minimisation without a constant, whose integer columns have whole bounds
     */
    Finding search(Problem problem, Ledger ledger);
}
