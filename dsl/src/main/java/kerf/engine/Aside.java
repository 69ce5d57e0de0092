package kerf.engine;

import java.util.List;
import kerf.engine.ledger.Clock;
import kerf.engine.ledger.FoundRow;
import kerf.engine.ledger.Ledger;
import kerf.engine.plugins.Plugins;
import kerf.engine.plugins.Separator;
import kerf.engine.plugins.Subsolver;
import kerf.engine.problem.Problem;
import kerf.engine.search.Warm;

/** Solves a restriction as a solve of its own, on another thread. */
final class Aside implements Subsolver {
    private final List<Separator> separators;
    private final Settings settings;
    private final Ledger ledger;

    Aside(List<Separator> separators, Settings settings, Ledger ledger) {
        this.separators = separators;
        this.settings = settings;
        this.ledger = ledger;
    }

    @Override
    public Result solve(Problem restriction, long nodeLimit, String finder) {
        Settings limited = settings.aside(nodeLimit);
        Clock inner = new Clock(Double.POSITIVE_INFINITY, ledger.clock()::isInterrupted);
        Warm known = new Warm(null, List.of(), ledger.pool().rows());
        Outcome outcome = Solver.solve(restriction, Plugins.of(separators), limited, known, inner, null);
        for (FoundRow found : outcome.warm().pooled()) {
            ledger.pool().add(found);
        }
        ledger.tally().countIterations(outcome.effort().iterations());
        if (outcome.values() != null) {
            ledger.incumbent().offer(outcome.values(), finder);
        }
        return new Result(outcome.ending(), outcome.values() != null);
    }
}
