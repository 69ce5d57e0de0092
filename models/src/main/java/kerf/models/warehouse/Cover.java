package kerf.models.warehouse;

/**
 * The cheapest warehouses that cover the total demand: a 0-1 knapsack, by a dynamic programme that grows outward from the
 * break item of the greedy order. Where that would grow large, it settles for a lower bound.
 */
final class Cover {
    private static final int MAX_STATES = 2000;

    /** The best cover that the last solve found below its limit, if {@link #isFound}. */
    final boolean[] open;

    boolean isFound;

    private final Network network;
    private final int[] order;
    private final double[] ratio;
    /** The undecided warehouses of positive value, in the greedy order. */
    private final int[] items;
    /** The item that each step of the programme considered. */
    private final int[] core = new int[Long.SIZE];

    private final boolean[] last;

    private double[] value = new double[0];
    private final States states = new States();
    private final States merged = new States();
    /** The value of a unit of capacity in the last relaxation. */
    private double rate;

    private double best;
    private long bestFlips;

    /** Undominated variations of the greedy choice, by rising surplus of capacity and rising cost. */
    private static final class States {
        final long[] surplus = new long[2 * MAX_STATES];
        final double[] cost = new double[2 * MAX_STATES];
        final long[] flips = new long[2 * MAX_STATES];
        int count;
    }

    Cover(Network network) {
        this.network = network;
        open = new boolean[network.warehouses];
        last = new boolean[open.length];
        ratio = new double[open.length];
        order = Sorting.ascending(ratio);
        items = new int[open.length];
    }

    /** Sets the warehouses' values for the solves that follow. */
    void price(double[] value) {
        this.value = value;
        for (int w = 0; w < ratio.length; w++) {
            ratio[w] = value[w] <= 0 ? 0 : value[w] / (double) network.capacity[w];
        }
        Sorting.restore(order, ratio);
    }

    /** A lower bound on the least value of a cover within the choices, or {@code limit} if none is below that. */
    double solve(Choice[] choice, double limit) {
        long surplus = -network.required;
        double cost = 0;
        int count = 0;
        for (int w : order) {
            open[w] = choice[w] == Choice.OPEN || (choice[w] == Choice.FREE && value[w] <= 0);
            if (open[w]) {
                surplus = Math.min(0, surplus + network.capacity[w]);
                cost += value[w];
            } else if (choice[w] == Choice.FREE && network.capacity[w] > 0) {
                items[count++] = w;
            }
        }
        rate = 0;
        if (surplus >= 0) {
            isFound = cost < limit;
            return Math.min(cost, limit);
        }
        int taken = 0;
        for (; taken < count && surplus + network.capacity[items[taken]] < 0; taken++) {
            open[items[taken]] = true;
            surplus += network.capacity[items[taken]];
            cost += value[items[taken]];
        }
        states.surplus[0] = surplus;
        states.cost[0] = cost;
        states.flips[0] = 0;
        states.count = 1;
        double known = valueOfLast(choice);
        best = Math.min(limit, known);
        double bound = taken < count ? grow(taken, count) : best;
        isFound = best < limit;
        if (isFound && best == known) {
            System.arraycopy(last, 0, open, 0, open.length);
        } else if (isFound) {
            for (long flips = bestFlips; flips != 0; flips &= flips - 1) {
                open[core[Long.numberOfTrailingZeros(flips)]] ^= true;
            }
            System.arraycopy(open, 0, last, 0, open.length);
        }
        return bound;
    }

    /** A warehouse's value beyond what its capacity was worth in the last solve's relaxation. */
    double regret(int w) {
        return value[w] - rate * (double) network.capacity[w];
    }

    /** Values move little between solves, so the last cover is a good one to beat, if the choices allow it. */
    private double valueOfLast(Choice[] choice) {
        double sum = 0;
        for (int w = 0; w < last.length; w++) {
            last[w] = choice[w] == Choice.FREE ? last[w] : choice[w] == Choice.OPEN;
            sum += last[w] ? value[w] : 0;
        }
        return network.suffices(last) ? sum : Double.POSITIVE_INFINITY;
    }

    private double grow(int taken, int count) {
        int below = taken - 1;
        int above = taken;
        rate = ratio[items[taken]];
        double relaxed = states.cost[0] - rate * (double) states.surplus[0];
        double bound = relaxed;
        int step = 0;
        for (boolean turn = true; states.count > 0 && (below >= 0 || above < count); turn = !turn) {
            if (states.count > MAX_STATES || step == core.length) {
                return Math.min(best, bound);
            }
            boolean adding = above < count && (turn || below < 0);
            int w = adding ? items[above++] : items[below--];
            if (relaxed + Math.abs(regret(w)) < best) {
                core[step] = w;
                merge(adding ? network.capacity[w] : -network.capacity[w], adding ? value[w] : -value[w], 1L << step++);
                bound = prune(
                        below < 0 ? 0 : ratio[items[below]],
                        above < count ? ratio[items[above]] : Double.POSITIVE_INFINITY);
            }
        }
        return best;
    }

    /** Adds each state's variation by one more flip. It runs from the largest surplus down, so dominance is one test. */
    private void merge(long capacity, double cost, long flip) {
        int plain = states.count - 1;
        int flipped = plain;
        int place = merged.cost.length;
        double least = Double.POSITIVE_INFINITY;
        while (plain >= 0 || flipped >= 0) {
            boolean flips = plain < 0 || (flipped >= 0 && states.surplus[flipped] + capacity > states.surplus[plain]);
            int from = flips ? flipped-- : plain--;
            double total = states.cost[from] + (flips ? cost : 0);
            if (total < least) {
                least = total;
                long surplus = states.surplus[from] + (flips ? capacity : 0);
                place -= place < merged.cost.length && merged.surplus[place] == surplus ? 0 : 1;
                merged.surplus[place] = surplus;
                merged.cost[place] = total;
                merged.flips[place] = states.flips[from] | (flips ? flip : 0);
                if (surplus >= 0 && total < best) {
                    best = total;
                    bestFlips = merged.flips[place];
                }
            }
        }
        merged.count = merged.cost.length - place;
    }

    /** Keeps the states that could beat the best cover at these rates for capacity, and returns their least bound. */
    private double prune(double refund, double charge) {
        double least = Double.POSITIVE_INFINITY;
        states.count = 0;
        for (int k = merged.cost.length - merged.count; k < merged.cost.length; k++) {
            long surplus = merged.surplus[k];
            double bound = merged.cost[k] - (double) surplus * (surplus >= 0 ? refund : charge);
            if (bound < best) {
                least = Math.min(least, bound);
                states.surplus[states.count] = surplus;
                states.cost[states.count] = merged.cost[k];
                states.flips[states.count++] = merged.flips[k];
            }
        }
        return least;
    }
}
