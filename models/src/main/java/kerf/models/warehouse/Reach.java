package kerf.models.warehouse;

import java.util.Arrays;

/**
 * For each warehouse, side by side in memory, the customers that might gain by it. The lists grow as worths rise, and are
 * made anew when they have come to hold far more than is needed.
 */
final class Reach {
    private static final int CALLS_BETWEEN_REVIEWS = 16;

    final int[][] customer;
    final double[][] cost;
    final int[] count;

    private final Network network;
    /** How many of its nearest warehouses list each customer, and what the next one would cost. */
    private final int[] listed;

    private final double[] nextCost;
    private int calls;

    Reach(Network network) {
        this.network = network;
        customer = new int[network.warehouses][8];
        cost = new double[network.warehouses][8];
        count = new int[network.warehouses];
        listed = new int[network.customers];
        nextCost = new double[network.customers];
    }

    /** Lists each customer at every warehouse that costs less than it would pay. */
    void cover(double[] most) {
        if (++calls % CALLS_BETWEEN_REVIEWS == 0 && isBloated(most)) {
            Arrays.fill(count, 0);
            Arrays.fill(listed, 0);
            Arrays.fill(nextCost, 0);
        }
        for (int c = 0; c < listed.length; c++) {
            if (most[c] > nextCost[c]) {
                extend(c, most[c]);
            }
        }
    }

    /** Whether many customers have no use for the last third of their warehouses. */
    private boolean isBloated(double[] most) {
        int bloated = 0;
        for (int c = 0; c < listed.length; c++) {
            bloated += listed[c] > 3 && network.cost[c][network.nearest[c][2 * listed[c] / 3]] > most[c] ? 1 : 0;
        }
        return 3 * bloated > listed.length;
    }

    private void extend(int c, double most) {
        int[] nearest = network.nearest[c];
        double[] costs = network.cost[c];
        for (; listed[c] < nearest.length && costs[nearest[listed[c]]] < most; listed[c]++) {
            int w = nearest[listed[c]];
            int place = count[w]++;
            if (place == cost[w].length) {
                cost[w] = Arrays.copyOf(cost[w], 2 * place);
                customer[w] = Arrays.copyOf(customer[w], 2 * place);
            }
            cost[w][place] = costs[w];
            customer[w][place] = c;
        }
        nextCost[c] = listed[c] < nearest.length ? costs[nearest[listed[c]]] : Double.POSITIVE_INFINITY;
    }
}
