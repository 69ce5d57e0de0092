package kerf.models.warehouse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** Finds regions whose rounding cuts a mixture breaks, by tabu search from random sets and from those that paid before. */
final class RegionSearch {
    private static final int KEPT = 80;
    private static final int FRESH_STARTS = 50;
    private static final double OLD_STARTS = 0.4;
    private static final int MOVES = 15;
    private static final double LEAST_LACK = 0.02;
    /** A fresh region has up to this part of all demand, and up to so many warehouses' worth. */
    private static final double LARGEST_PART = 0.4;

    private static final double LARGEST_SIZE = 25;

    private record Found(boolean[] customers, double lack) {}

    private final Network network;
    private final Regions regions;
    private final SplittableRandom random = new SplittableRandom(1);

    RegionSearch(Network network, Regions regions) {
        this.network = network;
        this.regions = regions;
    }

    /** Replaces the regions that count least, with multipliers of zero, and returns whether it found any. */
    boolean renew(Mixture mixture, double[] worth) {
        dropWeakest(worth);
        List<Found> found = search(new Border(network, regions, mixture));
        double[] keys = new double[found.size()];
        for (int k = 0; k < keys.length; k++) {
            keys[k] = -found.get(k).lack;
        }
        int[] order = Sorting.ascending(keys);
        mixture.addTraces();
        for (int slot = 0, next = 0; slot < Regions.SLOTS && next < order.length; slot++) {
            if (regions.need[slot] == 0) {
                boolean[] customers = found.get(order[next++]).customers;
                regions.set(slot, customers, warehousesOf(customers, mixture));
            }
        }
        return !found.isEmpty();
    }

    private void dropWeakest(double[] worth) {
        double[] weight = new double[Regions.SLOTS];
        for (int slot = 0; slot < weight.length; slot++) {
            weight[slot] = -worth[network.customers + slot] * Math.sqrt(regions.rest[slot] * (1 - regions.rest[slot]));
        }
        int[] order = Sorting.ascending(weight);
        for (int rank = 0; rank < order.length; rank++) {
            if (rank >= KEPT || weight[order[rank]] == 0) {
                regions.clear(order[rank]);
                worth[network.customers + order[rank]] = 0;
            }
        }
    }

    private List<Found> search(Border border) {
        Set<Integer> known = new HashSet<>();
        List<boolean[]> old = new ArrayList<>();
        for (int slot = 0; slot < Regions.SLOTS; slot++) {
            boolean[] customers = regions.customers(slot);
            if (known.add(Arrays.hashCode(customers)) && regions.need[slot] > 0 && random.nextDouble() < OLD_STARTS) {
                old.add(customers);
            }
        }
        List<Found> found = new ArrayList<>();
        double largest = Math.min(LARGEST_SIZE, LARGEST_PART * (double) regions.needed(network.required));
        for (int start = 0; start < old.size() + FRESH_STARTS; start++) {
            if (start < old.size()) {
                border.become(old.get(start));
            } else {
                double whole = Math.floor(largest * Math.pow(random.nextDouble(), 2));
                border.growFrom(random.nextInt(network.customers), whole + random.nextDouble(0.3, 0.7));
            }
            Found best = improve(border, known);
            if (known.add(Arrays.hashCode(best.customers)) && best.lack > LEAST_LACK) {
                found.add(best);
            }
        }
        return found;
    }

    private Found improve(Border border, Set<Integer> known) {
        Found best = new Found(new boolean[0], LEAST_LACK);
        int[] tabuUntil = new int[network.customers];
        for (int move = 0; move < MOVES; move++) {
            border.survey();
            int chosen = -1;
            double most = Double.NEGATIVE_INFINITY;
            for (int c = 0; c < tabuUntil.length; c++) {
                double lack = tabuUntil[c] > move ? Double.NEGATIVE_INFINITY : border.lackAfter(c);
                if (lack > most) {
                    most = lack;
                    chosen = c;
                }
            }
            if (chosen < 0) {
                break;
            }
            border.toggle(chosen);
            tabuUntil[chosen] = move + random.nextInt(4, 9);
            if (most > best.lack && !known.contains(Arrays.hashCode(border.inside))) {
                best = new Found(border.inside.clone(), most);
            }
        }
        return best;
    }

    /** A warehouse belongs to a region if it counts for less as one of its own than by its flow. */
    private boolean[] warehousesOf(boolean[] customers, Mixture mixture) {
        long demand = 0;
        double[] inflow = new double[network.warehouses];
        for (int c = 0; c < customers.length; c++) {
            demand += customers[c] ? network.demand[c] : 0;
            for (int w = 0; customers[c] && w < inflow.length; w++) {
                inflow[w] += mixture.share(w, c) * (double) network.demand[c] / (double) regions.size;
            }
        }
        boolean[] own = new boolean[inflow.length];
        for (int w = 0; w < own.length; w++) {
            own[w] = inflow[w] > regions.restOf(demand) * mixture.level(w);
        }
        return own;
    }
}
