package kerf.engine;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.benders.BendersSearch;
import kerf.engine.benders.Split;
import kerf.engine.glpk.Session;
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

/** The search on GLPK. All its parts, and the solves that they start, heed the clock of the ledger that it is given. */
final class GlpkSide implements Searcher, BendersSearch.Subsolvers {
    final List<Refusal.Of> refusals = new ArrayList<>();
    /** What the next search starts from, and what the last one learnt. */
    Warm warm;

    @Nullable
    Split split;

    private final Session session;
    private final Problem original;
    private final Plugins plugins;
    private final Settings settings;

    GlpkSide(Session session, Problem original, Plugins plugins, Settings settings, Warm warm) {
        this.session = session;
        this.original = original;
        this.plugins = plugins;
        this.settings = settings;
        this.warm = warm;
    }

    @Override
    public Finding search(Problem problem, Ledger ledger) {
        ledger.clock().enter();
        Referee referee = new Referee(original, plugins.separators(), ledger);
        Aside aside = new Aside(plugins.separators(), settings, ledger);
        Guesses guesses = new Guesses(problem, plugins.heuristics(), referee, ledger, aside);
        Steering steering = new Steering(settings.strategy(), plugins.brancher(), settings.nodeLimit());
        BranchAndCut tree = new BranchAndCut(session, referee, guesses, steering, warm);
        BendersSearch.Setting setting = new BendersSearch.Setting(session, referee, guesses, steering, this);
        BendersSearch benders = new BendersSearch(settings.benders(), settings.threads(), setting, tree);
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
