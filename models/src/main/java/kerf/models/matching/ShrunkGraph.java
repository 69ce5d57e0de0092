package kerf.models.matching;

import java.util.Arrays;

/**
 * A graph in which sets of nodes are shrunk to one. The first nodes are the instance's vertices, and each set is a further
 * node. Arc {@code 2e} runs along edge e and arc {@code 2e + 1} against it. A node has a price as a tail and one as a head,
 * and its dual is their mean.
 */
final class ShrunkGraph {
    final int vertices;
    /** By node, the arcs that leave it. */
    final int[][] arcs;
    /** By arc, the node that it enters: the outermost one, or for an arc inside a set, that set. */
    final int[] head;

    final long[] tailPrice;
    final long[] headPrice;
    /** Whether a node has been shrunk into another. */
    final boolean[] isInner;

    /** By arc, its weight less the prices of the inner nodes that it leaves and enters. */
    private final long[] cost;

    private int nodes;

    ShrunkGraph(MatchingInstance instance) {
        vertices = instance.vertices();
        nodes = vertices;
        // Each set takes the place of at least three nodes.
        arcs = new int[vertices + vertices / 2][];
        tailPrice = new long[arcs.length];
        headPrice = new long[arcs.length];
        isInner = new boolean[arcs.length];
        head = new int[2 * instance.edges()];
        cost = new long[head.length];
        int[] degree = new int[vertices];
        for (int e = 0; e < instance.edges(); e++) {
            head[2 * e] = instance.to()[e];
            head[2 * e + 1] = instance.from()[e];
            if (joinsTwo(e)) {
                cost[2 * e] = instance.weight()[e];
                cost[2 * e + 1] = instance.weight()[e];
                degree[head[2 * e]]++;
                degree[head[2 * e + 1]]++;
            }
        }
        for (int v = 0; v < vertices; v++) {
            arcs[v] = new int[degree[v]];
        }
        for (int arc = 0; arc < head.length; arc++) {
            if (joinsTwo(arc / 2)) {
                arcs[tail(arc)][--degree[tail(arc)]] = arc;
            }
        }
    }

    int nodes() {
        return nodes;
    }

    int tail(int arc) {
        return head[arc ^ 1];
    }

    /** Whether an edge is neither a loop nor inside a set. */
    boolean joinsTwo(int e) {
        return head[2 * e] != head[2 * e + 1];
    }

    /** The cost of an arc between two outermost nodes, less their prices. */
    long slack(int arc) {
        return cost[arc] - tailPrice[tail(arc)] - headPrice[head[arc]];
    }

    double dual(int node) {
        return (double) (tailPrice[node] + headPrice[node]) / 2;
    }

    /** An edge's weight less the duals of all nodes that it leaves. For a loop, which no matching has, it is zero. */
    double reducedWeight(int e) {
        return (double) (joinsTwo(e) ? slack(2 * e) + slack(2 * e + 1) : cost[2 * e] + cost[2 * e + 1]) / 2;
    }

    /** Makes one node, without prices, of some outermost ones. No arc's slack changes. */
    void shrink(int[] members) {
        int set = nodes++;
        int most = 0;
        for (int member : members) {
            isInner[member] = true;
            most += arcs[member].length;
            for (int arc : arcs[member]) {
                cost[arc] -= tailPrice[member];
                cost[arc ^ 1] -= headPrice[member];
                head[arc ^ 1] = set;
            }
        }
        int[] border = new int[most];
        int count = 0;
        for (int member : members) {
            for (int arc : arcs[member]) {
                if (head[arc] != set) {
                    border[count++] = arc;
                }
            }
        }
        arcs[set] = Arrays.copyOf(border, count);
    }
}
