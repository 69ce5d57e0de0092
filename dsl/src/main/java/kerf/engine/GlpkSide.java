package kerf.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import kerf.engine.benders.BendersSearch;
import kerf.engine.benders.Split;
import kerf.engine.glpk.Session;
import kerf.engine.ledger.Clock;
import kerf.engine.ledger.Finding;
import kerf.engine.ledger.Ledger;
import kerf.engine.ledger.Searcher;
import kerf.engine.plugins.Guesses;
import kerf.engine.plugins.Plugins;
import kerf.engine.plugins.Referee;
import kerf.engine.plugins.Separator;
import kerf.engine.plugins.Subsolver;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Refusal;
import kerf.engine.search.BranchAndCut;
import kerf.engine.search.Steering;
import kerf.engine.search.Warm;
import org.jspecify.annotations.Nullable;

/** The search on GLPK. All its parts heed the clock of the ledger that it is given. */
final class GlpkSide implements Searcher, BendersSearch.Subsolvers {
    final List<Refusal.Of> refusals = new ArrayList<>();
    /** What the next search starts from, and what the last one learnt. */
    Warm warm;

    @Nullable
    Split split;

    /** The cores that this side may keep busy. HiGHS takes one when it joins. */
    final AtomicInteger cores;

    private final Session session;
    private final Problem original;
    private final Plugins plugins;
    private final Settings settings;
    private long nodeLimit;

    GlpkSide(Session session, Problem original, Plugins plugins, Settings settings, Warm warm) {
        this.session = session;
        this.original = original;
        this.plugins = plugins;
        this.settings = settings;
        this.warm = warm;
        nodeLimit = settings.nodeLimit();
        cores = new AtomicInteger(settings.threads());
    }

    /** A measure of this side's work from now on. */
    Slice slice() {
        return new Slice(session.work());
    }

    /** Takes the nodes that another searcher has solved off the limit. */
    void spend(long nodes) {
        nodeLimit = nodeLimit == Long.MAX_VALUE ? nodeLimit : Math.max(0, nodeLimit - nodes);
    }

    /** Searches until a condition holds, which also ends the solves that the search has started. */
    Finding searchUntil(BooleanSupplier condition, Problem problem, Ledger ledger) {
        Clock clock = ledger.clock().until(condition);
        clock.enter();
        try {
            return search(problem, ledger.under(clock));
        } finally {
            ledger.clock().enter();
        }
    }

    @Override
    public Finding search(Problem problem, Ledger ledger) {
        Referee referee = new Referee(original, plugins.separators(), ledger);
        Aside aside = new Aside(plugins.separators(), settings, ledger);
        Guesses guesses = new Guesses(problem, plugins.heuristics(), referee, ledger, aside);
        Steering steering = new Steering(settings.strategy(), plugins.brancher(), nodeLimit);
        BranchAndCut tree = new BranchAndCut(session, referee, guesses, steering, warm);
        BendersSearch.Setting setting = new BendersSearch.Setting(session, referee, guesses, steering, this);
        BendersSearch benders = new BendersSearch(settings.benders(), cores, setting, tree);
        Finding finding = benders.search(problem, ledger);
        split = benders.split();
        warm = tree.warm();
        refusals.addAll(guesses.refusals());
        return finding;
    }

    @Override
    public Subsolver forMaster(List<Separator> separators, Ledger ledger) {
        return new Aside(separators, settings.undecomposed(), ledger);
    }
}
