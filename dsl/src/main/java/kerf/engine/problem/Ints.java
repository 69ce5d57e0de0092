package kerf.engine.problem;

import java.util.Arrays;

/** A list of ints without boxing. */
public final class Ints {
    private int[] items = new int[4];
    private int size;

    /** Makes an empty list. */
    public Ints() {}

    /** Appends an item. */
    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    /** The item at a place. */
    public int get(int place) {
        return items[place];
    }

    /** Replaces the item at a place. */
    public void set(int place, int item) {
        items[place] = item;
    }

    /** The number of items. */
    public int size() {
        return size;
    }

    /** Keeps only the first so many items. */
    public void truncate(int length) {
        size = length;
    }

    /** A copy of the items. */
    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }

    /** The items, ordered by their keys from least to greatest. Keys that agree to six digits keep their order. */
    public int[] sortedBy(double[] keyOfItem) {
        long[] keyed = new long[size];
        for (int k = 0; k < size; k++) {
            int bits = Float.floatToIntBits((float) keyOfItem[items[k]] + 0f);
            keyed[k] = (long) (bits ^ ((bits >> 31) & Integer.MAX_VALUE)) << 32 | k;
        }
        Arrays.sort(keyed);
        int[] sorted = new int[size];
        for (int k = 0; k < size; k++) {
            sorted[k] = items[(int) keyed[k]];
        }
        return sorted;
    }

    /** The numbers from 0 up to, but without, {@code count}. */
    public static Ints upTo(int count) {
        Ints all = new Ints();
        for (int k = 0; k < count; k++) {
            all.add(k);
        }
        return all;
    }
}
