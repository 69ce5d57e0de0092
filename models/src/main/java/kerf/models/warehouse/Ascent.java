package kerf.models.warehouse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangian bound: customers' equations are priced, each warehouse becomes a continuous knapsack, and choosing
 * warehouses that cover the demand a 0-1 knapsack. Averaged subgradient steps raise it.
 */
final class Ascent {
    private static final double SHRINK = 0.7;
    private static final double GROWTH = 1.1;
    /** A region's stride, for each customer that a warehouse holds. */
    private static final double REGION_STRIDE = 0.3;
    /** Steps aim this far beyond the cutoff, or they would die out just short of it. */
    private static final double OVERSHOOT = 1e-3;

    /** A mixture needs plans from near the top, so its steps aim no further than this beyond the bound. */
    private static final double MIXTURE_AIM = 2e-3;

    /** Openness is an average over about this last part of a climb. */
    private static final double REMEMBERED = 0.3;

    /** Covers the rounding errors of a bound, relative to the sum of the worths. */
    private static final double NOISE = 1e-13;

    /** The part of what the bound lacks that a warehouse's regret must make up before it is tested for fixing. */
    private static final double WORTH_A_TEST = 0.5;

    /** How often each warehouse was open in the last steps. */
    final double[] openness;

    /** The steps of all climbs. */
    long steps;

    private final Network network;
    private final Appraiser appraiser;
    private final Savings savings;
    private final Cover cover;
    private final double[] value;
    /** What each customer and region lacks under the last cover: a subgradient. */
    private double[] lack = new double[0];

    private final double[] direction;
    /** Worths that span many decades need steps in proportion. */
    private final double[] stride;

    Ascent(Appraiser appraiser, Regions regions) {
        this.network = appraiser.network;
        this.appraiser = appraiser;
        savings = new Savings(network, regions);
        cover = new Cover(network);
        openness = new double[network.warehouses];
        value = new double[network.warehouses];
        direction = new double[network.customers + Regions.SLOTS];
        stride = new double[direction.length];
        Arrays.fill(stride, REGION_STRIDE * network.customers / (double) regions.needed(Math.max(1, network.required)));
    }

    /** An empty mixture that this ascent can fill. */
    Mixture mixture() {
        return new Mixture(network, savings);
    }

    /**
     * Improves {@code worth} in place and returns its bound, stopping early at {@code cutoff}.
     */
    double climb(double[] worth, Choice[] choice, double cutoff, Pace pace) {
        return climb(worth, choice, cutoff, pace, null);
    }

    /** The same, and adds the plans that it meets to a mixture. */
    double climb(double[] worth, Choice[] choice, double cutoff, Pace pace, @Nullable Mixture mixture) {
        double[] trial = worth.clone();
        lack = lack.length == worth.length ? lack : new double[worth.length];
        setStrides(appraiser.best().shipment().worth());
        double best = Double.NEGATIVE_INFINITY;
        double length = pace.length();
        int idle = 0;
        for (int step = 0; step < pace.steps() && (step == 0 || !appraiser.isStopping.getAsBoolean()); step++) {
            double bound = evaluate(trial, choice);
            steps++;
            boolean isGain = bound > best;
            if (isGain) {
                best = bound;
                idle = 0;
                System.arraycopy(trial, 0, worth, 0, worth.length);
            } else if (++idle % pace.patience() == 0) {
                length *= SHRINK;
            }
            if (best >= cutoff || !cover.isFound) {
                break;
            }
            if (step % pace.appraisalPeriod() == pace.appraisalPeriod() - 1) {
                appraiseCover(appraiser.best().cost());
            }
            if (mixture != null) {
                mixture.add(cover.open);
            }
            boolean keepsCourse = average(step, pace);
            length = isGain && keepsCourse ? Math.min(2, length * GROWTH) : length;
            double target = Math.min(appraiser.best().cost(), cutoff * (1 + OVERSHOOT));
            target = mixture == null ? target : Math.min(target, best * (1 + MIXTURE_AIM));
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
     * @param memory the last direction's part in the next
     * @param appraisalPeriod the steps between two sets of warehouses that are costed
     */
    record Pace(int steps, double length, int patience, double memory, int appraisalPeriod) {}

    /** The layout of the last cover, if it is new and costs less than {@code limit}. */
    @Nullable
    Layout appraiseCover(double limit) {
        boolean isNew = cover.isFound && appraiser.isNew(cover.open);
        return isNew ? appraiser.appraise(cover.open, savings.price, null, limit) : null;
    }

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

    /** Mixes the subgradient into the direction, and returns whether the two agreed. */
    private boolean average(int step, Pace pace) {
        savings.serveNobody(lack);
        double weight = 1 / Math.min(step + 1, Math.max(10, REMEMBERED * pace.steps()));
        for (int w = 0; w < openness.length; w++) {
            openness[w] += weight * ((cover.open[w] ? 1 : 0) - openness[w]);
            if (cover.open[w]) {
                savings.serve(w, lack);
            }
        }
        double memory = Math.min(pace.memory(), step / (step + 1.0));
        double agreement = 0;
        for (int k = 0; k < lack.length; k++) {
            agreement += stride[k] * direction[k] * lack[k];
            direction[k] = memory * direction[k] + (1 - memory) * lack[k];
        }
        return step > 0 && agreement >= 0;
    }

    /** Polyak's step: as far as would gain {@code rise} if the bound were linear. */
    private boolean move(double[] worth, double rise) {
        double norm = 0;
        for (int c = 0; c < worth.length; c++) {
            norm += worth[c] > 0 || direction[c] > 0 ? stride[c] * direction[c] * direction[c] : 0;
        }
        if (norm < 1e-12 || rise == 0) {
            return false;
        }
        for (int c = 0; c < worth.length; c++) {
            worth[c] = Math.max(0, worth[c] + rise / norm * stride[c] * direction[c]);
        }
        return true;
    }

    /** Closes the undecided warehouses that would raise the cover's relaxation by {@code margin}. */
    void closeDearest(double[] worth, Choice[] choice, double margin) {
        evaluate(worth, choice);
        for (int w = 0; w < choice.length; w++) {
            boolean isDear = choice[w] == Choice.FREE && !cover.open[w] && cover.regret(w) > margin;
            choice[w] = isDear && openness[w] < 0.01 ? Choice.CLOSED : choice[w];
        }
    }

    /** Settles in {@code choice} each free warehouse whose other state would take the bound to {@code cutoff}. */
    void fix(double[] worth, Choice[] choice, double cutoff) {
        double limit = cutoff - price(worth, choice);
        boolean[] mayOpen = new boolean[choice.length];
        boolean[] mayClose = new boolean[choice.length];
        double room = limit - cover.solve(choice, limit);
        witness(mayOpen, mayClose);
        for (int w = 0; w < choice.length; w++) {
            // The test is a knapsack of its own, and hardly ever succeeds where the relaxation's is far off.
            if (Math.abs(cover.regret(w)) < WORTH_A_TEST * room) {
                mayOpen[w] = true;
                mayClose[w] = true;
            }
        }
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
