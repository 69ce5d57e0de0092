package kerf.models.warehouse;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What is learnt about a feasible instance before the tree starts: a good layout, a bound, and the worths that give it. */
final class Survey {
    private static final Ascent.Pace FIRST = new Ascent.Pace(60, 0.5, 3, 0.7, 10);
    private static final Ascent.Pace SECOND = new Ascent.Pace(240, 1, 8, 0.7, 40);
    private static final Ascent.Pace ROUND = new Ascent.Pace(400, 0.3, 15, 0.8, Integer.MAX_VALUE);

    /** Rounds of rounding cuts end when the last few have closed less than this part of what is left. */
    private static final double TAILING = 0.05;

    private static final int FEW_ROUNDS = 3;
    private static final int MOST_ROUNDS = 30;
    private static final int ROUNDS_PER_DIVE = 4;

    /** Rounding counts every warehouse as a largest one, so it is of use only if the mean capacity is this part of that. */
    private static final double ALIKE = 0.9;

    final Network network;
    final Appraiser appraiser;
    final LocalSearch localSearch;
    final Regions regions;
    final Ascent ascent;
    final Dive dive;
    /** The customers' worths and then, if there are any regions, their multipliers. */
    double[] worth;
    /** No layout costs less. */
    double bound;

    private final double gap;
    private final Choice[] undecided;

    /** Stops early once the layout is within {@code gap} of the bound. */
    Survey(Network network, double gap, BooleanSupplier isStopping) {
        if (!network.isFeasible()) {
            throw new IllegalArgumentException("There is no plan: the total demand exceeds the total capacity.");
        }
        this.network = network;
        this.gap = Math.max(gap, 1e-9);
        undecided = Choice.undecided(network.warehouses);
        appraiser = new Appraiser(network, Layout.exact(network, network.greedyCover()), isStopping);
        localSearch = new LocalSearch(appraiser);
        regions = new Regions(network);
        ascent = new Ascent(appraiser, regions);
        dive = new Dive(appraiser, localSearch, regions);
        worth = localSearch.descend(appraiser.best()).shipment().worth().clone();
        bound = network.leastUseCost();
        climb(FIRST, null);
        climb(SECOND, null);
        if (isOpen()) {
            dive.from(worth, undecided);
        }
    }

    /** A survey without a limit, and with regions if they might pay. */
    static Survey thorough(WarehouseInstance instance) {
        Survey survey = new Survey(new Network(instance), 0, () -> false);
        if (survey.wantsRegions()) {
            survey.addRegions();
        }
        return survey;
    }

    /** Whether the worths are followed by multipliers for regions. */
    boolean hasRegions() {
        return worth.length > network.customers;
    }

    private double target() {
        return appraiser.best().cost() * (1 - gap);
    }

    private boolean isOpen() {
        return bound < target() && !appraiser.isStopping.getAsBoolean();
    }

    private void climb(Ascent.Pace pace, @Nullable Mixture mixture) {
        Layout before = appraiser.best();
        bound = Math.max(bound, ascent.climb(worth, undecided, target(), pace, mixture));
        if (appraiser.best().cost() < before.cost()) {
            localSearch.descend(appraiser.best());
        }
    }

    /** Whether rounding cuts might raise the bound. */
    boolean wantsRegions() {
        double sum = 0;
        for (long capacity : network.capacity) {
            sum += (double) capacity;
        }
        return isOpen() && network.required > regions.size && sum >= ALIKE * network.warehouses * (double) regions.size;
    }

    /** Relax and cut: each round finds cuts that the last climb's mixture breaks, and prices them in the next. */
    void addRegions() {
        worth = Arrays.copyOf(worth, network.customers + Regions.SLOTS);
        RegionSearch search = new RegionSearch(network, regions);
        Mixture mixture = ascent.mixture();
        double[] bounds = new double[MOST_ROUNDS];
        climb(ROUND, mixture);
        for (int round = 0; round < MOST_ROUNDS && isOpen() && !mixture.isEmpty(); round++) {
            bounds[round] = bound;
            boolean hasTailedOff =
                    round >= FEW_ROUNDS && bound - bounds[round - FEW_ROUNDS] < TAILING * (target() - bound);
            if (hasTailedOff || !search.renew(mixture, worth)) {
                break;
            }
            mixture.clear();
            climb(ROUND, mixture);
            if (round % ROUNDS_PER_DIVE == FEW_ROUNDS - 1 && isOpen()) {
                dive.from(worth, undecided);
            }
        }
    }
}
