package kerf.engine.heuristics;

import java.util.List;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Columns;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.propagation.Domain;
import org.jspecify.annotations.Nullable;

/** A search as a heuristic sees it, at a node that is about to branch. Whatever it offers is verified. */
public interface Scene {
    /** The problem, with the bounds that hold for the whole search. */
    Problem problem();

    /** Its matrix by columns. */
    Columns columns();

    /** The node's bounds. A heuristic may narrow them, and they are restored after it. */
    Domain domain();

    /** The optimum of the node's LP. */
    double[] point();

    /** The reduced costs at the root. */
    double[] reducedCosts();

    /** The best solution so far. */
    double @Nullable [] incumbent();

    /** The value that a solution must stay below to be wanted. */
    double cutoff();

    /** The rows that generators have given so far. */
    List<Row> lazyRows();

    /** Offers a whole point, and returns whether it is a solution. */
    boolean offer(double[] x);

    /**
     * Solves the LP within the domain, generators included, and returns its optimum if that is fractional and could lead
     * to a better solution. A whole optimum is offered.
     */
    double @Nullable [] solve();

    /** Searches a reduced copy of the problem with other bounds, and returns whether that search came to its end. */
    boolean searchWithin(Problem restriction, long workLimit);

    /** The work that this thread has done. */
    Work work();

    /** Whether the clock has stopped or the count of work has reached a limit. */
    boolean mustStop(long workLimit);
}
