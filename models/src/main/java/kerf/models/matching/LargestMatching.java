package kerf.models.matching;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A matching with as many edges as possible, whatever their weight, by Edmonds's algorithm. It gives a stopped search
 * something to show, and an infeasible input its reason.
 */
final class LargestMatching {
    private static final int NONE = -1;

    // Edge e has the ends 2e and 2e + 1, so end ^ 1 is the opposite end.
    private final int[] vertexAt;
    private final int[] firstEnd;
    private final int[] nextEnd;
    /** The far end of each vertex's matched edge. */
    private final int[] mate;
    /** The far end of the unmatched edge by which a path to the root goes on from each vertex. */
    private final int[] link;

    private final int[] base;
    private final boolean[] isOuter;
    /** The vertices of trees that found no augmenting path. No later path can use them. */
    private final boolean[] isSpent;

    private final int[] stamp;
    private int now;
    private final int[] outers;
    private int outerCount;
    private final int[] shrunk;
    private int shrunkCount;

    /** Takes edges greedily in the given order, then augments, trying the earlier ones first. */
    LargestMatching(MatchingInstance instance, int[] preferred) {
        int n = instance.vertices();
        vertexAt = new int[2 * instance.edges()];
        nextEnd = new int[vertexAt.length];
        firstEnd = filled(n);
        mate = filled(n);
        link = filled(n);
        base = new int[n];
        Arrays.setAll(base, v -> v);
        isOuter = new boolean[n];
        isSpent = new boolean[n];
        stamp = new int[n];
        outers = new int[n];
        shrunk = new int[2 * n];
        for (int i = preferred.length - 1; i >= 0; i--) {
            attach(2 * preferred[i], instance.from()[preferred[i]]);
            attach(2 * preferred[i] + 1, instance.to()[preferred[i]]);
        }
        for (int e : preferred) {
            int a = instance.from()[e];
            int b = instance.to()[e];
            if (a != b && mate[a] == NONE && mate[b] == NONE) {
                match(2 * e);
            }
        }
        for (int root = 0; root < n; root++) {
            if (mate[root] == NONE) {
                clearTree(!augmentFrom(root));
            }
        }
    }

    /** The matched edges, in increasing order. */
    int[] edges() {
        return Arrays.stream(mate)
                .filter(end -> end != NONE && end % 2 == 0)
                .map(end -> end / 2)
                .sorted()
                .toArray();
    }

    /** Tutte's witness: removing these vertices leaves one odd component for each, and one for each unmatched vertex. */
    int[] barrier() {
        return IntStream.range(0, mate.length)
                .filter(v -> isSpent[v] && !isOuter[v])
                .toArray();
    }

    private boolean augmentFrom(int root) {
        makeOuter(root);
        for (int next = 0; next < outerCount; next++) {
            int v = outers[next];
            for (int end = firstEnd[v]; end != NONE; end = nextEnd[end]) {
                int w = vertexAt[end ^ 1];
                if (isSpent[w] || baseOf(v) == baseOf(w)) {
                    continue;
                }
                if (isOuter[w]) {
                    shrinkBlossom(end);
                } else if (link[w] == NONE) {
                    link[w] = end;
                    if (mate[w] == NONE) {
                        augment(w);
                        return true;
                    }
                    makeOuter(vertexAt[mate[w]]);
                }
            }
        }
        return false;
    }

    private void augment(int last) {
        for (int w = last; w != NONE; ) {
            int displaced = mate[vertexAt[link[w]]];
            match(link[w]);
            w = displaced == NONE ? NONE : vertexAt[displaced];
        }
    }

    private void shrinkBlossom(int end) {
        int top = commonAncestor(baseOf(vertexAt[end]), baseOf(vertexAt[end ^ 1]));
        shrunkCount = 0;
        linkBackwards(end, top);
        linkBackwards(end ^ 1, top);
        for (int i = 0; i < shrunkCount; i++) {
            base[baseOf(shrunk[i])] = top;
        }
    }

    /** Lets the vertices between one end of the closing edge and the top reach the root the other way round. */
    private void linkBackwards(int start, int top) {
        for (int end = start; baseOf(vertexAt[end]) != top; ) {
            int v = vertexAt[end];
            int partner = vertexAt[mate[v]];
            link[v] = end ^ 1;
            shrunk[shrunkCount++] = v;
            shrunk[shrunkCount++] = partner;
            if (!isOuter[partner]) {
                makeOuter(partner);
            }
            end = link[partner];
        }
    }

    private int commonAncestor(int first, int second) {
        now++;
        int v = first;
        int other = second;
        while (v == NONE || stamp[v] != now) {
            int above = NONE;
            if (v != NONE) {
                stamp[v] = now;
                above = mate[v] == NONE ? NONE : baseOf(vertexAt[link[vertexAt[mate[v]]]]);
            }
            v = other;
            other = above;
        }
        return v;
    }

    /** Every vertex of a tree is outer or, before or after augmenting, matched to an outer one. */
    private void clearTree(boolean spent) {
        while (outerCount > 0) {
            int v = outers[--outerCount];
            isOuter[v] = spent;
            clear(v, spent);
            if (mate[v] != NONE) {
                clear(vertexAt[mate[v]], spent);
            }
        }
    }

    private void clear(int v, boolean spent) {
        isSpent[v] = spent;
        link[v] = NONE;
        base[v] = v;
    }

    private int baseOf(int vertex) {
        int v = vertex;
        while (base[v] != v) {
            base[v] = base[base[v]];
            v = base[v];
        }
        return v;
    }

    private void makeOuter(int v) {
        isOuter[v] = true;
        outers[outerCount++] = v;
    }

    private void match(int end) {
        mate[vertexAt[end]] = end ^ 1;
        mate[vertexAt[end ^ 1]] = end;
    }

    private void attach(int end, int vertex) {
        vertexAt[end] = vertex;
        nextEnd[end] = firstEnd[vertex];
        firstEnd[vertex] = end;
    }

    private static int[] filled(int size) {
        int[] array = new int[size];
        Arrays.fill(array, NONE);
        return array;
    }
}
