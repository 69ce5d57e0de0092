package kerf.graph;

import java.util.ArrayList;
import java.util.List;

/** Finds sets of vertices that are joined too weakly to the rest. */
final class Connectivity {
    private Connectivity() {}

    /** The components of the support if there are several, and otherwise the cuts below 2 of its cut tree. */
    static List<Shore> subtours(Incidence graph, double[] x) {
        Support support = new Support(graph, x);
        List<int[]> sets = support.components();
        if (sets.size() == 1) {
            int[] all = sets.remove(0);
            for (CutTree.Split split : new CutTree(support, 2).splits(all)) {
                sets.add(split.smallerSide());
            }
        }
        return new Shores(graph, x, false).of(sets);
    }

    /** For the terminals that the root cannot send the demand to, the minimum cuts nearest to them. */
    static List<Shore> rooted(Incidence graph, double[] x, boolean directed, int root, int[] terminals, double demand) {
        Flow flow = new Flow(new Support(graph, x), directed);
        boolean[] isCutOff = new boolean[graph.vertices];
        List<int[]> sets = new ArrayList<>();
        for (int terminal : terminals) {
            if (!isCutOff[terminal] && flow.groupOf(terminal) != root && !flow.merge(demand, terminal, root)) {
                int[] set = flow.sourceSide();
                sets.add(set);
                for (int v : set) {
                    isCutOff[v] = true;
                }
            }
        }
        return new Shores(graph, x, directed).of(sets);
    }
}
