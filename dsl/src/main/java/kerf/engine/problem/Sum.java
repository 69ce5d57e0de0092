package kerf.engine.problem;

/** A sparse vector that is added up in place, and can be used again once cleared. */
public final class Sum {
    private final double[] values;
    private final boolean[] isListed;
    private final int[] places;
    private int size;

    /** Makes a zero vector of some length. */
    public Sum(int length) {
        values = new double[length];
        isListed = new boolean[length];
        places = new int[length];
    }

    /** Adds to one place. What cancels but for rounding becomes zero. */
    public void add(int place, double value) {
        if (!isListed[place]) {
            isListed[place] = true;
            places[size++] = place;
        }
        double sum = values[place] + value;
        values[place] = Math.abs(sum) < 1e-14 * Math.abs(value) ? 0 : sum;
    }

    /** Adds a multiple of a row's left side. */
    public void add(Row row, double factor) {
        for (int k = 0; k < row.columns().length; k++) {
            add(row.columns()[k], factor * row.values()[k]);
        }
    }

    /** The value at a place. */
    public double get(int place) {
        return values[place];
    }

    /** The number of places that were added to. Some may be zero again. */
    public int size() {
        return size;
    }

    /** One of the places that were added to. */
    public int place(int k) {
        return places[k];
    }

    /** Makes it zero. */
    public void clear() {
        for (int k = 0; k < size; k++) {
            values[places[k]] = 0;
            isListed[places[k]] = false;
        }
        size = 0;
    }

    /** The entries that are not zero, as a row. The sum is then cleared. */
    public Row take(double lower, double upper) {
        int length = 0;
        for (int k = 0; k < size; k++) {
            length += values[places[k]] == 0 ? 0 : 1;
        }
        Row row = new Row(new int[length], new double[length], lower, upper);
        for (int k = size - 1; k >= 0; k--) {
            if (values[places[k]] != 0) {
                row.columns()[--length] = places[k];
                row.values()[length] = values[places[k]];
            }
        }
        clear();
        return row;
    }
}
