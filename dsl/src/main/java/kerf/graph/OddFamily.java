package kerf.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Separates odd sets round after round, uncrossing each new set with the earlier ones that are still tight.
 *
 * <p>An odd cycle of the support often passes through a tight set T at one vertex. A cut around the cycle alone is
 * dodged by rematching within T, while a cut around both is the blossom that Edmonds's algorithm would shrink. A family
 * that stays laminar also keeps the LP's points half-integral (Chandrasekaran, Végh and Vempala).
 */
final class OddFamily {
    private final Incidence graph;
    private final boolean[] member;
    private final int[] buffer;
    private List<Shore> tight = new ArrayList<>();

    OddFamily(Incidence graph) {
        this.graph = graph;
        member = new boolean[graph.vertices];
        buffer = new int[graph.vertices];
    }

    synchronized List<Shore> separate(double[] x) {
        List<Shore> violated = OddSets.find(graph, x, false);
        if (violated.isEmpty()) {
            violated = innermost(OddSets.find(graph, x, true));
        }
        forgetSlackSets(x);
        Incidence holders = holders();
        Shores shores = new Shores(graph, x, false);
        Set<Integer> leastVertices = new HashSet<>();
        List<Shore> found = new ArrayList<>();
        for (Shore shore : violated) {
            int[] set = uncrossed(shore.vertices(), holders);
            Shore better = set == shore.vertices() ? shore : shores.of(set);
            // Two sets can grow into the same one.
            boolean isUseful = better.value() < 1 - Support.VIOLATION && leastVertices.add(least(set));
            found.add(isUseful ? better : shore);
        }
        tight.addAll(found);
        return found;
    }

    private void forgetSlackSets(double[] x) {
        List<Shore> kept = new ArrayList<>();
        for (Shore shore : tight) {
            double value = 0;
            for (int e : shore.crossing()) {
                value += x[e];
            }
            if (Math.abs(value - 1) <= Support.VIOLATION) {
                kept.add(shore);
            }
        }
        tight = kept;
    }

    /** A cut tree has long chains of nearly equal sets, which fill the LP and add little to the smallest. */
    private List<Shore> innermost(List<Shore> nested) {
        int[] smallest = new int[graph.vertices];
        Arrays.fill(smallest, Integer.MAX_VALUE);
        for (Shore shore : nested) {
            for (int v : shore.vertices()) {
                smallest[v] = Math.min(smallest[v], shore.vertices().length);
            }
        }
        List<Shore> inner = new ArrayList<>();
        for (Shore shore : nested) {
            boolean holdsAnother = false;
            for (int v : shore.vertices()) {
                holdsAnother |= smallest[v] < shore.vertices().length;
            }
            if (!holdsAnother) {
                inner.add(shore);
            }
        }
        return inner;
    }

    /** The bipartite graph that joins each vertex to the tight sets that hold it, which are numbered after them. */
    private Incidence holders() {
        int ends = 0;
        for (Shore shore : tight) {
            ends += 2 * shore.vertices().length;
        }
        int[] vertexAt = new int[ends];
        for (int t = 0; t < tight.size(); t++) {
            for (int v : tight.get(t).vertices()) {
                vertexAt[--ends] = graph.vertices + t;
                vertexAt[--ends] = v;
            }
        }
        return new Incidence(graph.vertices + tight.size(), vertexAt);
    }

    private int[] uncrossed(int[] start, Incidence holders) {
        boolean[] isTouched = new boolean[tight.size()];
        for (int v : start) {
            member[v] = true;
            for (int i = holders.first[v]; i < holders.first[v + 1]; i++) {
                isTouched[holders.vertexAt[holders.ends[i] ^ 1] - graph.vertices] = true;
            }
        }
        int[] set = start;
        for (int t = isTouched.length - 1; t >= 0; t--) {
            set = isTouched[t] ? uncrossed(set, tight.get(t).vertices()) : set;
        }
        for (int v : set) {
            member[v] = false;
        }
        return set;
    }

    /** The union or the difference of two crossing odd sets, whichever is odd. Keeps {@link #member} in step. */
    private int[] uncrossed(int[] set, int[] other) {
        int shared = 0;
        for (int v : other) {
            shared += member[v] ? 1 : 0;
        }
        if (shared == 0 || shared == set.length || shared == other.length) {
            return set;
        }
        boolean unite = shared % 2 == 1;
        int size = 0;
        for (int v : other) {
            if (unite && !member[v]) {
                buffer[size++] = v;
            }
            member[v] = unite;
        }
        for (int v : set) {
            if (member[v]) {
                buffer[size++] = v;
            }
        }
        return Arrays.copyOf(buffer, size);
    }

    private static int least(int[] set) {
        int least = Integer.MAX_VALUE;
        for (int v : set) {
            least = Math.min(least, v);
        }
        return least;
    }
}
