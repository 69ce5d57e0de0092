package kerf.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state that every part of one solve shares. */
final class Run {
    /** The problem as the user wrote it. */
    final Problem original;
    /** The same as a minimisation without a constant, which would blunt GLPK's pruning, and with whole bounds. */
    final Problem problem;

    final Plugins plugins;
    final Settings settings;
    final Clock clock;
    final Monitor monitor;
    final Incumbent incumbent;
    final CutPool pool;
    final Guesses guesses;
    /** Numbers each visit to a node. */
    long visits;

    Outcome.@Nullable Prices prices;

    Run(Problem original, Plugins plugins, Settings settings, Clock clock) {
        this.original = original;
        this.problem = normalised(original, settings.relaxed());
        this.plugins = plugins;
        this.settings = settings;
        this.clock = clock;
        this.pool = new CutPool(original.integer());
        this.monitor = new Monitor(this, plugins.separators().size());
        this.incumbent = new Incumbent(this);
        this.guesses = new Guesses(this);
    }

    private static Problem normalised(Problem original, boolean relaxed) {
        double[] cost = original.maximize() ? negated(original.cost()) : original.cost();
        boolean[] integer = relaxed ? new boolean[cost.length] : original.integer();
        double[] lower = original.lower().clone();
        double[] upper = original.upper().clone();
        for (int j = 0; j < cost.length; j++) {
            if (integer[j]) {
                lower[j] = Tolerances.roundUp(lower[j]);
                upper[j] = Tolerances.roundDown(upper[j]);
            }
        }
        return new Problem(lower, upper, integer, cost, 0, false, original.rows());
    }

    static double[] negated(double[] values) {
        double[] negated = new double[values.length];
        for (int k = 0; k < values.length; k++) {
            negated[k] = 0.0 - values[k];
        }
        return negated;
    }

    double inUserTerms(double value) {
        return (original.maximize() ? -value : value) + original.constant();
    }

    CutPool.Entry pool(FoundRow found) {
        int before = pool.entries().size();
        CutPool.Entry entry =
                pool.add(found, plugins.separators().get(found.separator()).isRequired());
        if (pool.entries().size() != before) {
            monitor.countRow();
        }
        return entry;
    }

    List<FoundRow> pooledRows() {
        List<FoundRow> rows = new ArrayList<>();
        for (CutPool.Entry entry : pool.entries()) {
            rows.add(entry.found);
        }
        return rows;
    }

    /** Solves a restriction of the problem on another thread, and keeps the solution and the rows that it finds. */
    Outcome solveAside(Problem restriction, long nodeLimit) {
        Settings limited = new Settings(0, nodeLimit, settings.relaxed(), settings.strategy());
        Clock inner = new Clock(Double.POSITIVE_INFINITY, clock::isInterrupted);
        Warm known = new Warm(null, List.of(), pooledRows());
        Outcome outcome = Solver.solve(restriction, Plugins.of(plugins.separators()), limited, known, inner, null);
        for (FoundRow found : outcome.warm().pooled()) {
            pool(found);
        }
        monitor.iterations += outcome.effort().iterations();
        if (outcome.values() != null) {
            incumbent.offer(outcome.values());
        }
        return outcome;
    }
}
