package kerf.engine.benders.structure;

/** Disjoint sets of the numbers below some count, each with a weight. */
final class Components {
    private final int[] parents;
    private final int[] weights;

    Components(int count) {
        parents = new int[count];
        weights = new int[count];
        for (int k = 0; k < count; k++) {
            parents[k] = k;
        }
    }

    /** The member that stands for this one's set. */
    int root(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    int weight(int member) {
        return weights[root(member)];
    }

    void addWeight(int member, int weight) {
        weights[root(member)] += weight;
    }

    void join(int one, int other) {
        int first = root(one);
        int second = root(other);
        if (first != second) {
            int heavier = weights[first] >= weights[second] ? first : second;
            int lighter = heavier == first ? second : first;
            parents[lighter] = heavier;
            weights[heavier] += weights[lighter];
        }
    }
}
