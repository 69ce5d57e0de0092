package kerf.models.warehouse;

import java.util.SplittableRandom;

/**
 * Simulated annealing over swaps of neighbouring warehouses, in ever longer coolings. Where warehouses are alike no bound
 * can tell them apart, and this finds what the tree would not.
 */
final class Annealing {
    /** Temperatures, as parts of the cost that one open warehouse stands for. */
    private static final double HOT = 0.02;

    private static final double COLD = 0.003;
    private static final int FIRST_MOVES_PER_WAREHOUSE = 20;
    private static final int CLOSED_REACH = 5;
    private static final int OPEN_REACH = 2;

    private final Network network;
    private final Appraiser appraiser;
    private final Savings savings;
    private final SplittableRandom random = new SplittableRandom(1);
    private Layout layout;
    private double[] price;
    private long length;
    private long moves;

    Annealing(Appraiser appraiser) {
        this.network = appraiser.network;
        this.appraiser = appraiser;
        savings = new Savings(network);
        length = (long) FIRST_MOVES_PER_WAREHOUSE * network.warehouses;
        layout = appraiser.best();
        price = layout.prices(savings);
    }

    /** Tries one move. */
    void step() {
        if (++moves > length) {
            moves = 0;
            length += length / 2;
            settle(appraiser.best());
        }
        int c = random.nextInt(network.customers);
        boolean[] open = layout.open().clone();
        // One move in twenty only closes, one only opens, and two open a warehouse far away.
        int kind = random.nextInt(20);
        if (kind != 0) {
            open[pick(kind < 18 ? c : random.nextInt(network.customers), false, CLOSED_REACH)] = true;
        }
        if (kind != 1) {
            int servers = layout.shipment().first()[c + 1] - layout.shipment().first()[c];
            open[pick(c, true, Math.max(OPEN_REACH, servers))] = false;
        }
        double temperature =
                HOT * Math.pow(COLD / HOT, (double) moves / (double) length) * layout.cost() / layout.size();
        double limit = layout.cost() - temperature * Math.log(random.nextDouble());
        Layout moved = appraiser.appraise(open, price, layout.shipment(), limit);
        if (moved != null) {
            settle(moved);
        }
    }

    private void settle(Layout next) {
        layout = next;
        price = next.prices(savings);
    }

    /** One of a customer's nearest warehouses in a state, if there is any. */
    private int pick(int c, boolean state, int reach) {
        int[] nearest = network.nearest[c];
        int picked = nearest[0];
        for (int k = 0, left = 1 + random.nextInt(reach); k < nearest.length && left > 0; k++) {
            if (layout.open()[nearest[k]] == state) {
                picked = nearest[k];
                left--;
            }
        }
        return picked;
    }
}
