package kerf.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The light edges of a Gomory-Hu tree, by Gusfield's method. Two vertices that no cut below the limit separates are
 * merged, which loses none of those cuts and gives the later flows a large, near target.
 */
final class CutTree {
    /** A tree edge: it cuts {@code order[from..to)} from the rest of {@code order}, which is a whole component. */
    record Split(int[] order, int from, int to) {
        int size() {
            return to - from;
        }

        int[] side() {
            return Arrays.copyOfRange(order, from, to);
        }

        int[] otherSide() {
            int[] rest = Arrays.copyOf(order, order.length - size());
            System.arraycopy(order, to, rest, from, order.length - to);
            return rest;
        }

        int[] smallerSide() {
            return 2 * size() <= order.length ? side() : otherSide();
        }
    }

    private static final int NONE = -1;

    private final Flow flow;
    private final double limit;
    private final int[] parent;
    private final int[] firstChild;
    private final int[] nextSibling;
    private final int[] position;

    CutTree(Support support, double limit) {
        this.limit = limit;
        flow = new Flow(support, false);
        parent = new int[support.graph.vertices];
        firstChild = new int[parent.length];
        nextSibling = new int[parent.length];
        position = new int[parent.length];
    }

    /** The tree's cuts below the limit within one component of the support. Any two are nested or disjoint. */
    List<Split> splits(int[] component) {
        int root = component[0];
        for (int v : component) {
            parent[v] = root;
            firstChild[v] = NONE;
        }
        parent[root] = NONE;
        boolean isSplit = false;
        for (int i = 1; i < component.length; i++) {
            int v = component[i];
            if (!flow.merge(limit, v, parent[v])) {
                splitOff(v);
                isSplit = true;
            }
        }
        return isSplit ? subtrees(component) : List.of();
    }

    private void splitOff(int source) {
        int sink = parent[source];
        for (int v : flow.sourceSide()) {
            if (v != source && parent[v] == sink) {
                parent[v] = source;
            }
        }
        if (parent[sink] != NONE && flow.isOnSourceSide(parent[sink])) {
            parent[source] = parent[sink];
            parent[sink] = source;
        }
    }

    /** Lists the vertices depth first, so that each subtree is a range. A merged vertex is a leaf below its group. */
    private List<Split> subtrees(int[] component) {
        int v = NONE;
        for (int w : component) {
            if (parent[w] == NONE) {
                v = w;
            } else {
                nextSibling[w] = firstChild[parent[w]];
                firstChild[parent[w]] = w;
            }
        }
        List<Split> splits = new ArrayList<>();
        int[] order = new int[component.length];
        int count = 0;
        order[count++] = v;
        while (v != NONE) {
            int child = firstChild[v];
            if (child != NONE) {
                firstChild[v] = nextSibling[child];
                position[child] = count;
                order[count++] = child;
                v = child;
            } else {
                if (parent[v] != NONE && flow.groupOf(v) == v) {
                    splits.add(new Split(order, position[v], count));
                }
                v = parent[v];
            }
        }
        return splits;
    }
}
