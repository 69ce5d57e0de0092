package kerf.models.warehouse;

import java.util.Arrays;

/**
 * What each warehouse could save if customer c paid {@code worth[c]} for being served: a continuous knapsack each. For any
 * worths, no use cost is below their sum less the savings of the open warehouses. Where the worths are followed by
 * multipliers for the {@link Regions}, those pay a warehouse for being open inside a region or for shipping into it.
 */
final class Savings {
    /** Prices move little between calls, so a knapsack is first filled from those who gain this part of its last one. */
    private static final double LIKELY_PRICE = 0.8;

    /** By warehouse. */
    final double[] saving;
    /** The gain on a unit of the last customer that fits, or zero if all fit: an estimate of the capacity's price. */
    final double[] price;

    private final Network network;
    private final Regions regions;
    private final Reach reach;
    private final double[] demand;
    /** Each demand in the regions' unit of flow. */
    private final double[] flow;
    /** For each warehouse the customers that gain by it, with those that fit whole at the front. */
    private final int[][] customer;

    private final int[] whole;
    /** The share taken of the first customer that does not fit. */
    private final double[] part;
    /** The most that each customer pays to any warehouse. */
    private final double[] most;

    /** The gains and the gains per unit at the warehouse in hand. */
    private final double[] gain;

    private final double[] ratio;
    private final Choice[] undecided;
    private double wanted;

    Savings(Network network) {
        this(network, new Regions(network));
    }

    Savings(Network network, Regions regions) {
        this.network = network;
        this.regions = regions;
        reach = new Reach(network);
        int n = network.warehouses;
        saving = new double[n];
        price = new double[n];
        customer = new int[n][0];
        whole = new int[n];
        part = new double[n];
        undecided = Choice.undecided(n);
        most = new double[network.customers];
        gain = new double[network.customers];
        ratio = new double[network.customers];
        demand = new double[network.customers];
        flow = new double[network.customers];
        for (int c = 0; c < demand.length; c++) {
            demand[c] = (double) network.demand[c];
            flow[c] = demand[c] / (double) regions.size;
        }
    }

    /** Solves every warehouse's knapsack, and returns all that is paid. */
    double compute(double[] worth) {
        return compute(worth, undecided);
    }

    /** The same, but closed warehouses save nothing. */
    double compute(double[] worth, Choice[] choice) {
        boolean hasRegions = worth.length > most.length;
        double sum = hasRegions ? regions.price(worth) : 0;
        for (int c = 0; c < most.length; c++) {
            sum += worth[c];
            most[c] = hasRegions ? worth[c] + flow[c] * regions.mostFor(c) : worth[c];
        }
        reach.cover(most);
        for (int w = 0; w < saving.length; w++) {
            if (choice[w] == Choice.CLOSED) {
                saving[w] = 0;
                price[w] = 0;
            } else {
                saving[w] = pack(w, worth) + (hasRegions ? regions.rewardFor(w) : 0);
            }
        }
        return sum;
    }

    private double pack(int w, double[] worth) {
        double capacity = (double) network.capacity[w];
        int candidates = collect(w, worth, LIKELY_PRICE * price[w]);
        if (wanted <= capacity && price[w] > 0) {
            candidates = collect(w, worth, 0);
        }
        whole[w] = candidates;
        part[w] = 0;
        price[w] = 0;
        if (wanted > capacity) {
            select(w, candidates);
        }
        double sum = part[w] > 0 ? part[w] * gain[whole[w]] : 0;
        for (int k = 0; k < whole[w]; k++) {
            sum += gain[k];
        }
        return sum;
    }

    /** Gathers the customers who gain more than {@code least} on each unit, and returns their number. */
    private int collect(int w, double[] worth, double least) {
        int[] near = reach.customer[w];
        double[] cost = reach.cost[w];
        if (customer[w].length < near.length) {
            customer[w] = new int[near.length];
        }
        int[] customers = customer[w];
        boolean hasRegions = worth.length > most.length;
        int count = 0;
        double sum = 0;
        for (int k = 0, end = reach.count[w]; k < end; k++) {
            int c = near[k];
            double gained = most[c] - cost[k];
            if (hasRegions && gained > least * demand[c]) {
                gained = worth[c] + flow[c] * regions.across(c, w) - cost[k];
            }
            if (gained > least * demand[c]) {
                gain[count] = gained;
                customers[count++] = c;
                sum += demand[c];
            }
        }
        wanted = sum;
        return count;
    }

    /** Finds the first customer that does not fit by partitioning, which takes linear time where sorting would not. */
    private void select(int w, int candidates) {
        int[] customers = customer[w];
        for (int k = 0; k < candidates; k++) {
            ratio[k] = gain[k] / demand[customers[k]];
        }
        double room = (double) network.capacity[w];
        int low = 0;
        int high = candidates - 1;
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
            swap(gain, left, right);
            swap(ratio, left, right);
        }
    }

    private static void swap(double[] values, int a, int b) {
        double held = values[a];
        values[a] = values[b];
        values[b] = held;
    }

    /** Sets what each customer and region lacks while no warehouse is open. */
    void serveNobody(double[] lack) {
        Arrays.fill(lack, 0, most.length, 1);
        System.arraycopy(regions.need, 0, lack, most.length, lack.length - most.length);
    }

    /** Takes what a warehouse's knapsack gives off that. */
    void serve(int w, double[] lack) {
        boolean hasRegions = lack.length > most.length;
        for (int k = 0; k < served(w); k++) {
            int c = customer[w][k];
            lack[c] -= share(w, k);
            if (hasRegions) {
                regions.enter(c, w, share(w, k) * flow[c], lack);
            }
        }
        if (hasRegions) {
            regions.open(w, lack);
        }
    }

    /** Adds the shares that a warehouse's knapsack serves, times a weight. */
    void addShares(int w, double weight, double[] shares) {
        for (int k = 0; k < served(w); k++) {
            shares[customer[w][k]] += weight * share(w, k);
        }
    }

    private int served(int w) {
        return part[w] > 0 ? whole[w] + 1 : whole[w];
    }

    private double share(int w, int place) {
        return place < whole[w] ? 1 : part[w];
    }
}
