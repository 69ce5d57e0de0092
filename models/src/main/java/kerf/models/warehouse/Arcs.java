package kerf.models.warehouse;

import java.util.Arrays;

/** The flow from warehouses to customers, and for each pair of warehouses the cheapest customer to hand over. */
final class Arcs {
    /** No customer can be handed over. */
    static final int NONE = -1;

    private static final int UNKNOWN = -2;

    /** The warehouses in use are the first {@link #count} of these. */
    final int[] active;

    final long[] load;
    int count;

    private final Network network;
    private final long[][] flow;
    private final int[][] served;
    private final int[] servedCount;
    /** Checked when read, so that only a new chance to hand over needs an update. */
    private final int[][] handover;

    private double[] level = new double[0];

    Arcs(Network network) {
        this.network = network;
        int n = network.warehouses;
        active = new int[n];
        load = new long[n];
        flow = new long[network.customers][n];
        served = new int[n][8];
        servedCount = new int[n];
        handover = new int[n][0];
    }

    /** Empties every arc. From now on warehouse w may serve at most the share {@code level[w]} of a customer. */
    void reset(double[] level) {
        this.level = level;
        count = 0;
        for (int w = 0; w < load.length; w++) {
            for (int k = 0; k < servedCount[w]; k++) {
                flow[served[w][k]][w] = 0;
            }
            servedCount[w] = 0;
            load[w] = 0;
            if (level[w] > 0) {
                active[count++] = w;
                // Most warehouses of a large instance are never open, and never need a row.
                handover[w] = handover[w].length == 0 ? new int[load.length] : handover[w];
                Arrays.fill(handover[w], UNKNOWN);
            }
        }
    }

    long flow(int c, int w) {
        return flow[c][w];
    }

    long room(int c, int w) {
        long demand = network.demand[c];
        return (level[w] >= 1 ? demand : (long) Math.ceil((double) demand * level[w])) - flow[c][w];
    }

    /** Adds flow before any {@link #handover} has been asked for. */
    void lay(int c, int w, long amount) {
        if (flow[c][w] == 0) {
            if (servedCount[w] == served[w].length) {
                served[w] = Arrays.copyOf(served[w], 2 * servedCount[w]);
            }
            served[w][servedCount[w]++] = c;
        }
        flow[c][w] += amount;
        load[w] += amount;
    }

    void move(int c, int from, int to, long amount) {
        boolean wasFull = room(c, from) == 0;
        boolean isNew = flow[c][to] == 0;
        lay(c, to, amount);
        flow[c][from] -= amount;
        load[from] -= amount;
        if (flow[c][from] == 0) {
            int place = 0;
            while (served[from][place] != c) {
                place++;
            }
            served[from][place] = served[from][--servedCount[from]];
        }
        for (int k = 0; k < count; k++) {
            int other = active[k];
            if (isNew && room(c, other) > 0) {
                offer(c, to, other);
            }
            if (wasFull && flow[c][other] > 0) {
                offer(c, other, from);
            }
        }
    }

    private void offer(int c, int from, int to) {
        int known = handover[from][to];
        if (known == NONE || (known != UNKNOWN && toll(c, from, to) < toll(known, from, to))) {
            handover[from][to] = c;
        }
    }

    /** The cost of handing over one unit of a customer. */
    double toll(int c, int from, int to) {
        double[] unitCost = network.unitCost[c];
        return unitCost[to] - unitCost[from];
    }

    /** The customer with the least toll between two warehouses, or {@link #NONE}. */
    int handover(int from, int to) {
        int best = handover[from][to];
        if (best == NONE || (best != UNKNOWN && flow[best][from] > 0 && (level[to] >= 1 || room(best, to) > 0))) {
            return best;
        }
        best = NONE;
        double least = Double.POSITIVE_INFINITY;
        int[] customers = served[from];
        for (int k = 0; k < servedCount[from]; k++) {
            double toll = toll(customers[k], from, to);
            if (toll < least && (level[to] >= 1 || room(customers[k], to) > 0)) {
                least = toll;
                best = customers[k];
            }
        }
        handover[from][to] = best;
        return best;
    }

    /** A snapshot, with the duals that these prices imply. */
    Shipment shipment(double[] price) {
        int[] first = new int[network.customers + 1];
        for (int w = 0; w < load.length; w++) {
            for (int k = 0; k < servedCount[w]; k++) {
                first[served[w][k]]++;
            }
        }
        for (int c = 0; c < network.customers; c++) {
            first[c + 1] += first[c];
        }
        int[] source = new int[first[network.customers]];
        long[] amount = new long[source.length];
        double[] worth = new double[network.customers];
        double cost = 0;
        for (int w = 0; w < load.length; w++) {
            for (int k = 0; k < servedCount[w]; k++) {
                int c = served[w][k];
                int arc = --first[c];
                double demand = (double) network.demand[c];
                source[arc] = w;
                amount[arc] = flow[c][w];
                worth[c] = Math.max(worth[c], network.cost[c][w] + price[w] * demand);
                cost += network.cost[c][w] * ((double) amount[arc] / demand);
            }
        }
        for (int c = 0; c < network.customers; c++) {
            cost += network.demand[c] == 0 ? serveWeightless(c, worth) : 0;
        }
        return new Shipment(first, source, amount, price.clone(), worth, cost);
    }

    /** A customer without demand carries no flow, and simply takes its cheapest warehouses. */
    double serveWeightless(int c, double[] worth) {
        double cost = 0;
        double left = 1;
        for (int k = 0; k < load.length && left > 0; k++) {
            int w = network.nearest[c][k];
            if (level[w] > 0) {
                worth[c] = network.cost[c][w];
                cost += worth[c] * Math.min(left, level[w]);
                left -= level[w];
            }
        }
        return cost;
    }
}
