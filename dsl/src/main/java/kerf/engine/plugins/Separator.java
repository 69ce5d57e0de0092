package kerf.engine.plugins;

import java.util.List;
import kerf.engine.problem.Row;

/** A source of rows that are found during the search. */
public interface Separator {
    /** Whether its rows are part of the problem. If not, they only tighten, and whole points are not shown to it. */
    boolean isRequired();

    /** How many times it is asked at the fractional points of a node at some depth. */
    int rounds(int depth);

    /** Whether, at some depth, it is no longer asked about a node's fractional points once they stop moving the bound. */
    default boolean tailsOff(int depth) {
        return false;
    }

    /** Rows that the node's point may break. */
    List<Cut> separate(Node node);

    /** A row, and whether it holds only in the current subtree. */
    record Cut(Row row, boolean local) {}
}
