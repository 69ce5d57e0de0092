package kerf.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Exact separation of blossom (2-matching) inequalities, after Letchford, Reinelt and Theis. An edge that leaves the
 * handle costs x, or 1 - x as a tooth, and a blossom is violated when an odd number of teeth make the total less than 1.
 * So the handles to try are the cuts of a cut tree for the capacities min(x, 1 - x).
 */
final class Handles {
    /** A handle and an odd number of the edges that leave it. */
    record Toothed(Shore handle, int[] teeth) {}

    private final double[] x;
    private final Shores shores;
    private final List<Toothed> found = new ArrayList<>();

    private Handles(Incidence graph, double[] x) {
        this.x = x;
        shores = new Shores(graph, x, false);
    }

    static List<Toothed> find(Incidence graph, double[] x) {
        double[] cheaper = new double[x.length];
        for (int e = 0; e < x.length; e++) {
            cheaper[e] = Math.min(x[e], 1 - x[e]);
        }
        Support fractional = new Support(graph, cheaper);
        CutTree tree = new CutTree(fractional, 1);
        Handles handles = new Handles(graph, x);
        for (int[] component : fractional.components()) {
            handles.tryHandle(component);
            for (CutTree.Split split : tree.splits(component)) {
                handles.tryHandle(split.smallerSide());
            }
        }
        return handles.found;
    }

    private void tryHandle(int[] vertices) {
        Shore handle = shores.of(vertices);
        double cost = 0;
        int heavy = 0;
        int nearestHalf = -1;
        for (int e : handle.crossing()) {
            cost += Math.min(x[e], 1 - x[e]);
            heavy += x[e] > 0.5 ? 1 : 0;
            if (nearestHalf < 0 || Math.abs(x[e] - 0.5) < Math.abs(x[nearestHalf] - 0.5)) {
                nearestHalf = e;
            }
        }
        int flipped = heavy % 2 == 0 ? nearestHalf : -1;
        if (flipped >= 0) {
            cost += Math.abs(1 - 2 * x[flipped]);
        }
        if (nearestHalf >= 0 && cost < 1 - Support.VIOLATION) {
            int[] teeth = new int[heavy + 1];
            int count = 0;
            for (int e : handle.crossing()) {
                if ((x[e] > 0.5) != (e == flipped)) {
                    teeth[count++] = e;
                }
            }
            found.add(new Toothed(handle, Arrays.copyOf(teeth, count)));
        }
    }
}
