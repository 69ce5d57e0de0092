package kerf.models.tsp;

import kerf.Model;
import kerf.SolveOptions;
import kerf.graph.Graph;
import kerf.models.Result;

/** Finds shortest tours. */
public final class Tours {
    private Tours() {}

    /** Solves under {@link SolveOptions#getDefaults()}. */
    public static Result<Tour> solve(TspInstance instance) {
        return solve(instance, SolveOptions.getDefaults());
    }

    /** Solves by local search, edge elimination, and branch and cut. However soon it is stopped, it has a tour. */
    public static Result<Tour> solve(TspInstance instance, SolveOptions options) {
        return new TourSearch(instance.tabulated(), options).run();
    }

    /** The formulation on all pairs of cities, with no start. Its subtour rows are lazy. */
    public static Model model(TspInstance instance) {
        return new TravellingSalesman(Graph.complete(instance.cities(), instance::distance));
    }
}
