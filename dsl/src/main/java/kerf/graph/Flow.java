package kerf.graph;

import java.util.Arrays;

/**
 * Asks whether a given amount can flow from a vertex to a group of vertices, by shortest augmenting paths. A question
 * costs only the part of the graph that it explores, and the groups grow as questions succeed, so most stay local.
 */
final class Flow {
    private static final double SATURATED = 1e-11;

    /** The group of each vertex, named by one of its members. At first each vertex is alone. */
    private final int[] group;

    private final Incidence graph;
    private final double[] capacity;
    private final double[] residual;
    private final boolean[] isUsed;
    private final int[] usedEdges;
    private int used;
    private final int[] queue;
    private int reached;
    private final int[] cameBy;
    private final int[] visit;
    private int search;
    private int lastMerged = -1;

    /** With {@code againstArcs}, edges carry flow only from head to tail; otherwise both ways. */
    Flow(Support support, boolean againstArcs) {
        graph = support.graph;
        capacity = new double[graph.ends.length];
        for (int e = 0; e < support.capacity.length; e++) {
            capacity[2 * e] = againstArcs ? 0 : support.capacity[e];
            capacity[2 * e + 1] = support.capacity[e];
        }
        residual = capacity.clone();
        isUsed = new boolean[support.capacity.length];
        usedEdges = new int[support.capacity.length];
        queue = new int[graph.vertices];
        cameBy = new int[graph.vertices];
        visit = new int[graph.vertices];
        group = new int[graph.vertices];
        for (int v = 0; v < group.length; v++) {
            group[v] = v;
        }
    }

    /** Puts the source in the group if the amount can get there. If not, {@link #sourceSide} is a minimum cut. */
    boolean merge(double amount, int source, int sinks) {
        // The last flow now runs from the group to itself, so it changes no cut, and its long paths can be reused.
        if (sinks != lastMerged) {
            reset();
        }
        double missing = amount - Support.VIOLATION;
        while (missing > 0) {
            int sink = findPath(source, sinks);
            if (sink < 0) {
                lastMerged = -1;
                return false;
            }
            missing -= augment(source, sink);
        }
        group[source] = sinks;
        lastMerged = sinks;
        return true;
    }

    int groupOf(int vertex) {
        return group[vertex];
    }

    private void reset() {
        while (used > 0) {
            int e = usedEdges[--used];
            isUsed[e] = false;
            residual[2 * e] = capacity[2 * e];
            residual[2 * e + 1] = capacity[2 * e + 1];
        }
    }

    int[] sourceSide() {
        return Arrays.copyOf(queue, reached);
    }

    boolean isOnSourceSide(int vertex) {
        return visit[vertex] == search;
    }

    private int findPath(int source, int sinks) {
        visit[source] = ++search;
        queue[0] = source;
        reached = 1;
        for (int next = 0; next < reached; next++) {
            int v = queue[next];
            for (int i = graph.first[v]; i < graph.first[v + 1]; i++) {
                int end = graph.ends[i];
                int w = graph.vertexAt[end ^ 1];
                if (visit[w] != search && residual[end] > SATURATED) {
                    visit[w] = search;
                    cameBy[w] = end;
                    if (group[w] == sinks) {
                        return w;
                    }
                    queue[reached++] = w;
                }
            }
        }
        return -1;
    }

    private double augment(int source, int sink) {
        double amount = Double.POSITIVE_INFINITY;
        for (int v = sink; v != source; v = graph.vertexAt[cameBy[v]]) {
            amount = Math.min(amount, residual[cameBy[v]]);
        }
        for (int v = sink; v != source; v = graph.vertexAt[cameBy[v]]) {
            int end = cameBy[v];
            residual[end] -= amount;
            residual[end ^ 1] += amount;
            if (!isUsed[end >> 1]) {
                isUsed[end >> 1] = true;
                usedEdges[used++] = end >> 1;
            }
        }
        return amount;
    }
}
