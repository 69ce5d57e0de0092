package kerf.graph;

import java.util.ArrayList;
import java.util.List;

/** Finds sets of an odd number of vertices that less than 1 leaves. */
final class OddSets {
    private OddSets() {}

    /**
     * The odd components of the support and, if {@code exact}, the odd cuts of each even component's cut tree, among
     * which Padberg and Rao showed a lightest one to be.
     */
    static List<Shore> find(Incidence graph, double[] x, boolean exact) {
        Support support = new Support(graph, x);
        List<int[]> sets = new ArrayList<>();
        CutTree tree = null;
        for (int[] component : support.components()) {
            if (component.length % 2 == 1) {
                sets.add(component);
            } else if (exact && !isWholeEdge(support, component)) {
                tree = tree == null ? new CutTree(support, 1) : tree;
                for (CutTree.Split split : tree.splits(component)) {
                    if (split.size() % 2 == 1) {
                        sets.add(split.smallerSide());
                    }
                }
            }
        }
        return new Shores(graph, x, false).of(sets);
    }

    /** Most components of a fractional matching are one edge at 1, which needs no flow. */
    private static boolean isWholeEdge(Support support, int[] component) {
        Incidence graph = support.graph;
        int end = graph.ends[graph.first[component[0]]];
        return component.length == 2
                && graph.vertexAt[end ^ 1] == component[1]
                && support.capacity[end >> 1] >= 1 - Support.VIOLATION;
    }
}
