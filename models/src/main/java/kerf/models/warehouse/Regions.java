package kerf.models.warehouse;

/**
 * Rounding cuts on regions. Some customers' demand fills {@code needed - 1} of the largest warehouses and the part
 * {@code rest} of one more. For each that is missing among the region's own, at least that part must come from outside:
 *
 * <pre>rest * (open warehouses inside) + (flow from those outside to these customers) >= rest * needed</pre>
 *
 * <p>Flow is measured in largest capacities. The cuts are priced like the customers' equations, and their multipliers
 * follow the customers' worths in one vector. Each has a slot, and a set of slots is a pair of words.
 */
final class Regions {
    static final int SLOTS = 2 * Long.SIZE;

    /** The largest capacity. */
    final long size;

    final double[] rest = new double[SLOTS];
    /** The right side; zero in an empty slot. */
    final double[] need = new double[SLOTS];

    private final Network network;
    private final long[] ofCustomer;
    private final long[] ofWarehouse;
    private final double[] multiplier = new double[SLOTS];
    private final double[] reward = new double[SLOTS];
    /** The slots whose multiplier is not zero. */
    private final long[] priced = new long[2];

    Regions(Network network) {
        this.network = network;
        long largest = 1;
        for (long capacity : network.capacity) {
            largest = Math.max(largest, capacity);
        }
        size = largest;
        ofCustomer = new long[2 * network.customers];
        ofWarehouse = new long[2 * network.warehouses];
    }

    /** The part of a warehouse that a positive demand needs beyond the whole ones. */
    double restOf(long demand) {
        return (double) ((demand - 1) % size + 1) / (double) size;
    }

    /** The fewest warehouses that hold a positive demand. */
    long needed(long demand) {
        return (demand - 1) / size + 1;
    }

    /** Fills a slot. The cut is valid for any customers and warehouses. */
    void set(int slot, boolean[] customers, boolean[] warehouses) {
        long demand = 0;
        for (int c = 0; c < customers.length; c++) {
            demand += customers[c] ? network.demand[c] : 0;
            mark(ofCustomer, c, slot, customers[c]);
        }
        for (int w = 0; w < warehouses.length; w++) {
            mark(ofWarehouse, w, slot, warehouses[w]);
        }
        rest[slot] = demand == 0 ? 0 : restOf(demand);
        need[slot] = demand == 0 ? 0 : rest[slot] * (double) needed(demand);
    }

    void clear(int slot) {
        set(slot, new boolean[network.customers], new boolean[network.warehouses]);
    }

    private static void mark(long[] sets, int member, int slot, boolean isIn) {
        int word = 2 * member + slot / Long.SIZE;
        sets[word] = isIn ? sets[word] | 1L << slot : sets[word] & ~(1L << slot);
    }

    boolean[] customers(int slot) {
        boolean[] customers = new boolean[network.customers];
        for (int c = 0; c < customers.length; c++) {
            customers[c] = (ofCustomer[2 * c + slot / Long.SIZE] & 1L << slot) != 0;
        }
        return customers;
    }

    /** Takes the multipliers that follow the worths for the sums below, and returns what the right sides are worth. */
    double price(double[] worth) {
        double sum = 0;
        for (int slot = 0; slot < SLOTS; slot++) {
            multiplier[slot] = worth[network.customers + slot];
            reward[slot] = rest[slot] * multiplier[slot];
            sum += need[slot] * multiplier[slot];
            mark(priced, 0, slot, multiplier[slot] > 0);
        }
        return sum;
    }

    /** The most that a unit of flow to a customer can earn. */
    double mostFor(int c) {
        return sum(ofCustomer[2 * c], ofCustomer[2 * c + 1], multiplier);
    }

    /** What it earns from a warehouse, by entering the regions that the warehouse lies outside. */
    double across(int c, int w) {
        long low = ofCustomer[2 * c] & ~ofWarehouse[2 * w];
        return sum(low, ofCustomer[2 * c + 1] & ~ofWarehouse[2 * w + 1], multiplier);
    }

    /** What a warehouse earns by being open inside its regions. */
    double rewardFor(int w) {
        return sum(ofWarehouse[2 * w], ofWarehouse[2 * w + 1], reward);
    }

    private double sum(long low, long high, double[] bySlot) {
        double sum = 0;
        for (long bits = low & priced[0]; bits != 0; bits &= bits - 1) {
            sum += bySlot[Long.numberOfTrailingZeros(bits)];
        }
        for (long bits = high & priced[1]; bits != 0; bits &= bits - 1) {
            sum += bySlot[Long.SIZE + Long.numberOfTrailingZeros(bits)];
        }
        return sum;
    }

    /** Takes an open warehouse's part off what its regions lack. */
    void open(int w, double[] lack) {
        for (int word = 0; word < 2; word++) {
            for (long bits = ofWarehouse[2 * w + word]; bits != 0; bits &= bits - 1) {
                int slot = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                lack[network.customers + slot] -= rest[slot];
            }
        }
    }

    /** Takes a flow off what the regions that it enters lack. */
    void enter(int c, int w, double flow, double[] lack) {
        for (int word = 0; word < 2; word++) {
            for (long bits = ofCustomer[2 * c + word] & ~ofWarehouse[2 * w + word]; bits != 0; bits &= bits - 1) {
                lack[network.customers + word * Long.SIZE + Long.numberOfTrailingZeros(bits)] -= flow;
            }
        }
    }
}
