package kerf.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The edges of a graph that have a positive value, renumbered, with those values as capacities. */
final class Support {
    /** A cut is reported only when it falls short by more than this; a solver cannot act on less. */
    static final double VIOLATION = 1e-6;

    /** Values up to this are a solver's noise. */
    static final double ZERO = 1e-9;

    final Incidence graph;
    final double[] capacity;

    Support(Incidence whole, double[] x) {
        int[] vertexAt = new int[2 * x.length];
        double[] values = new double[x.length];
        int count = 0;
        for (int e = 0; e < x.length; e++) {
            if (x[e] > ZERO) {
                vertexAt[2 * count] = whole.vertexAt[2 * e];
                vertexAt[2 * count + 1] = whole.vertexAt[2 * e + 1];
                values[count++] = x[e];
            }
        }
        graph = new Incidence(whole.vertices, Arrays.copyOf(vertexAt, 2 * count));
        capacity = Arrays.copyOf(values, count);
    }

    /** The connected components, each in depth-first order, in which a vertex mostly follows a neighbour. */
    List<int[]> components() {
        List<int[]> components = new ArrayList<>();
        boolean[] seen = new boolean[graph.vertices];
        int[] order = new int[graph.vertices];
        int[] stack = new int[graph.ends.length + 1];
        for (int root = 0; root < seen.length; root++) {
            if (!seen[root]) {
                components.add(componentOf(root, seen, order, stack));
            }
        }
        return components;
    }

    private int[] componentOf(int root, boolean[] seen, int[] order, int[] stack) {
        int size = 0;
        int waiting = 0;
        stack[waiting++] = root;
        while (waiting > 0) {
            int v = stack[--waiting];
            if (!seen[v]) {
                seen[v] = true;
                order[size++] = v;
                for (int i = graph.first[v]; i < graph.first[v + 1]; i++) {
                    stack[waiting++] = graph.vertexAt[graph.ends[i] ^ 1];
                }
            }
        }
        return Arrays.copyOf(order, size);
    }
}
