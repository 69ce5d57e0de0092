package kerf.engine.benders.structure;

import java.util.Arrays;

/** The numbers below some count, sorted by a small key and otherwise in their own order. */
final class Buckets {
    private final int[] starts;
    private final int[] members;

    /** Sorts the places of {@code keyOf}, leaving out those whose key is negative. */
    Buckets(int[] keyOf, int keys) {
        starts = new int[keys + 1];
        for (int key : keyOf) {
            if (key >= 0) {
                starts[key + 1]++;
            }
        }
        for (int key = 0; key < keys; key++) {
            starts[key + 1] += starts[key];
        }
        members = new int[starts[keys]];
        int[] next = starts.clone();
        for (int k = 0; k < keyOf.length; k++) {
            if (keyOf[k] >= 0) {
                members[next[keyOf[k]]++] = k;
            }
        }
    }

    int size(int key) {
        return starts[key + 1] - starts[key];
    }

    int member(int key, int place) {
        return members[starts[key] + place];
    }

    /** The members with keys from {@code from} up to {@code to}. */
    int[] between(int from, int to) {
        return Arrays.copyOfRange(members, starts[from], starts[to]);
    }
}
