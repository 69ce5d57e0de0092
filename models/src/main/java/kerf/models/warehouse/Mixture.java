package kerf.models.warehouse;

import java.util.Arrays;

/** The average of the plans that a climb has met, which comes near the optimum of the LP behind its bound. */
final class Mixture {
    /** The weights of the plans grow by this power of their number, since the first are the worst. */
    private static final int LATENESS = 2;

    private static final double TRACE = 0.005;

    private final double[] level;
    private final double[][] share;
    private final Savings savings;
    private double total;
    private int plans;

    Mixture(Network network, Savings savings) {
        this.savings = savings;
        level = new double[network.warehouses];
        share = new double[network.warehouses][network.customers];
    }

    void clear() {
        total = 0;
        plans = 0;
        Arrays.fill(level, 0);
        for (double[] shares : share) {
            Arrays.fill(shares, 0);
        }
    }

    /** Adds the plan in which these warehouses serve what their knapsacks now hold. */
    void add(boolean[] open) {
        double weight = Math.pow(++plans, LATENESS);
        total += weight;
        for (int w = 0; w < open.length; w++) {
            if (open[w]) {
                level[w] += weight;
                savings.addShares(w, weight, share[w]);
            }
        }
    }

    /** Gives each warehouse a trace of its knapsack, so that one which was never open shows whom it would serve. */
    void addTraces() {
        for (int w = 0; w < level.length; w++) {
            level[w] += TRACE * total;
            savings.addShares(w, TRACE * total, share[w]);
        }
    }

    boolean isEmpty() {
        return plans == 0;
    }

    double level(int w) {
        return level[w] / total;
    }

    double share(int w, int c) {
        return share[w][c] / total;
    }
}
