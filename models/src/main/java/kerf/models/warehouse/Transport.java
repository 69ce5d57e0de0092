package kerf.models.warehouse;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The transportation problem of given warehouses, by successive shortest paths between them. Customers always sit where
 * cost plus price is least; prices then rise until nobody is overloaded, and fall until only full warehouses have one.
 */
final class Transport {
    /** Relative differences up to this are rounding errors, and count as ties. */
    private static final double TIE = 1e-15;

    private final Network network;
    private final BooleanSupplier isStopping;
    private final Arcs arcs;
    private final long[] capacity;
    private final double[] price;
    /** The active warehouses, with those that the path search has reached at the front. */
    private final int[] queue;

    private final double[] distance;
    private final int[] hops;
    private final int[] previous;
    private final int[] handed;
    private final double[] unused;
    /** The dual objective, which only rises. */
    private double bound;

    Transport(Network network, BooleanSupplier isStopping) {
        this.network = network;
        this.isStopping = isStopping;
        int n = network.warehouses;
        arcs = new Arcs(network);
        capacity = new long[n];
        price = new double[n];
        queue = new int[n];
        distance = new double[n];
        hops = new int[n];
        previous = new int[n];
        handed = new int[n];
        unused = new double[network.customers];
    }

    static double[] levels(boolean[] open) {
        double[] level = new double[open.length];
        for (int w = 0; w < level.length; w++) {
            level[w] = open[w] ? 1 : 0;
        }
        return level;
    }

    /** Solves from zero prices. They then only rise, so each is exact to its own magnitude. */
    @Nullable
    Shipment solve(boolean[] open) {
        return solve(levels(open), new double[open.length], null, Double.POSITIVE_INFINITY);
    }

    /**
     * Solves with each warehouse's capacity and arcs scaled by its level.
     *
     * @param guess the prices to begin with
     * @param like a flow whose split customers are kept where the prices allow; for whole levels only
     * @return null if there is no flow that costs less than {@code limit}, or if time is up
     */
    @Nullable
    Shipment solve(double[] level, double[] guess, @Nullable Shipment like, double limit) {
        arcs.reset(level);
        bound = 0;
        for (int w = 0; w < level.length; w++) {
            capacity[w] = (long) Math.ceil((double) network.capacity[w] * Math.min(1, level[w]));
            price[w] = guess[w];
            bound -= price[w] * (double) capacity[w];
        }
        for (int c = 0; c < network.customers; c++) {
            if (network.demand[c] == 0) {
                bound += arcs.serveWeightless(c, unused);
            } else if (!place(c, level, like)) {
                return null;
            }
        }
        return balance(true, limit) && balance(false, limit) ? arcs.shipment(price) : null;
    }

    private boolean place(int c, double[] level, @Nullable Shipment like) {
        double[] unitCost = network.unitCost[c];
        for (long left = network.demand[c]; left > 0; ) {
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int w : network.nearest[c]) {
                if (unitCost[w] > least) {
                    break;
                }
                if (level[w] > 0 && unitCost[w] + price[w] <= least && arcs.flow(c, w) == 0) {
                    least = unitCost[w] + price[w];
                    best = w;
                }
            }
            if (best < 0) {
                return false;
            }
            long rest = like == null ? left : left - keepTies(c, level, like, least);
            long amount = Math.min(rest, arcs.room(c, best));
            if (amount > 0) {
                arcs.lay(c, best, amount);
            }
            bound += least * (double) (left - rest + amount);
            left = rest - amount;
        }
        return true;
    }

    private long keepTies(int c, double[] level, Shipment like, double least) {
        long kept = 0;
        for (int arc = like.first()[c]; arc < like.first()[c + 1]; arc++) {
            int w = like.source()[arc];
            if (level[w] > 0 && network.unitCost[c][w] + price[w] <= least * (1 + 100 * TIE)) {
                arcs.lay(c, w, like.amount()[arc]);
                kept += like.amount()[arc];
            }
        }
        return kept;
    }

    /** Relieves every overloaded warehouse, or else fills every one that has both room and a price. */
    private boolean balance(boolean relieving, double limit) {
        int paths = 0;
        for (int k = 0; k < arcs.count; k++) {
            int w = arcs.active[k];
            while (relieving ? excess(w) > 0 : excess(w) < 0 && price[w] > 0) {
                int end = search(w, relieving, limit);
                if (end < 0 || (++paths % 256 == 0 && isStopping.getAsBoolean())) {
                    return false;
                }
                augment(w, end, relieving);
            }
        }
        return bound < limit;
    }

    private long excess(int w) {
        return arcs.load[w] - capacity[w];
    }

    /**
     * Dijkstra's search, moving the prices of the reached warehouses at each step: summed distances would drown the small
     * prices where demands span many decades. Returns where the path ends, or -1.
     */
    private int search(int start, boolean relieving, double limit) {
        int count = arcs.count;
        for (int k = 0; k < count; k++) {
            queue[k] = arcs.active[k];
            distance[queue[k]] = Double.POSITIVE_INFINITY;
            if (queue[k] == start) {
                swap(0, k);
            }
        }
        hops[start] = 0;
        double imbalance = 0;
        int cheapest = start;
        for (int reached = 1; bound < limit; reached++) {
            int last = queue[reached - 1];
            if (relieving && excess(last) < 0) {
                return last;
            }
            imbalance += (double) Math.abs(excess(last));
            cheapest = price[last] < price[cheapest] ? last : cheapest;
            int next = relax(last, reached, relieving);
            double step = next < 0 ? Double.POSITIVE_INFINITY : distance[queue[next]];
            boolean isFree = !relieving && price[cheapest] <= step;
            step = isFree ? price[cheapest] : step;
            if (step == Double.POSITIVE_INFINITY) {
                return -1;
            }
            advance(reached, step, relieving);
            bound += step * imbalance;
            if (isFree) {
                return cheapest;
            }
            swap(reached, next);
        }
        return -1;
    }

    /** Returns the place in the queue of the closest warehouse. Fewer hops break ties, or tiny flows could zigzag. */
    private int relax(int last, int reached, boolean relieving) {
        int closest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int k = reached; k < arcs.count; k++) {
            int w = queue[k];
            int from = relieving ? last : w;
            int to = relieving ? w : last;
            int c = arcs.handover(from, to);
            if (c != Arcs.NONE) {
                double length = arcs.toll(c, from, to) + price[to] - price[from];
                length = length <= TIE * (price[to] + price[from]) ? 0 : length;
                if (length < distance[w]) {
                    distance[w] = length;
                    previous[w] = last;
                    handed[w] = c;
                    hops[w] = hops[last] + 1;
                }
            }
            if (distance[w] < least || (distance[w] == least && closest >= 0 && hops[w] < hops[queue[closest]])) {
                least = distance[w];
                closest = k;
            }
        }
        return closest;
    }

    private void advance(int reached, double step, boolean relieving) {
        if (step > 0) {
            for (int k = 0; k < reached; k++) {
                price[queue[k]] = Math.max(0, price[queue[k]] + (relieving ? step : -step));
            }
            for (int k = reached; k < arcs.count; k++) {
                distance[queue[k]] -= step;
            }
        }
    }

    private void swap(int a, int b) {
        int held = queue[a];
        queue[a] = queue[b];
        queue[b] = held;
    }

    private void augment(int start, int end, boolean relieving) {
        long amount = relieving ? Math.min(excess(start), -excess(end)) : -excess(start);
        for (int w = end; w != start; w = previous[w]) {
            // Handing one customer over twice costs the same as once, but a tiny arc between would throttle the path.
            for (int earlier = previous[w]; earlier != start; earlier = previous[earlier]) {
                previous[w] = handed[earlier] == handed[w] ? previous[earlier] : previous[w];
            }
            amount = Math.min(amount, arcs.flow(handed[w], relieving ? previous[w] : w));
            amount = Math.min(amount, arcs.room(handed[w], relieving ? w : previous[w]));
        }
        for (int w = end; w != start; w = previous[w]) {
            arcs.move(handed[w], relieving ? previous[w] : w, relieving ? w : previous[w], amount);
        }
    }
}
