package kerf.models.warehouse;

import java.util.Arrays;

/**
 * A set of customers in a mixture, which gains and loses one at a time. With the best choice of warehouses, its rounding
 * cut lacks {@code rest * needed} less, for each warehouse, the smaller of {@code rest * level} and its flow to the set.
 */
final class Border {
    /** A smaller share is the noise of averaging. */
    private static final double LEAST_SHARE = 0.01;

    /** A cut whose rest is nearly nothing or nearly all says little more than the capacities do. */
    private static final double LEAST_REST = 0.04;

    final boolean[] inside;

    private final Network network;
    private final Regions regions;
    private final double[] level;
    /** By customer, the warehouses that serve it and their flows. */
    private final int[][] server;

    private final double[][] flow;
    /** By warehouse, the flow to the set. */
    private final double[] inflow;

    /** The warehouses that ship to the set, as of the last {@link #survey}. */
    private final int[] touched;

    private int touchedCount;
    private long demand;

    Border(Network network, Regions regions, Mixture mixture) {
        this.network = network;
        this.regions = regions;
        inside = new boolean[network.customers];
        level = new double[network.warehouses];
        inflow = new double[network.warehouses];
        touched = new int[network.warehouses];
        server = new int[network.customers][];
        flow = new double[network.customers][];
        for (int w = 0; w < level.length; w++) {
            level[w] = mixture.level(w);
        }
        for (int c = 0; c < inside.length; c++) {
            readServers(c, mixture);
        }
    }

    private void readServers(int c, Mixture mixture) {
        int count = 0;
        double sum = 0;
        for (int w = 0; w < level.length; w++) {
            if (mixture.share(w, c) > LEAST_SHARE && network.demand[c] > 0) {
                touched[count++] = w;
                sum += mixture.share(w, c);
            }
        }
        server[c] = Arrays.copyOf(touched, count);
        flow[c] = new double[count];
        for (int k = 0; k < count; k++) {
            flow[c][k] = mixture.share(touched[k], c) / sum * (double) network.demand[c] / (double) regions.size;
        }
    }

    void become(boolean[] customers) {
        Arrays.fill(inside, false);
        Arrays.fill(inflow, 0);
        demand = 0;
        for (int c = 0; c < customers.length; c++) {
            if (customers[c]) {
                toggle(c);
            }
        }
    }

    /** Becomes a set around a customer with about so many warehouses' worth of demand, which follows the flows. */
    void growFrom(int first, double size) {
        become(new boolean[0]);
        for (int next = first; next >= 0 && (double) demand < size * (double) regions.size; next = closest()) {
            toggle(next);
        }
    }

    /** The customer outside whose servers work most for the set, or -1. */
    private int closest() {
        int closest = -1;
        double most = 0;
        for (int c = 0; c < inside.length; c++) {
            double tie = 0;
            for (int k = 0; !inside[c] && k < server[c].length; k++) {
                int w = server[c][k];
                tie += inflow[w] > 0 ? flow[c][k] * (0.1 + inflow[w] / level[w]) : 0;
            }
            if (tie > most * (double) network.demand[c]) {
                most = tie / (double) network.demand[c];
                closest = c;
            }
        }
        return closest;
    }

    void toggle(int c) {
        inside[c] = !inside[c];
        demand += inside[c] ? network.demand[c] : -network.demand[c];
        for (int k = 0; k < server[c].length; k++) {
            double sum = inflow[server[c][k]] + (inside[c] ? flow[c][k] : -flow[c][k]);
            inflow[server[c][k]] = sum < 1e-12 ? 0 : sum;
        }
    }

    /** Gets ready for {@link #lackAfter}. */
    void survey() {
        touchedCount = 0;
        for (int w = 0; w < inflow.length; w++) {
            if (inflow[w] > 0) {
                touched[touchedCount++] = w;
            }
        }
    }

    /** What the cut would lack if a customer changed sides; minus infinity if that is not worth a try. */
    double lackAfter(int c) {
        long after = demand + (inside[c] ? -network.demand[c] : network.demand[c]);
        if (after == 0 || !isOnBorder(c)) {
            return Double.NEGATIVE_INFINITY;
        }
        double rest = regions.restOf(after);
        if (rest < LEAST_REST || rest > 1 - LEAST_REST) {
            return Double.NEGATIVE_INFINITY;
        }
        double lack = rest * (double) regions.needed(after);
        for (int k = 0; k < touchedCount; k++) {
            lack -= smaller(rest * level[touched[k]], inflow[touched[k]]);
        }
        for (int k = 0; k < server[c].length; k++) {
            double most = rest * level[server[c][k]];
            double before = inflow[server[c][k]];
            lack += smaller(most, before) - smaller(most, before + (inside[c] ? -flow[c][k] : flow[c][k]));
        }
        return lack;
    }

    // Math.min is several times slower, for the sake of NaN and of the sign of zero.
    private static double smaller(double a, double b) {
        return a < b ? a : b;
    }

    private boolean isOnBorder(int c) {
        boolean isTouched = false;
        boolean isDeep = inside[c] && server[c].length > 1;
        for (int w : server[c]) {
            isTouched |= inflow[w] > 0;
            isDeep &= inflow[w] > 0.95 * level[w];
        }
        return isTouched && !isDeep;
    }
}
