package kerf.engine;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import kerf.engine.glpk.Session;
import org.jspecify.annotations.Nullable;

/** The engine's entry point. */
public final class Solver implements Function<Session, Outcome> {
    /** Stand-ins for missing bounds while separators are asked what lies far out. */
    private static final double[] TRIAL_BOUNDS = {1e4, 1e7, 1e10};

    private final Run run;
    private Warm warm;
    private int culprit = -1;

    private Solver(Run run, Warm warm) {
        this.run = run;
        this.warm = warm;
    }

    /** Solves a problem. Plugins run on another thread, and {@code progress} on this one. */
    public static Outcome solve(
            Problem problem,
            Plugins plugins,
            Settings settings,
            Warm warm,
            Clock clock,
            @Nullable Consumer<Snapshot> progress) {
        if (FarBounds.areIn(problem)) {
            Outcome outcome = solve(FarBounds.dropped(problem), plugins, settings, warm, clock, progress);
            if (FarBounds.allow(problem, outcome)) {
                return outcome;
            }
        }
        Run run = new Run(problem, plugins, settings, clock);
        Runnable tick = progress == null ? null : () -> progress.accept(run.monitor.snapshot());
        return SolverThread.call(clock, new Solver(run, warm), tick);
    }

    @Override
    public Outcome apply(Session session) {
        for (FoundRow found : warm.pooled()) {
            run.pool(found);
        }
        for (Guess start : run.plugins.starts()) {
            run.guesses.consider(start);
        }
        Search search = new Search(run, session, warm);
        Ending ending = search.run();
        while (ending == Ending.UNBOUNDED && learnsFromFarPoints()) {
            search = new Search(run, session, new Warm(null, run.pooledRows(), List.of()));
            ending = search.run();
        }
        warm = new Warm(search.warm().basis(), search.warm().active(), run.pooledRows());
        if (ending == Ending.UNBOUNDED) {
            return unboundedRelaxation();
        }
        return outcome(ending, run.incumbent.values(), search.bound());
    }

    private boolean hasRequiredSeparators() {
        return run.plugins.separators().stream().anyMatch(Separator::isRequired);
    }

    /** GLPK cannot search an unbounded relaxation, so a boxed copy is searched for the lazy rows that bound it. */
    private boolean learnsFromFarPoints() {
        int known = warm.active().size();
        for (int k = 0; k < TRIAL_BOUNDS.length && run.pool.entries().size() <= known && hasRequiredSeparators(); k++) {
            double[] lower = run.problem.lower().clone();
            double[] upper = run.problem.upper().clone();
            for (int j = 0; j < lower.length; j++) {
                lower[j] = Double.isFinite(lower[j]) ? lower[j] : Math.min(0, upper[j]) - TRIAL_BOUNDS[k];
                upper[j] = Double.isFinite(upper[j]) ? upper[j] : Math.max(0, lower[j]) + TRIAL_BOUNDS[k];
            }
            run.solveAside(run.original.withBounds(lower, upper), 10_000);
        }
        warm = new Warm(null, run.pooledRows(), List.of());
        return run.pool.entries().size() > known && !run.clock.isStopped();
    }

    private Outcome unboundedRelaxation() {
        Ending ending = Ending.UNBOUNDED;
        if (run.clock.isStopped()) {
            ending = run.clock.isInterrupted() ? Ending.INTERRUPTED : Ending.TIME_LIMIT;
        } else if (hasRequiredSeparators()) {
            ending = Ending.NEEDS_BOUND;
            culprit = furthestColumn();
        } else if (run.problem.hasIntegers() && run.incumbent.values() == null) {
            // The integer problem is unbounded too, unless it has no solution at all.
            Problem anySolution = run.original.minimizing(new double[run.problem.columns()]);
            Outcome found = run.solveAside(anySolution, run.settings.nodeLimit());
            ending = found.values() == null ? found.ending() : ending;
        }
        double[] values = ending == Ending.UNBOUNDED ? null : run.incumbent.values();
        return outcome(ending, values, ending == Ending.PROVED ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
    }

    private int furthestColumn() {
        Problem problem = run.problem;
        double[] x = run.incumbent.values();
        int furthest = 0;
        double gain = -1;
        for (int j = 0; j < problem.columns(); j++) {
            double cost = problem.cost()[j];
            double distance = x == null ? 0 : Math.abs(x[j]);
            if (cost != 0 && Double.isInfinite(cost > 0 ? problem.lower()[j] : problem.upper()[j]) && distance > gain) {
                gain = distance;
                furthest = j;
            }
        }
        return furthest;
    }

    private Outcome outcome(Ending ending, double @Nullable [] values, double bound) {
        Monitor monitor = run.monitor;
        Snapshot last = monitor.finish(bound);
        Outcome.Prices prices = ending == Ending.PROVED ? run.prices : null;
        if (prices != null && run.original.maximize()) {
            prices = new Outcome.Prices(Run.negated(prices.duals()), Run.negated(prices.reducedCosts()));
        }
        Outcome.Effort effort = new Outcome.Effort(monitor.iterations, monitor.calls, monitor.nanos, monitor.history);
        return new Outcome(ending, values, last, prices, warm, effort, run.guesses.refusals, culprit);
    }
}
