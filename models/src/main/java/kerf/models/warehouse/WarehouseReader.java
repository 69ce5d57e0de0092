package kerf.models.warehouse;

import kerf.format.InputException;
import kerf.format.Text;
import kerf.format.Tokens;
import org.jspecify.annotations.Nullable;

/** Reads a warehouse location problem. Every fault is an {@link InputException} that gives its place. */
public final class WarehouseReader {
    private static final int MAX_COUNT = 1_000_000;
    private static final double MAX_VALUE = 1e15;
    private static final String CAPACITY_WORD = "capacity";

    private final Tokens tokens;
    private final int n;
    private final int m;

    private WarehouseReader(Text text) {
        tokens = new Tokens(text).skipTitle();
        if (!tokens.hasNumber()) {
            boolean dimacs = text.content().contains("p edge");
            throw tokens.errorAtNext(
                    "the number of warehouses", dimacs ? "This looks like a DIMACS graph: use kerf matching." : "");
        }
        n = tokens.nextInt("the number of warehouses", 1, MAX_COUNT);
        m = tokens.nextInt("the number of customers", 1, MAX_COUNT);
    }

    /** Reads a text in the format that its lines show. */
    public static WarehouseInput read(Text text) {
        return read(text, null, null);
    }

    /**
     * Reads a text.
     *
     * @param format the format, or null to detect it
     * @param capacity the number that the word {@code capacity} stands for, if the text has it
     */
    public static WarehouseInput read(Text text, @Nullable WarehouseFormat format, @Nullable Double capacity) {
        if (capacity != null && !(capacity >= 0 && capacity <= MAX_VALUE)) {
            throw new InputException(text.name(), "a capacity from 0 to 1e15", capacity.toString(), "", null);
        }
        return new WarehouseReader(text).readBody(format, capacity);
    }

    private WarehouseInput readBody(@Nullable WarehouseFormat named, @Nullable Double wordValue) {
        WarehouseLayout layout = new WarehouseLayout(n, m, tokens.remainingPerLine());
        if (layout.count() != layout.needed()) {
            throw miscount(layout);
        }
        double[] capacity = new double[n];
        double[] openCost = new double[n];
        boolean hasWord = false;
        for (int w = 0; w < n; w++) {
            boolean word = atCapacityWord();
            capacity[w] = word ? readCapacityWord(wordValue) : amount("a capacity");
            openCost[w] = amount("an opening cost");
            hasWord |= word;
        }
        WarehouseFormat format = named != null ? named : layout.detect(tokens, hasWord);
        double[] demand = new double[m];
        double[][] useCost = new double[n][m];
        if (format == WarehouseFormat.TASK) {
            fill(demand, "a demand");
            for (double[] row : useCost) {
                fill(row, "a use cost");
            }
        } else {
            for (int c = 0; c < m; c++) {
                demand[c] = amount("a demand");
                for (double[] row : useCost) {
                    row[c] = amount("a use cost");
                }
            }
        }
        return new WarehouseInput(new WarehouseInstance(capacity, openCost, demand, useCost), format);
    }

    private void fill(double[] values, String what) {
        for (int i = 0; i < values.length; i++) {
            values[i] = amount(what);
        }
    }

    private double amount(String what) {
        double value = tokens.nextDouble(what);
        if (value < 0 || value > MAX_VALUE) {
            throw tokens.error(what + (value < 0 ? " of zero or more" : " of at most 1e15"), "");
        }
        return value;
    }

    private boolean atCapacityWord() {
        return !tokens.hasNumber() && tokens.peek().equalsIgnoreCase(CAPACITY_WORD);
    }

    private double readCapacityWord(@Nullable Double value) {
        tokens.next("a capacity");
        if (value == null) {
            throw tokens.error("a capacity", "This file leaves the capacity to you: give it with --capacity N.");
        }
        return value;
    }

    private InputException miscount(WarehouseLayout layout) {
        if (layout.isEdgeList()) {
            return tokens.errorAtNext(
                    "a line with a capacity and an opening cost",
                    "This looks like a graph with " + m + " edges: use kerf matching.");
        }
        WarehouseLayout.OddLine odd = layout.oddLine();
        long stop = odd != null ? odd.firstToken() : Math.min(layout.count(), layout.needed());
        // A stray word may be the real cause, so read up to the place that the count points to.
        for (long i = 0; i < stop; i++) {
            if (atCapacityWord()) {
                tokens.next("a capacity");
            } else {
                tokens.nextDouble("a number");
            }
        }
        if (odd != null) {
            return tokens.errorAtNext(
                    "a line of " + odd.expected(), "It has " + odd.length() + "; add or remove some.");
        }
        return tokens.errorAtNext(
                layout.count() < layout.needed() ? "another number" : "the end of the input",
                "The sizes " + n + " and " + m + " call for " + layout.needed() + " more numbers, but the file has "
                        + layout.count() + ".");
    }
}
