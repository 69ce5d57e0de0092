package kerf.engine;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import kerf.engine.benders.Split;
import kerf.engine.glpk.Session;
import kerf.engine.glpk.SolverThread;
import kerf.engine.ledger.Clock;
import kerf.engine.ledger.Ending;
import kerf.engine.ledger.Finding;
import kerf.engine.ledger.FoundRow;
import kerf.engine.ledger.Ledger;
import kerf.engine.ledger.Snapshot;
import kerf.engine.plugins.Guess;
import kerf.engine.plugins.Guesses;
import kerf.engine.plugins.Plugins;
import kerf.engine.plugins.Referee;
import kerf.engine.plugins.Subsolver;
import kerf.engine.problem.Prices;
import kerf.engine.problem.Problem;
import kerf.engine.search.Warm;
import org.jspecify.annotations.Nullable;

/** The engine's entry point. */
public final class Solver implements Function<Session, Outcome> {
    /** Stand-ins for missing bounds while separators are asked what lies far out. */
    private static final double[] TRIAL_BOUNDS = {1e4, 1e7, 1e10};

    private final Problem problem;
    private final Plugins plugins;
    private final Settings settings;
    private final Ledger ledger;
    private final Referee referee;
    private final Subsolver aside;
    private final Guesses guesses;
    private Warm warm;
    /** How many lazy rows the last search began with. */
    private int searched;

    private double @Nullable [] start;
    private @Nullable Split split;
    private Credit credit = new Credit(null, null);
    private int culprit = -1;

    private Solver(Problem original, Plugins plugins, Settings settings, Ledger ledger, Warm warm) {
        this.problem = original.normalised(settings.relaxed());
        this.plugins = plugins;
        this.settings = settings;
        this.ledger = ledger;
        this.referee = new Referee(original, plugins.separators(), ledger);
        this.aside = new Aside(plugins.separators(), settings, ledger);
        this.guesses = new Guesses(problem, plugins.heuristics(), referee, ledger, aside);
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
        Ledger ledger = Ledger.open(problem, settings.relaxed(), settings.gap(), plugins.required(), clock);
        Runnable tick =
                progress == null ? null : () -> progress.accept(ledger.tally().snapshot());
        return SolverThread.call(clock, new Solver(problem, plugins, settings, ledger, warm), tick);
    }

    @Override
    public Outcome apply(Session session) {
        for (FoundRow found : warm.pooled()) {
            ledger.pool().add(found);
        }
        for (Guess guess : plugins.starts()) {
            guesses.consider(guess);
        }
        start = ledger.incumbent().values();
        Finding finding = search(session);
        while (finding.ending() == Ending.UNBOUNDED && learnsFromFarPoints()) {
            finding = search(session);
        }
        if (finding.ending() == Ending.UNBOUNDED) {
            return unboundedRelaxation();
        }
        return outcome(finding, ledger.incumbent().values());
    }

    private Finding search(Session session) {
        searched = warm.active().size();
        GlpkSide glpk = new GlpkSide(session, referee.original(), plugins, settings, warm);
        Lineup lineup = new Lineup(glpk, settings, referee, plugins.heuristics().isEmpty() ? null : guesses);
        Finding finding = lineup.search(problem, ledger);
        double[] best = ledger.incumbent().values();
        credit = new Credit(best == null || best == start ? null : lineup.finderOf(best), lineup.prover());
        warm = new Warm(glpk.warm.basis(), glpk.warm.active(), ledger.pool().rows());
        split = glpk.split;
        glpk.refusals.forEach(guesses::note);
        return finding;
    }

    /** GLPK cannot search an unbounded relaxation, so a boxed copy is searched for the lazy rows that bound it. */
    private boolean learnsFromFarPoints() {
        int known = searched;
        for (int k = 0; k < TRIAL_BOUNDS.length && ledger.pool().size() <= known && referee.hasLazyRows(); k++) {
            double[] lower = problem.lower().clone();
            double[] upper = problem.upper().clone();
            for (int j = 0; j < lower.length; j++) {
                lower[j] = Double.isFinite(lower[j]) ? lower[j] : Math.min(0, upper[j]) - TRIAL_BOUNDS[k];
                upper[j] = Double.isFinite(upper[j]) ? upper[j] : Math.max(0, lower[j]) + TRIAL_BOUNDS[k];
            }
            aside.solve(referee.original().withBounds(lower, upper), 10_000);
        }
        warm = new Warm(null, ledger.pool().rows(), List.of());
        return ledger.pool().size() > known && !ledger.clock().isStopped();
    }

    private Outcome unboundedRelaxation() {
        Ending ending = Ending.UNBOUNDED;
        if (ledger.clock().isStopped()) {
            ending = ledger.clock().ending();
        } else if (referee.hasLazyRows()) {
            ending = Ending.NEEDS_BOUND;
            culprit = furthestColumn();
        } else if (problem.hasIntegers() && ledger.incumbent().values() == null) {
            // The integer problem is unbounded too, unless it has no solution at all.
            Problem anySolution = referee.original().minimizing(new double[problem.columns()]);
            Subsolver.Result found = aside.solve(anySolution, settings.nodeLimit());
            ending = found.hasSolution() ? ending : found.ending();
        }
        double[] values = ending == Ending.UNBOUNDED ? null : ledger.incumbent().values();
        double bound = ending == Ending.PROVED ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        return outcome(new Finding(ending, bound, null), values);
    }

    private int furthestColumn() {
        double[] x = ledger.incumbent().values();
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

    private Outcome outcome(Finding finding, double @Nullable [] values) {
        Credit earned = values == null ? new Credit(null, credit.prover()) : credit;
        Snapshot last = ledger.tally().finish(finding.bound());
        Prices prices = finding.ending() == Ending.PROVED ? finding.prices() : null;
        if (prices != null && referee.original().maximize()) {
            prices = prices.negated();
        }
        return new Outcome(
                finding.ending(),
                values,
                last,
                prices,
                finding.farkas(),
                warm,
                ledger.tally().effort(),
                guesses.refusals(),
                culprit,
                earned,
                split);
    }
}
