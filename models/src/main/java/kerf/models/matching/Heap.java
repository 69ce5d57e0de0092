package kerf.models.matching;

import java.util.Arrays;

/** A binary heap of numbers under keys. A number may stand in it several times. */
final class Heap {
    private int[] items = new int[64];
    private long[] keys = new long[64];
    private int size;

    void clear() {
        size = 0;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void push(int item, long key) {
        if (size == keys.length) {
            items = Arrays.copyOf(items, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int place = size++;
        for (; place > 0 && keys[(place - 1) / 2] > key; place = (place - 1) / 2) {
            move((place - 1) / 2, place);
        }
        items[place] = item;
        keys[place] = key;
    }

    /** Removes a number with the least key. */
    int pop() {
        int least = items[0];
        size--;
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= keys[size]) {
                break;
            }
            move(child, place);
            place = child;
        }
        move(size, place);
        return least;
    }

    private void move(int from, int to) {
        items[to] = items[from];
        keys[to] = keys[from];
    }
}
