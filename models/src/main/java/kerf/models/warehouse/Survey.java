package kerf.models.warehouse;

import java.util.function.BooleanSupplier;

/** What is learnt about a feasible instance before GLPK starts: a good layout, a bound, and the worths that give it. */
final class Survey {
    private static final Ascent.Pace FIRST = new Ascent.Pace(60, 0.5, 3, 10);
    private static final Ascent.Pace SECOND = new Ascent.Pace(240, 1, 8, 10);

    final Network network;
    final Appraiser appraiser;
    final LocalSearch localSearch;
    final Ascent ascent;
    final double[] worth;
    /** No layout costs less. */
    final double bound;

    /** Stops early once the layout is within {@code gap} of the bound. */
    Survey(Network network, double gap, BooleanSupplier isStopping) {
        if (!network.isFeasible()) {
            throw new IllegalArgumentException("There is no plan: the total demand exceeds the total capacity.");
        }
        this.network = network;
        appraiser = new Appraiser(network, Layout.exact(network, network.greedyCover()), isStopping);
        localSearch = new LocalSearch(appraiser);
        ascent = new Ascent(appraiser);
        worth = localSearch.descend(appraiser.best()).shipment().worth().clone();
        Choice[] undecided = Choice.undecided(network.warehouses);
        double best = network.leastUseCost();
        for (Ascent.Pace pace : new Ascent.Pace[] {FIRST, SECOND}) {
            Layout before = appraiser.best();
            best = Math.max(best, ascent.climb(worth, undecided, before.cost() * (1 - Math.max(gap, 1e-9)), pace));
            if (appraiser.best().cost() < before.cost()) {
                localSearch.descend(appraiser.best());
            }
        }
        bound = best;
    }
}
