package kerf.models.warehouse;

import java.util.Objects;

/**
 * A set of warehouses with its best flow.
 *
 * @param cost the opening costs plus the use cost
 */
record Layout(boolean[] open, Shipment shipment, double cost) {
    static Layout of(Network network, boolean[] open, Shipment shipment) {
        return new Layout(open.clone(), shipment, network.openCost(open) + shipment.cost());
    }

    static boolean[] rounded(double[] level) {
        boolean[] open = new boolean[level.length];
        for (int w = 0; w < open.length; w++) {
            open[w] = level[w] > 0.5;
        }
        return open;
    }

    /** The best flow of warehouses that suffice, however long that takes. */
    static Layout exact(Network network, boolean[] open) {
        return of(network, open, Objects.requireNonNull(new Transport(network, () -> false).solve(open)));
    }

    /** The number of open warehouses. */
    int size() {
        int count = 0;
        for (boolean isOpen : open) {
            count += isOpen ? 1 : 0;
        }
        return count;
    }

    /** The open warehouses' prices, and for each closed one the price at which it would just fill. */
    double[] prices(Savings savings) {
        savings.compute(shipment.worth());
        double[] price = shipment.price().clone();
        for (int w = 0; w < price.length; w++) {
            price[w] = open[w] ? price[w] : savings.price[w];
        }
        return price;
    }

    /** The layout in the user's terms. */
    WarehousePlan plan(Network network) {
        double[][] share = new double[network.warehouses][network.customers];
        for (int c = 0; c < network.customers; c++) {
            for (int arc = shipment.first()[c]; arc < shipment.first()[c + 1]; arc++) {
                share[shipment.source()[arc]][c] = (double) shipment.amount()[arc] / (double) network.demand[c];
            }
            if (network.demand[c] == 0) {
                int rank = 0;
                while (!open[network.nearest[c][rank]]) {
                    rank++;
                }
                share[network.nearest[c][rank]][c] = 1;
            }
        }
        int[] kept = new int[size()];
        for (int w = 0, count = 0; w < open.length; w++) {
            if (open[w]) {
                kept[count++] = w;
            }
        }
        return new WarehousePlan(kept, share, cost);
    }
}
