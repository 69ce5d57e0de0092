package kerf.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns sets of vertices into shores, each in time proportional to the edges that it touches. */
final class Shores {
    private final Incidence graph;
    private final double[] x;
    private final boolean onlyEntering;
    private final boolean[] member;
    private final int[] crossing;
    private final int[] inside;

    Shores(Incidence graph, double[] x, boolean onlyEntering) {
        this.graph = graph;
        this.x = x;
        this.onlyEntering = onlyEntering;
        member = new boolean[graph.vertices];
        crossing = new int[x.length];
        inside = new int[x.length];
    }

    List<Shore> of(List<int[]> sets) {
        List<Shore> shores = new ArrayList<>(sets.size());
        for (int[] set : sets) {
            shores.add(of(set));
        }
        return shores;
    }

    Shore of(int[] set) {
        for (int v : set) {
            member[v] = true;
        }
        int crossings = 0;
        int insides = 0;
        double value = 0;
        for (int v : set) {
            for (int i = graph.first[v]; i < graph.first[v + 1]; i++) {
                int end = graph.ends[i];
                boolean isHead = (end & 1) == 1;
                if (member[graph.vertexAt[end ^ 1]]) {
                    if (isHead) {
                        inside[insides++] = end >> 1;
                    }
                } else if (isHead || !onlyEntering) {
                    crossing[crossings++] = end >> 1;
                    value += x[end >> 1];
                }
            }
        }
        for (int v : set) {
            member[v] = false;
        }
        return new Shore(set, Arrays.copyOf(crossing, crossings), Arrays.copyOf(inside, insides), value);
    }
}
