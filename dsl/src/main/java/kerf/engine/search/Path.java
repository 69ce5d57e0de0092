package kerf.engine.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import kerf.engine.problem.Ints;
import kerf.engine.propagation.Domain;

/** Moves a domain from node to node, undoing only as far as their common ancestor. */
final class Path {
    private final Domain domain;
    private final List<Branch> nodes = new ArrayList<>();
    /** The domain's mark before each node was applied. */
    private final Ints marks = new Ints();

    Path(Domain domain) {
        this.domain = domain;
    }

    /** Gives the domain a node's bounds, and returns whether any solution is left within them. */
    boolean moveTo(Branch target) {
        Deque<Branch> missing = new ArrayDeque<>();
        Branch node = target;
        while (node.parent != null && (node.depth > nodes.size() || nodes.get(node.depth - 1) != node)) {
            missing.push(node);
            node = node.parent;
        }
        climbTo(node.depth);
        for (Branch next : missing) {
            nodes.add(next);
            marks.add(domain.mark());
            if (!next.apply(domain)) {
                climbTo(next.depth - 1);
                return false;
            }
        }
        return true;
    }

    /** Goes up to some depth. At the root, the domain may be narrowed for the whole tree. */
    void climbTo(int depth) {
        if (depth < nodes.size()) {
            domain.undo(marks.get(depth));
            marks.truncate(depth);
            nodes.subList(depth, nodes.size()).clear();
        }
    }

    /** How many changes the node in hand has made to its parent's bounds. */
    int lastChanges() {
        return domain.mark() - marks.get(marks.size() - 1);
    }
}
