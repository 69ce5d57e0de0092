package kerf.models.tsp;

import java.util.Objects;
import java.util.stream.IntStream;
import kerf.Solution;
import kerf.SolveOptions;
import kerf.Statistics;
import kerf.Status;
import kerf.Stop;
import kerf.models.Deadline;
import kerf.models.Result;
import org.jspecify.annotations.Nullable;

/** Finds a good tour, rules out the edges that no shorter one can use, and searches the rest by branch and cut. */
final class TourSearch {
    /** An LP with more columns would use up the memory, and could not be searched anyway. */
    private static final int MAX_CANDIDATES = 200_000;

    private static final int KICKS_PER_CITY = 5;

    private final TspInstance instance;
    private final double gap;
    private final Deadline deadline;
    private final LocalSearch localSearch;
    private Tour best;
    private double bound = Double.NEGATIVE_INFINITY;
    private Statistics statistics = Statistics.NONE;

    TourSearch(TspInstance instance, SolveOptions options) {
        this.instance = instance;
        gap = options.getGap();
        deadline = new Deadline(options);
        localSearch = new LocalSearch(instance, deadline);
        best = localSearch.nearestNeighbourTour();
    }

    Result<Tour> run() {
        best = localSearch.improve(best, Neighbours.nearest(instance, deadline), instance.cities());
        OneTree tree = HeldKarp.ascend(instance, best.length(), deadline);
        int[][] candidates = tree == null ? null : improveUntilFewEdgesRemain(tree);
        if (candidates == null) {
            return result(Objects.requireNonNullElse(deadline.reached(), Stop.GAP));
        }
        return result(branchAndCut(candidates));
    }

    /** Branch and cut from the best tour so far, on the candidates that the LP's reduced costs leave. */
    private Stop branchAndCut(int[][] candidates) {
        CandidateModel wide = new CandidateModel(instance, best, candidates);
        Solution relaxation = wide.relax(deadline.remaining().withGap(0).withProgress(null));
        statistics = relaxation.getStatistics();
        CandidateModel narrow = wide;
        if (relaxation.getStatus() == Status.OPTIMAL) {
            narrow = new CandidateModel(instance, best, wide.survivors(relaxation, worthKeeping()));
        }
        if (relaxation.getStatus() != Status.INFEASIBLE) {
            raiseBound(relaxation.getBound() - tolerance());
        }
        Solution solution = narrow.getModel().solve(deadline.remaining());
        statistics = statistics.plus(solution.getStatistics());
        if (!solution.hasValues()) {
            return solution.getStop() == Stop.PROVED ? Stop.NUMERICAL_TROUBLE : solution.getStop();
        }
        Tour found = Tour.through(instance, narrow.order(solution));
        best = found.length() < best.length() ? found : best;
        raiseBound(solution.getStatus() == Status.OPTIMAL ? best.length() : solution.getBound() - tolerance());
        return solution.getStop();
    }

    /** Returns null at a limit, or at the gap that was asked for. */
    private int @Nullable [][] improveUntilFewEdgesRemain(OneTree tree) {
        raiseBound(tree.bound());
        int[][] neighbours = Neighbours.best(instance.cities(), tree::reducedCosts, deadline);
        int[][] candidates = null;
        while (candidates == null && !deadline.getAsBoolean() && !isWithinGap()) {
            best = localSearch.improve(
                    best, neighbours, bound < best.length() ? KICKS_PER_CITY * instance.cities() : 0);
            candidates = survivors(tree);
        }
        return candidates;
    }

    /** For each city, the higher cities to which the tree's reduced costs allow an edge; null if too many, or stopped. */
    private int @Nullable [][] survivors(OneTree tree) {
        int[][] candidates = new int[instance.cities()][];
        double[] reducedCosts = new double[instance.cities()];
        double room = best.length() - 1 - tree.bound();
        int count = 0;
        for (int city = 0; city < candidates.length; city++) {
            tree.reducedCosts(city, reducedCosts);
            candidates[city] = IntStream.range(city + 1, candidates.length)
                    .filter(other -> reducedCosts[other] <= room)
                    .toArray();
            count += candidates[city].length;
            if (count > MAX_CANDIDATES || deadline.getAsBoolean()) {
                return null;
            }
        }
        return candidates;
    }

    /** Lengths are whole, so an edge whose use lifts a bound above this is in no shorter tour. */
    private double worthKeeping() {
        return best.length() - 1 + tolerance();
    }

    /** Far more than the error in an LP's value. */
    private double tolerance() {
        double size = 1;
        for (int i = 0; i < instance.cities(); i++) {
            size += Math.abs(instance.distance(best.cities()[i], best.cities()[(i + 1) % instance.cities()]));
        }
        return 1e-6 * size;
    }

    private void raiseBound(double proved) {
        bound = Math.max(bound, Math.ceil(proved));
    }

    private boolean isWithinGap() {
        return gap > 0 && best.length() - bound <= gap * Math.abs((double) best.length());
    }

    private Result<Tour> result(Stop stop) {
        double length = (double) best.length();
        return bound >= length
                ? new Result<>(Status.OPTIMAL, Stop.PROVED, best, length, length, statistics, "branch-and-cut", null)
                : new Result<>(Status.FEASIBLE, stop, best, length, bound, statistics, "branch-and-cut", null);
    }
}
