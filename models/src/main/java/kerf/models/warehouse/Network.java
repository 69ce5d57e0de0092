package kerf.models.warehouse;

import java.util.Arrays;

/**
 * An instance as the kernels need it. Quantities are whole numbers of a small decimal unit, so that capacities of 0.1 and
 * 0.2 meet a demand of 0.3 exactly.
 */
final class Network {
    /** Up to this total, a decimal times a power of ten is off by less than {@link #NOISE}. */
    private static final double MAX_TOTAL = 0x1p48;

    private static final double NOISE = 0.1;

    final int warehouses;
    final int customers;
    final double[] openCost;
    final long[] demand;
    /** No capacity exceeds the total demand, since the excess is of no use. */
    final long[] capacity;
    /** The total demand, rounded up to a sum that capacities could have. */
    final long required;
    /** By customer and then warehouse. */
    final double[][] cost;
    /** The cost of one unit, by customer and then warehouse; zero for a customer without demand. */
    final double[][] unitCost;
    /** Each customer's warehouses, cheapest first. */
    final int[][] nearest;

    Network(WarehouseInstance instance) {
        warehouses = instance.warehouses();
        customers = instance.customers();
        openCost = instance.openCost();
        double scale = scale(instance.demand());
        demand = new long[customers];
        cost = new double[customers][warehouses];
        unitCost = new double[customers][warehouses];
        nearest = new int[customers][];
        long total = 0;
        for (int c = 0; c < customers; c++) {
            double wanted = instance.demand()[c];
            demand[c] = wanted == 0 ? 0 : Math.max(1, (long) (wanted * scale + NOISE));
            total += demand[c];
            readCosts(c, instance.useCost());
        }
        capacity = new long[warehouses];
        long divisor = 0;
        for (int w = 0; w < warehouses; w++) {
            capacity[w] = Math.min(total, (long) Math.ceil(instance.capacity()[w] * scale - NOISE));
            divisor = gcd(divisor, capacity[w]);
        }
        required = divisor == 0 ? total : (total + divisor - 1) / divisor * divisor;
    }

    private void readCosts(int c, double[][] useCost) {
        for (int w = 0; w < warehouses; w++) {
            cost[c][w] = useCost[w][c];
            unitCost[c][w] = demand[c] == 0 ? 0 : useCost[w][c] / (double) demand[c];
        }
        nearest[c] = Sorting.ascending(cost[c]);
    }

    private static double scale(double[] demand) {
        double total = 0;
        for (double quantity : demand) {
            total += quantity;
        }
        return total == 0 ? 1 : Math.pow(10, Math.min(300, Math.floor(Math.log10(MAX_TOTAL / total))));
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    /** Whether these warehouses can serve everybody. */
    boolean suffices(boolean[] open) {
        long missing = required;
        for (int w = 0; w < warehouses; w++) {
            missing -= open[w] ? capacity[w] : 0;
            if (open[w] && missing <= 0) {
                return true;
            }
        }
        return false;
    }

    boolean isFeasible() {
        boolean[] all = new boolean[warehouses];
        Arrays.fill(all, true);
        return suffices(all);
    }

    double openCost(boolean[] open) {
        double sum = 0;
        for (int w = 0; w < warehouses; w++) {
            sum += open[w] ? openCost[w] : 0;
        }
        return sum;
    }

    /** The part of the need that a warehouse can meet. Without any demand, the need is for one warehouse. */
    double coverage(int w) {
        return required == 0 ? 1 : (double) capacity[w] / (double) required;
    }

    /** No fewer warehouses than this can serve everybody. */
    int fewestOpen() {
        long[] sorted = capacity.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (long missing = required; missing > 0 && count < warehouses; count++) {
            missing -= sorted[warehouses - 1 - count];
        }
        return Math.max(1, count);
    }

    /** The use cost if every customer had its cheapest warehouse. */
    double leastUseCost() {
        double sum = 0;
        for (int c = 0; c < customers; c++) {
            sum += cost[c][nearest[c][0]];
        }
        return sum;
    }

    /** Warehouses that suffice if any do, taken by the opening cost of their capacity. */
    boolean[] greedyCover() {
        double[] price = new double[warehouses];
        for (int w = 0; w < warehouses; w++) {
            price[w] = coverage(w) == 0 ? Double.POSITIVE_INFINITY : openCost[w] / coverage(w);
        }
        boolean[] open = new boolean[warehouses];
        long missing = required;
        for (int w : Sorting.ascending(price)) {
            open[w] = true;
            missing -= capacity[w];
            if (missing <= 0) {
                break;
            }
        }
        return open;
    }
}
