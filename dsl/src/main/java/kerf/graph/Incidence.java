package kerf.graph;

import java.util.Arrays;

/**
 * A graph on numbered vertices. Edge e has the ends {@code 2e} (its tail) and {@code 2e + 1} (its head), so {@code end
 * ^ 1} is the opposite end. The ends at vertex v are {@code ends[first[v]]} up to {@code ends[first[v + 1]]}.
 */
final class Incidence {
    final int vertices;
    final int[] vertexAt;
    final int[] first;
    final int[] ends;

    Incidence(int vertices, int[] vertexAt) {
        this.vertices = vertices;
        this.vertexAt = vertexAt;
        first = new int[vertices + 1];
        for (int vertex : vertexAt) {
            first[vertex + 1]++;
        }
        for (int v = 0; v < vertices; v++) {
            first[v + 1] += first[v];
        }
        ends = new int[vertexAt.length];
        int[] next = Arrays.copyOf(first, vertices);
        for (int end = 0; end < vertexAt.length; end++) {
            ends[next[vertexAt[end]]++] = end;
        }
    }

    /** The edges that have their tail, their head or either at a vertex. */
    int[] edgesAt(int vertex, boolean tails, boolean heads) {
        int[] edges = new int[first[vertex + 1] - first[vertex]];
        int count = 0;
        for (int i = first[vertex]; i < first[vertex + 1]; i++) {
            if ((ends[i] & 1) == 0 ? tails : heads) {
                edges[count++] = ends[i] >> 1;
            }
        }
        return count == edges.length ? edges : Arrays.copyOf(edges, count);
    }
}
