package kerf.models.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * An optimum of the degree equations on a graph's outermost nodes, whose duals it leaves in the graph. Each node is assigned
 * a neighbour and is assigned to one, by shortest augmenting paths; half of that on each edge is the optimum.
 */
final class FractionalMatching {
    private static final int NONE = -1;

    private final ShrunkGraph graph;
    /** The arc that leaves each node in the assignment, and the one that enters it. */
    private final int[] leaving;

    private final int[] entering;
    private final long[] distance;
    private final int[] reachedBy;
    /** The root of the last search that reached each node, and of the last that settled it. */
    private final int[] reachedFrom;

    private final int[] settledFrom;
    private final int[] settled;
    private final Heap heap = new Heap();
    private int assigned;

    FractionalMatching(ShrunkGraph graph) {
        this.graph = graph;
        int most = graph.arcs.length;
        distance = new long[most];
        reachedBy = new int[most];
        settled = new int[most];
        leaving = new int[most];
        Arrays.fill(leaving, NONE);
        entering = leaving.clone();
        reachedFrom = leaving.clone();
        settledFrom = leaving.clone();
    }

    /** Assigns the nodes that are new since the last call. It fails if the equations have no solution, or if told to stop. */
    boolean complete(BooleanSupplier isStopping) {
        for (int count = 0; assigned < graph.nodes(); count++) {
            if ((count % 64 == 0 && isStopping.getAsBoolean()) || !augment(assigned++)) {
                return false;
            }
        }
        return true;
    }

    /** The edge from a node to the next on its cycle. */
    int edgeFrom(int node) {
        return leaving[node] / 2;
    }

    /** The assignment's cycles of odd or of even length, as their nodes in order. An edge at 1 is a cycle of two. */
    List<int[]> cycles(boolean isOdd) {
        List<int[]> cycles = new ArrayList<>();
        boolean[] isMet = graph.isInner.clone();
        int[] cycle = new int[graph.nodes()];
        for (int start = 0; start < cycle.length; start++) {
            int length = 0;
            for (int node = start; !isMet[node]; node = graph.head[leaving[node]]) {
                isMet[node] = true;
                cycle[length++] = node;
            }
            if (length > 0 && (length % 2 == 1) == isOdd) {
                cycles.add(Arrays.copyOf(cycle, length));
            }
        }
        return cycles;
    }

    /** Dijkstra's search from an unassigned tail to a free head. */
    private boolean augment(int root) {
        heap.clear();
        int count = 0;
        scan(root, root, 0);
        while (!heap.isEmpty()) {
            int node = heap.pop();
            if (entering[node] == NONE) {
                reprice(root, count, distance[node]);
                flip(node);
                return true;
            }
            if (settledFrom[node] != root) {
                settledFrom[node] = root;
                settled[count++] = node;
                scan(root, graph.tail(entering[node]), distance[node]);
            }
        }
        return false;
    }

    private void scan(int root, int tail, long reached) {
        for (int arc : graph.arcs[tail]) {
            int node = graph.head[arc];
            long length = reached + graph.slack(arc);
            if (reachedFrom[node] != root || length < distance[node]) {
                reachedFrom[node] = root;
                distance[node] = length;
                reachedBy[node] = arc;
                // Among ties a free head comes first, since it ends the search.
                heap.push(node, 2 * length + (entering[node] == NONE ? 0 : 1));
            }
        }
    }

    private void reprice(int root, int count, long length) {
        graph.tailPrice[root] += length;
        for (int k = 0; k < count; k++) {
            int node = settled[k];
            graph.tailPrice[graph.tail(entering[node])] += length - distance[node];
            graph.headPrice[node] -= length - distance[node];
        }
    }

    private void flip(int end) {
        for (int node = end; node != NONE; ) {
            int arc = reachedBy[node];
            int freed = leaving[graph.tail(arc)];
            leaving[graph.tail(arc)] = arc;
            entering[node] = arc;
            node = freed == NONE ? NONE : graph.head[freed];
        }
    }
}
