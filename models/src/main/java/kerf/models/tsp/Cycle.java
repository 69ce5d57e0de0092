package kerf.models.tsp;

import java.util.Arrays;

/** A cyclic order of cities that changes by reversals, which can be undone. */
final class Cycle {
    private final int[] order;
    private final int[] position;
    private int[] log = new int[64];
    private int logged;

    Cycle(int[] start) {
        order = start.clone();
        position = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            position[order[i]] = i;
        }
    }

    int[] order() {
        return order.clone();
    }

    /** The city at a position, which may run past the end. */
    int at(int index) {
        return order[index % order.length];
    }

    int next(int city) {
        return order[position[city] + 1 == order.length ? 0 : position[city] + 1];
    }

    int previous(int city) {
        return order[(position[city] == 0 ? order.length : position[city]) - 1];
    }

    /** Reverses the path that runs forward from one city to another, or the rest if shorter: the cycle is the same. */
    void flip(int first, int last) {
        int count = Math.floorMod(position[last] - position[first], order.length) + 1;
        if (2 * count <= order.length) {
            reverse(position[first], count);
        } else {
            reverse(position[last] + 1, order.length - count);
        }
    }

    void reverse(int from, int count) {
        if (logged == log.length) {
            log = Arrays.copyOf(log, 2 * logged);
        }
        log[logged++] = from;
        log[logged++] = count;
        swapEnds(from, count);
    }

    /** Names the present order, for {@link #undoTo}. */
    int mark() {
        return logged;
    }

    void undoTo(int mark) {
        while (logged > mark) {
            logged -= 2;
            swapEnds(log[logged], log[logged + 1]);
        }
    }

    /** Makes the present order that of mark 0. */
    void commit() {
        logged = 0;
    }

    private void swapEnds(int from, int count) {
        int i = from % order.length;
        int j = (from + count - 1) % order.length;
        for (int swaps = count / 2; swaps > 0; swaps--) {
            int city = order[i];
            order[i] = order[j];
            order[j] = city;
            position[order[i]] = i;
            position[city] = j;
            i = i + 1 == order.length ? 0 : i + 1;
            j = (j == 0 ? order.length : j) - 1;
        }
    }
}
