package kerf.models.matching;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says why a graph has no perfect matching. Vertices are counted from 0. */
final class Obstacles {
    private static final int LISTED = 8;

    private Obstacles() {}

    /** An odd number of vertices, an isolated vertex or an odd component; null if there is none of them. */
    static @Nullable String evident(MatchingInstance instance) {
        int n = instance.vertices();
        if (n % 2 == 1) {
            return "the number of vertices, " + n + ", is odd";
        }
        // A root holds minus the size of its component, and it is the component's least vertex.
        int[] parent = new int[n];
        Arrays.fill(parent, -1);
        for (int e = 0; e < instance.edges(); e++) {
            int a = root(parent, instance.from()[e]);
            int b = root(parent, instance.to()[e]);
            if (a != b) {
                parent[Math.min(a, b)] += parent[Math.max(a, b)];
                parent[Math.max(a, b)] = Math.min(a, b);
            }
        }
        int odd = -1;
        for (int v = 0; v < n; v++) {
            if (parent[v] == -1) {
                return "vertex " + v + " is isolated: no edge joins it to another";
            }
            odd = odd < 0 && parent[v] < 0 && parent[v] % 2 != 0 ? v : odd;
        }
        return odd < 0 ? null : "vertex " + odd + " lies in an odd component, of " + -parent[odd] + " vertices";
    }

    /** Tutte's reason, which every graph without a perfect matching has. */
    static String barrier(MatchingInstance instance, LargestMatching largest) {
        int[] barrier = largest.barrier();
        int components = barrier.length + instance.vertices() - 2 * largest.edges().length;
        String listed =
                Arrays.stream(barrier).limit(LISTED).mapToObj(Integer::toString).collect(Collectors.joining(", "));
        String removed = barrier.length == 1
                ? "vertex " + listed
                : barrier.length + " vertices (" + listed + (barrier.length > LISTED ? ", ...)" : ")");
        return "removing " + removed + " leaves " + components + " odd components, and each needs a partner of its own";
    }

    private static int root(int[] parent, int vertex) {
        int v = vertex;
        while (parent[v] >= 0) {
            int above = parent[v];
            parent[v] = parent[above] >= 0 ? parent[above] : above;
            v = above;
        }
        return v;
    }
}
