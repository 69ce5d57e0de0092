package kerf.models.matching;

import java.util.Comparator;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kerf.Model;
import kerf.Point;
import kerf.Solution;
import kerf.SolveOptions;
import kerf.Status;
import kerf.Stop;
import kerf.models.Deadline;
import kerf.models.Result;

/** Finds perfect matchings of least weight. */
public final class Matchings {
    /** The most that tie-breaking moves a matching's weight. Weights are whole, so below 1/2 it keeps their order. */
    private static final double MAX_SHIFT = 0.25;

    private Matchings() {}

    /** Solves by the default method, under {@link SolveOptions#getDefaults()}. */
    public static Result<Matching> solve(MatchingInstance instance) {
        return solve(instance, MatchingMethod.AUTO, SolveOptions.getDefaults());
    }

    /**
     * Solves by a method. If there is a perfect matching, the result has one however soon the search is stopped; if there
     * is none, it has the reason.
     */
    public static Result<Matching> solve(MatchingInstance instance, MatchingMethod method, SolveOptions options) {
        MatchingMethod used = method == MatchingMethod.AUTO ? MatchingMethod.LAMINAR : method;
        String name = used.name().toLowerCase(Locale.ROOT);
        String obstacle = Obstacles.evident(instance);
        if (obstacle != null) {
            return Result.infeasible(obstacle, name);
        }
        // Among tied optima the LP wanders for many rounds. Methods that branch gain more from whole weights.
        double shift = used == MatchingMethod.LAMINAR || used == MatchingMethod.EXACT ? MAX_SHIFT : 0;
        Deadline deadline = new Deadline(options);
        PerfectMatching model = shift > 0 ? started(instance, used, deadline) : plain(instance, used);
        Solution solution = model.solve(deadline.remaining().withWarmStart(true));
        if (solution.hasValues()) {
            int[] edges = chosen(solution.toArray(model.getTaken()), instance.vertices() / 2);
            return result(matching(instance, edges), solution, shift, name);
        }
        LargestMatching largest = new LargestMatching(instance, byPromise(instance, model));
        int[] edges = largest.edges();
        if (2 * edges.length < instance.vertices()) {
            return Result.infeasible(Obstacles.barrier(instance, largest), name);
        }
        return result(matching(instance, edges), solution, shift, name);
    }

    /** The model that a method solves, with the instance's own weights. Its blossom rows are lazy. */
    public static Model model(MatchingInstance instance, MatchingMethod method) {
        return plain(instance, method);
    }

    /**
     * The model with ties broken, at a crash's basis. Its weights are reduced by the crash's duals, which makes those the
     * duals of the basis. Ties are broken upward on the edges outside it, which thus stay out.
     */
    private static PerfectMatching started(MatchingInstance instance, MatchingMethod method, Deadline deadline) {
        Crash crash = Crash.of(instance, deadline);
        if (crash == null) {
            return plain(instance, method);
        }
        SplittableRandom random = new SplittableRandom(1);
        double most = MAX_SHIFT / Math.max(1, instance.vertices() / 2);
        double[] weights = new double[instance.edges()];
        for (int e = 0; e < weights.length; e++) {
            weights[e] = crash.graph.reducedWeight(e) + (crash.isBasic[e] ? 0 : most * random.nextDouble(0.01, 1));
        }
        PerfectMatching model = PerfectMatching.of(instance, weights, method);
        model.startAt(crash);
        return model;
    }

    private static PerfectMatching plain(MatchingInstance instance, MatchingMethod method) {
        double[] weights = new double[instance.edges()];
        for (int e = 0; e < weights.length; e++) {
            weights[e] = (double) instance.weight()[e];
        }
        return PerfectMatching.of(instance, weights, method);
    }

    private static int[] chosen(double[] x, int count) {
        int[] edges = new int[count];
        for (int e = 0, found = 0; found < count; e++) {
            if (x[e] > 0.5) {
                edges[found++] = e;
            }
        }
        return edges;
    }

    /** The edges by falling value at the last LP point, and then by rising weight. */
    private static int[] byPromise(MatchingInstance instance, PerfectMatching model) {
        Point point = model.getLatest();
        double[] x = point == null ? new double[instance.edges()] : point.toArray(model.getTaken());
        return IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(e -> Math.round(-100 * x[e]))
                        .thenComparingLong(e -> instance.weight()[e]))
                .mapToInt(e -> e)
                .toArray();
    }

    private static Matching matching(MatchingInstance instance, int[] edges) {
        long weight = 0;
        for (int e : edges) {
            weight += instance.weight()[e];
        }
        return new Matching(edges, weight);
    }

    /** Weights are whole, so a bound rounds up, once its own rounding error is taken off. */
    static double wholeBound(double bound) {
        return Double.isFinite(bound) ? Math.ceil(bound - 1e-3 - 1e-9 * Math.abs(bound)) + 0.0 : bound;
    }

    private static Result<Matching> result(Matching matching, Solution solution, double shift, String method) {
        double weight = (double) matching.weight();
        Status status = Status.FEASIBLE;
        Stop stop = solution.getStop();
        double bound = Math.min(weight, wholeBound(solution.getBound() - shift));
        if (solution.getStatus() == Status.OPTIMAL) {
            status = Status.OPTIMAL;
            bound = weight;
        } else if (solution.getStatus() == Status.INFEASIBLE) {
            // The matching in hand refutes the LP.
            stop = Stop.NUMERICAL_TROUBLE;
            bound = Double.NEGATIVE_INFINITY;
        }
        return new Result<>(status, stop, matching, weight, bound, solution.getStatistics(), method, null);
    }
}
