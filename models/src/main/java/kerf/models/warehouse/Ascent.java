package kerf.models.warehouse;

import java.util.Arrays;

/**
 * The Lagrangian bound: customers' equations are priced, each warehouse becomes a continuous knapsack, and choosing
 * warehouses that cover the demand a 0-1 knapsack. Averaged subgradient steps raise it.
 */
final class Ascent {
    private static final double MEMORY = 0.7;
    private static final double SHRINK = 0.7;
    /** Steps aim this far beyond the cutoff, or they would die out just short of it. */
    private static final double OVERSHOOT = 1e-3;

    private static final double OPENNESS_MEMORY = 0.9;
    /** Covers the rounding errors of a bound, relative to the sum of the worths. */
    private static final double NOISE = 1e-13;

    /** How often each warehouse was open in the last steps. */
    final double[] openness;

    private final Network network;
    private final Appraiser appraiser;
    private final Savings savings;
    private final Cover cover;
    private final double[] value;
    private final double[] unserved;
    private final double[] direction;
    /** Worths that span many decades need steps in proportion. */
    private final double[] stride;

    Ascent(Appraiser appraiser) {
        this.network = appraiser.network;
        this.appraiser = appraiser;
        savings = new Savings(network);
        cover = new Cover(network);
        openness = new double[network.warehouses];
        value = new double[network.warehouses];
        unserved = new double[network.customers];
        direction = new double[network.customers];
        stride = new double[network.customers];
    }

    /**
     * Improves {@code worth} in place and returns its bound, stopping early at {@code cutoff}.
     */
    double climb(double[] worth, Choice[] choice, double cutoff, Pace pace) {
        double[] trial = worth.clone();
        setStrides(appraiser.best().shipment().worth());
        double best = Double.NEGATIVE_INFINITY;
        double length = pace.length();
        int idle = 0;
        for (int step = 0; step < pace.steps() && (step == 0 || !appraiser.isStopping.getAsBoolean()); step++) {
            double bound = evaluate(trial, choice);
            if (bound > best) {
                best = bound;
                idle = 0;
                System.arraycopy(trial, 0, worth, 0, worth.length);
            } else if (++idle % pace.patience() == 0) {
                length *= SHRINK;
            }
            if (best >= cutoff || !cover.isFound) {
                break;
            }
            if (step % pace.appraisalPeriod() == pace.appraisalPeriod() - 1 && appraiser.isNew(cover.open)) {
                appraiser.appraise(
                        cover.open, savings.price, null, appraiser.best().cost());
            }
            average(step);
            double target = Math.min(appraiser.best().cost(), cutoff * (1 + OVERSHOOT));
            if (length < 1e-3 || !move(trial, length * Math.max(target - bound, 0))) {
                break;
            }
        }
        return best;
    }

    /**
     * How to climb.
     *
     * @param length the first step, as a part of Polyak's
     * @param patience the steps without a gain after which they shorten
     * @param appraisalPeriod the steps between two sets of warehouses that are costed
     */
    record Pace(int steps, double length, int patience, int appraisalPeriod) {}

    private void setStrides(double[] worth) {
        double mean = 0;
        for (double each : worth) {
            mean += each / worth.length;
        }
        for (int c = 0; c < worth.length; c++) {
            stride[c] = mean == 0 ? 1 : worth[c] / mean + 0.02;
        }
    }

    private double evaluate(double[] worth, Choice[] choice) {
        return price(worth, choice) + cover.solve(choice, Double.POSITIVE_INFINITY);
    }

    /** Returns the part of the bound that does not depend on the cover. */
    private double price(double[] worth, Choice[] choice) {
        double sum = savings.compute(worth, choice);
        for (int w = 0; w < value.length; w++) {
            value[w] = network.openCost[w] - savings.saving[w];
        }
        cover.price(value);
        return sum * (1 - NOISE);
    }

    private void average(int step) {
        Arrays.fill(unserved, 1);
        double weight = Math.max(1 - OPENNESS_MEMORY, 1.0 / (step + 1));
        for (int w = 0; w < openness.length; w++) {
            openness[w] += weight * ((cover.open[w] ? 1 : 0) - openness[w]);
            if (cover.open[w]) {
                savings.serve(w, unserved);
            }
        }
        double memory = step == 0 ? 0 : MEMORY;
        for (int c = 0; c < direction.length; c++) {
            direction[c] = memory * direction[c] + (1 - memory) * unserved[c];
        }
    }

    /** Polyak's step: as far as would gain {@code rise} if the bound were linear. */
    private boolean move(double[] worth, double rise) {
        double norm = 0;
        for (int c = 0; c < worth.length; c++) {
            norm += stride[c] * direction[c] * direction[c];
        }
        if (norm < 1e-12 || rise == 0) {
            return false;
        }
        for (int c = 0; c < worth.length; c++) {
            worth[c] = Math.max(0, worth[c] + rise / norm * stride[c] * direction[c]);
        }
        return true;
    }

    /** Settles in {@code choice} each free warehouse whose other state would take the bound to {@code cutoff}. */
    void fix(double[] worth, Choice[] choice, double cutoff) {
        double limit = cutoff - price(worth, choice);
        boolean[] mayOpen = new boolean[choice.length];
        boolean[] mayClose = new boolean[choice.length];
        cover.solve(choice, limit);
        witness(mayOpen, mayClose);
        for (int w = 0; w < choice.length; w++) {
            if (choice[w] == Choice.FREE && mayOpen[w] != mayClose[w]) {
                boolean opening = mayClose[w];
                choice[w] = opening ? Choice.OPEN : Choice.CLOSED;
                boolean isRuledOut = cover.solve(choice, limit) >= limit;
                choice[w] = !isRuledOut ? Choice.FREE : opening ? Choice.CLOSED : Choice.OPEN;
                witness(mayOpen, mayClose);
            }
        }
    }

    /** A cover below the limit spares the test of every state that it has. */
    private void witness(boolean[] mayOpen, boolean[] mayClose) {
        for (int w = 0; cover.isFound && w < mayOpen.length; w++) {
            mayOpen[w] |= cover.open[w];
            mayClose[w] |= !cover.open[w];
        }
    }
}
