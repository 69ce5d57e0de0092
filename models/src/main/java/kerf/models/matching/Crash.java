package kerf.models.matching;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A basis of the LP near its optimum, found without the simplex method. The odd cycles of a fractional matching are shrunk,
 * and what is left is matched again, level after level. No set is ever opened, so one may end with a negative dual;
 * mending that is the LP's work. The basis has an equation for each node, and its edges have a reduced weight of zero.
 */
final class Crash {
    /** The sets' rows stay in the LP for good, so they get only this many terms for each edge of the graph. */
    private static final int TERMS_PER_EDGE = 8;

    private static final double TIGHT = 1e-6;
    /** More than the separator takes for zero, and far less than a violation. */
    private static final double TRACE = 1e-8;

    final ShrunkGraph graph;
    /** By edge. */
    final boolean[] isBasic;
    /** By node, whether the slack of its equation is basic. */
    final boolean[] isSlack;

    private final FractionalMatching matching;
    /** The set that each edge's cycle became, and the one that each node went into; zero for none. */
    private final int[] setOfEdge;

    private final int[] setOfNode;
    private long termsLeft;
    private int levels;

    private Crash(MatchingInstance instance) {
        graph = new ShrunkGraph(instance);
        matching = new FractionalMatching(graph);
        isBasic = new boolean[instance.edges()];
        setOfEdge = new int[instance.edges()];
        isSlack = new boolean[graph.arcs.length];
        setOfNode = new int[graph.arcs.length];
        termsLeft = (long) TERMS_PER_EDGE * instance.edges();
    }

    /** The crash of the deepest level that has a matching; null if none has, or if told to stop. */
    static @Nullable Crash of(MatchingInstance instance, BooleanSupplier isStopping) {
        Crash deepest = new Crash(instance);
        if (deepest.climb(Integer.MAX_VALUE, isStopping)) {
            return deepest;
        }
        // This is too rare to keep a copy of each level for it.
        Crash last = new Crash(instance);
        return deepest.levels > 0 && last.climb(deepest.levels - 1, isStopping) ? last : null;
    }

    private boolean climb(int mostLevels, BooleanSupplier isStopping) {
        for (; matching.complete(isStopping); levels++) {
            List<int[]> odd = matching.cycles(true);
            for (int[] cycle : odd) {
                for (int node : cycle) {
                    isBasic[matching.edgeFrom(node)] = true;
                }
            }
            if (odd.isEmpty() || levels == mostLevels || termsLeft < 0) {
                addWholeEdges();
                return true;
            }
            for (int[] cycle : odd) {
                shrink(cycle);
            }
        }
        return false;
    }

    private void shrink(int[] cycle) {
        int set = graph.nodes();
        for (int node : cycle) {
            setOfEdge[matching.edgeFrom(node)] = set;
            setOfNode[node] = set;
        }
        graph.shrink(cycle);
        termsLeft -= graph.arcs[set].length;
    }

    /** Every other edge of an even cycle is at 1. It has two equations, so one of their slacks is basic beside it. */
    private void addWholeEdges() {
        for (int[] cycle : matching.cycles(false)) {
            for (int k = 0; k < cycle.length; k += 2) {
                isBasic[matching.edgeFrom(cycle[k])] = true;
                isSlack[cycle[k]] = true;
            }
        }
    }

    /**
     * Leaves a trace in {@code x} on the cycles within each set that has no surplus. A component of the support then takes
     * such a set in whole instead of crossing it, which the separator arranges only for the sets that it has found itself.
     */
    void glue(double[] x, double[] surplus) {
        boolean[] isGlued = new boolean[graph.nodes()];
        for (int set = graph.nodes() - 1; set >= graph.vertices; set--) {
            isGlued[set] = isGlued[setOfNode[set]] || surplus[set - graph.vertices] < TIGHT;
        }
        for (int e = 0; e < x.length; e++) {
            x[e] = isGlued[setOfEdge[e]] && x[e] < TRACE ? TRACE : x[e];
        }
    }
}
