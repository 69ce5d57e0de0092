package kerf.models.warehouse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Improves layouts by opening, closing and swapping warehouses. Moves are ranked by a bound, and costed by a flow. */
final class LocalSearch {
    private static final int MOVES_TRIED = 10;
    private static final double LEAST_GAIN = 1e-9;

    private final Network network;
    private final Appraiser appraiser;
    private final Savings savings;
    /** The most promising moves, best first. The number of warehouses stands for none. */
    private final int[] closing = new int[MOVES_TRIED];

    private final int[] opening = new int[MOVES_TRIED];
    private final double[] change = new double[MOVES_TRIED];
    /** By the warehouse that closes and the one that opens: the loss of the first that the second makes good. */
    private final double[][] relief;

    LocalSearch(Appraiser appraiser) {
        this.network = appraiser.network;
        this.appraiser = appraiser;
        this.savings = new Savings(network);
        this.relief = new double[network.warehouses + 1][0];
        relief[network.warehouses] = new double[network.warehouses];
    }

    /** Moves until none of the most promising moves gains. */
    Layout descend(Layout start) {
        Layout layout = start;
        while (!appraiser.isStopping.getAsBoolean()) {
            Layout better = step(layout);
            if (better == null) {
                break;
            }
            layout = better;
        }
        return layout;
    }

    private @Nullable Layout step(Layout layout) {
        double[] price = layout.prices(savings);
        rank(layout, losses(layout, price));
        for (int k = 0; k < MOVES_TRIED && change[k] < 0; k++) {
            boolean[] open = Arrays.copyOf(layout.open(), network.warehouses + 1);
            open[closing[k]] = false;
            open[opening[k]] = true;
            Layout moved = appraiser.appraise(
                    Arrays.copyOf(open, network.warehouses),
                    price,
                    layout.shipment(),
                    layout.cost() * (1 - LEAST_GAIN));
            if (moved != null) {
                return moved;
            }
        }
        return null;
    }

    /** What closing each warehouse would cost at fixed prices, which is at most what it does cost. Fills {@link #relief}. */
    private double[] losses(Layout layout, double[] price) {
        double[] loss = new double[network.warehouses + 1];
        for (int w = 0; w < network.warehouses; w++) {
            if (layout.open()[w]) {
                loss[w] = price[w] * (double) network.capacity[w] - network.openCost[w];
                relief[w] = relief[w].length == 0 ? new double[network.warehouses] : relief[w];
                Arrays.fill(relief[w], 0);
            }
        }
        for (int c = 0; c < network.customers; c++) {
            addLoss(c, layout.open(), price, loss);
        }
        return loss;
    }

    private void addLoss(int c, boolean[] open, double[] price, double[] loss) {
        double[] cost = network.cost[c];
        double demand = (double) network.demand[c];
        int server = 0;
        double first = Double.POSITIVE_INFINITY;
        double second = first;
        int reach = 0;
        for (int[] nearest = network.nearest[c]; reach < nearest.length && cost[nearest[reach]] < second; reach++) {
            int w = nearest[reach];
            if (open[w]) {
                double paid = cost[w] + price[w] * demand;
                second = Math.min(second, Math.max(first, paid));
                server = paid < first ? w : server;
                first = Math.min(first, paid);
            }
        }
        second = Double.isFinite(second) ? second : Math.max(first, cost[network.nearest[c][reach - 1]]);
        loss[server] += second - first;
        for (int k = 0; k < reach; k++) {
            int w = network.nearest[c][k];
            relief[server][w] += Math.max(0, second - Math.max(first, cost[w] + price[w] * demand));
        }
    }

    private void rank(Layout layout, double[] loss) {
        int none = network.warehouses;
        boolean[] open = layout.open();
        long spare = -network.required;
        for (int w = 0; w < none; w++) {
            spare = Math.min(network.required, spare + (open[w] ? network.capacity[w] : 0));
        }
        Arrays.fill(change, 0);
        for (int out = 0; out <= none; out++) {
            if (out < none && !open[out]) {
                continue;
            }
            long missing = out == none ? 0 : network.capacity[out] - spare;
            if (missing <= 0) {
                consider(out, none, loss[out]);
            }
            for (int in = 0; in < none; in++) {
                if (!open[in] && network.capacity[in] >= missing) {
                    consider(out, in, loss[out] + network.openCost[in] - savings.saving[in] - relief[out][in]);
                }
            }
        }
    }

    private void consider(int out, int in, double bound) {
        int place = MOVES_TRIED - 1;
        if (bound < change[place]) {
            for (; place > 0 && bound < change[place - 1]; place--) {
                change[place] = change[place - 1];
                closing[place] = closing[place - 1];
                opening[place] = opening[place - 1];
            }
            change[place] = bound;
            closing[place] = out;
            opening[place] = in;
        }
    }
}
