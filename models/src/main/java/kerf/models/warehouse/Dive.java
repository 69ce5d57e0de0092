package kerf.models.warehouse;

import java.util.SplittableRandom;

/**
 * Finds a layout by opening the warehouses that the bound is surest of, a few at a time, and climbing again so that the
 * others make room. The bound's own covers crowd together wherever the worths are a little too high.
 */
final class Dive {
    private static final Ascent.Pace PACE = new Ascent.Pace(40, 0.3, 5, 0.8, Integer.MAX_VALUE);

    /** Each stage opens this part of what is still missing. */
    private static final double STAGE = 0.25;

    /** Beyond the first of a stage, a warehouse is opened only at this openness. */
    private static final double SURE = 0.6;

    /** A warehouse whose regret is this part of the best cost is closed, which makes the steps cheaper. */
    private static final double DEAR = 0.003;

    /** Lets two dives from one node differ. */
    private static final double NOISE = 0.2;

    private final Appraiser appraiser;
    private final LocalSearch localSearch;
    private final Ascent ascent;
    private final SplittableRandom random = new SplittableRandom(1);

    Dive(Appraiser appraiser, LocalSearch localSearch, Regions regions) {
        this.appraiser = appraiser;
        this.localSearch = localSearch;
        this.ascent = new Ascent(appraiser, regions);
    }

    /** The steps that all dives have taken. */
    long steps() {
        return ascent.steps;
    }

    /** Dives from a node with these worths. */
    void from(double[] start, Choice[] node) {
        double[] worth = start.clone();
        Choice[] choice = node.clone();
        do {
            double best = appraiser.best().cost();
            double bound = ascent.climb(worth, choice, best, PACE);
            if (bound >= best || appraiser.isStopping.getAsBoolean()) {
                return;
            }
            ascent.closeDearest(worth, choice, Math.min(best - bound, DEAR * best));
        } while (openSurest(choice));
        Layout layout = ascent.appraiseCover(Double.POSITIVE_INFINITY);
        if (layout != null) {
            localSearch.descend(layout);
        }
    }

    /** Returns whether the bound still wanted any warehouse that is undecided. */
    private boolean openSurest(Choice[] choice) {
        double[] doubt = new double[choice.length];
        double missing = 0;
        for (int w = 0; w < choice.length; w++) {
            double openness = choice[w] == Choice.FREE ? ascent.openness[w] : 0;
            missing += openness;
            doubt[w] = -openness * (1 + NOISE * random.nextDouble());
        }
        int[] order = Sorting.ascending(doubt);
        int opened = 0;
        for (; opened < missing * STAGE && missing > 0.5 && doubt[order[opened]] < 0; opened++) {
            if (opened > 0 && doubt[order[opened]] > -SURE) {
                break;
            }
            choice[order[opened]] = Choice.OPEN;
        }
        return opened > 0;
    }
}
