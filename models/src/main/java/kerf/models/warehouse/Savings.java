package kerf.models.warehouse;

import java.util.Arrays;

/**
 * What each warehouse could save if customer c paid {@code worth[c]} for being served: a continuous knapsack each. For any
 * worths, no use cost is below their sum less the savings of the open warehouses.
 */
final class Savings {
    /** By warehouse. */
    final double[] saving;
    /** The gain on a unit of the last customer that fits, or zero if all fit: an estimate of the capacity's price. */
    final double[] price;

    private final Network network;
    private final double[] demand;
    /** For each warehouse the customers that gain by it, with those that fit whole at the front. */
    private final int[][] customer;

    private final double[][] gain;
    private final double[] wanted;
    private final int[] candidates;
    private final int[] whole;
    /** The share taken of the first customer that does not fit. */
    private final double[] part;

    private final double[] ratio;
    private final Choice[] undecided;

    Savings(Network network) {
        this.network = network;
        int n = network.warehouses;
        saving = new double[n];
        price = new double[n];
        customer = new int[n][16];
        gain = new double[n][16];
        wanted = new double[n];
        candidates = new int[n];
        whole = new int[n];
        part = new double[n];
        ratio = new double[network.customers];
        undecided = Choice.undecided(n);
        demand = new double[network.customers];
        for (int c = 0; c < demand.length; c++) {
            demand[c] = (double) network.demand[c];
        }
    }

    /** Solves every warehouse's knapsack, and returns the sum of the worths. */
    double compute(double[] worth) {
        return compute(worth, undecided);
    }

    /** The same, but closed warehouses save nothing. */
    double compute(double[] worth, Choice[] choice) {
        Arrays.fill(candidates, 0);
        Arrays.fill(wanted, 0);
        double sum = 0;
        for (int c = 0; c < worth.length; c++) {
            sum += worth[c];
            collect(c, worth[c], choice);
        }
        for (int w = 0; w < saving.length; w++) {
            pack(w);
        }
        return sum;
    }

    private void collect(int c, double worth, Choice[] choice) {
        double[] cost = network.cost[c];
        for (int w : network.nearest[c]) {
            if (cost[w] >= worth) {
                break;
            }
            if (choice[w] == Choice.CLOSED) {
                continue;
            }
            int place = candidates[w]++;
            if (place == gain[w].length) {
                gain[w] = Arrays.copyOf(gain[w], 2 * place);
                customer[w] = Arrays.copyOf(customer[w], 2 * place);
            }
            gain[w][place] = worth - cost[w];
            customer[w][place] = c;
            wanted[w] += demand[c];
        }
    }

    private void pack(int w) {
        whole[w] = candidates[w];
        part[w] = 0;
        price[w] = 0;
        if (wanted[w] > (double) network.capacity[w]) {
            select(w);
        }
        double[] gains = gain[w];
        double sum = part[w] > 0 ? part[w] * gains[whole[w]] : 0;
        for (int k = 0; k < whole[w]; k++) {
            sum += gains[k];
        }
        saving[w] = sum;
    }

    /** Finds the first customer that does not fit by partitioning, which takes linear time where sorting would not. */
    private void select(int w) {
        int[] customers = customer[w];
        for (int k = 0; k < candidates[w]; k++) {
            ratio[k] = gain[w][k] / demand[customers[k]];
        }
        double room = (double) network.capacity[w];
        int low = 0;
        int high = candidates[w] - 1;
        while (low < high) {
            int split = partition(w, low, high);
            double weight = 0;
            for (int k = low; k <= split; k++) {
                weight += demand[customers[k]];
            }
            if (weight > room) {
                high = split;
            } else {
                room -= weight;
                low = split + 1;
            }
        }
        whole[w] = low;
        part[w] = room / demand[customers[low]];
        price[w] = ratio[low];
    }

    /** Hoare's partition, largest first. Both sides of the returned place have a member. */
    private int partition(int w, int low, int high) {
        double pivot = ratio[(low + high) >>> 1];
        int[] customers = customer[w];
        double[] gains = gain[w];
        for (int left = low, right = high; ; left++, right--) {
            while (ratio[left] > pivot) {
                left++;
            }
            while (ratio[right] < pivot) {
                right--;
            }
            if (left >= right) {
                return right;
            }
            int held = customers[left];
            customers[left] = customers[right];
            customers[right] = held;
            swap(gains, left, right);
            swap(ratio, left, right);
        }
    }

    private static void swap(double[] values, int a, int b) {
        double held = values[a];
        values[a] = values[b];
        values[b] = held;
    }

    /** Takes the shares that a warehouse's knapsack serves off {@code unserved}. */
    void serve(int w, double[] unserved) {
        int[] customers = customer[w];
        for (int k = 0; k < whole[w]; k++) {
            unserved[customers[k]]--;
        }
        if (part[w] > 0) {
            unserved[customers[whole[w]]] -= part[w];
        }
    }
}
