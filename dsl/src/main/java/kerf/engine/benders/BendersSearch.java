package kerf.engine.benders;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import kerf.engine.benders.blocks.Cut;
import kerf.engine.benders.blocks.Recourse;
import kerf.engine.benders.structure.Detection;
import kerf.engine.benders.structure.Partition;
import kerf.engine.glpk.Session;
import kerf.engine.ledger.Ending;
import kerf.engine.ledger.Finding;
import kerf.engine.ledger.Incumbent;
import kerf.engine.ledger.Ledger;
import kerf.engine.ledger.Searcher;
import kerf.engine.plugins.Guesses;
import kerf.engine.plugins.Referee;
import kerf.engine.plugins.Separator;
import kerf.engine.plugins.Subsolver;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Verifier;
import kerf.engine.search.Steering;
import org.jspecify.annotations.Nullable;

/** Searches a problem's decomposition if it has one that is wanted, and else, or if that fails, the problem itself. */
public final class BendersSearch implements Searcher {
    /** More cost columns make each pass teach more, and the master's LP slower. */
    private static final int FEWEST_GROUPS = 16;

    private static final int MOST_GROUPS = 1000;

    /** Makes subsolvers, which only the engine's entry point can. */
    public interface Subsolvers {
        /** One that does not decompose, for a master with these separators and this ledger. */
        Subsolver forMaster(List<Separator> separators, Ledger ledger);
    }

    /** What the compact search was given. */
    public record Setting(
            Session session, Referee referee, Guesses guesses, Steering steering, Subsolvers subsolvers) {}

    private final Request request;
    private final AtomicInteger threads;
    private final Setting setting;
    private final Searcher compact;
    private @Nullable Split split;

    /** Prepares to stand in for the compact search, with a number of threads for the blocks that may fall meanwhile. */
    public BendersSearch(Request request, AtomicInteger threads, Setting setting, Searcher compact) {
        this.request = request;
        this.threads = threads;
        this.setting = setting;
        this.compact = compact;
    }

    /** How the problem was decomposed, or why not if that was asked for; else null. */
    public @Nullable Split split() {
        return split;
    }

    @Override
    public Finding search(Problem problem, Ledger ledger) {
        Partition partition = partition(problem, ledger);
        if (partition == null) {
            return compact.search(problem, ledger);
        }
        Attempt attempt;
        Ending ending;
        try (Recourse recourse = new Recourse(
                problem,
                partition,
                groups(partition),
                threads,
                setting.session().work(),
                ledger)) {
            Completion completion = new Completion(problem, partition, recourse, setting.referee(), ledger);
            Stall stall = request.mode() == Request.Mode.ON
                    ? null
                    : new Stall(problem.rows().count());
            attempt = new Attempt(ledger, recourse, completion, stall);
            ending = decompose(problem, partition, attempt);
        }
        Ending settled = settled(attempt.bound(), problem, ledger.incumbent());
        if (settled == null && ending != Ending.NODE_LIMIT && !ledger.clock().isStopped()) {
            attempt.retreat(ending == Ending.UNBOUNDED ? Retreat.UNBOUNDED_MASTER : Retreat.NUMERICAL);
            split = attempt.split(partition);
            return retreat(problem, ledger, attempt.bound());
        }
        split = attempt.split(partition);
        Ending limit = ledger.clock().isStopped() ? ledger.clock().ending() : ending;
        return new Finding(settled == null ? limit : settled, attempt.bound(), null);
    }

    private @Nullable Partition partition(Problem problem, Ledger ledger) {
        boolean isWanted = request.mode() == Request.Mode.ON || request.named().length > 0;
        if (request.mode() == Request.Mode.OFF
                || !(isWanted || Detection.mayPay(problem))
                || ledger.clock().isStopped()
                || ledger.tally().nodes() >= setting.steering().nodeLimit()) {
            return null;
        }
        Partition partition = Detection.of(problem, request.named());
        if (!isWanted && !Detection.pays(problem, partition)) {
            return null;
        }
        Retreat obstacle = obstacle(problem, partition);
        split = obstacle != null && isWanted ? Split.refused(obstacle) : null;
        return obstacle == null ? partition : null;
    }

    private @Nullable Retreat obstacle(Problem problem, Partition partition) {
        if (partition.blocks() == 0) {
            return Retreat.NO_BLOCKS;
        }
        if (!problem.switches().isEmpty()) {
            return Retreat.SWITCHES;
        }
        Referee referee = setting.referee();
        if (!referee.separators().isEmpty() && referee.original().hasIntegers() && !problem.hasIntegers()) {
            return Retreat.RELAXED_GENERATORS;
        }
        return Verifier.isPlainlyInfeasible(problem) ? Retreat.PLAINLY_INFEASIBLE : null;
    }

    private static int groups(Partition partition) {
        int wanted = Math.max(FEWEST_GROUPS, Math.min(MOST_GROUPS, partition.masterSize()));
        return Math.min(partition.blocks(), wanted);
    }

    private Ending decompose(Problem problem, Partition partition, Attempt attempt) {
        double[] core = Core.of(problem, partition);
        List<Cut> first = attempt.solveBlocks(core).cuts();
        for (Cut cut : first) {
            attempt.count(cut);
        }
        Master rough = new Master(problem, partition, attempt.recourse, first, core);
        Root root = new Root(attempt, rough, new RootLp(setting.session(), rough, first, attempt.ledger), core);
        List<Cut> cuts = root.run();
        if (attempt.isOver()) {
            return Ending.INTERRUPTED;
        }
        Master master = new Master(problem, partition, attempt.recourse, cuts, root.point());
        return new MasterSearch(setting, attempt, partition, master).run(cuts);
    }

    /** The verdict that a bound allows, if any. */
    private static @Nullable Ending settled(double bound, Problem problem, Incumbent incumbent) {
        if (incumbent.bound(bound) >= incumbent.value()) {
            return Ending.PROVED;
        }
        return incumbent.gap() > 0 && problem.hasIntegers() && incumbent.isWithinGap(bound) ? Ending.GAP : null;
    }

    /** The compact search starts its bound again, so it is stopped if the decomposition's is enough for its solution. */
    private Finding retreat(Problem problem, Ledger ledger, double bound) {
        Incumbent incumbent = ledger.incumbent();
        Ledger watched = ledger.under(ledger.clock().until(() -> settled(bound, problem, incumbent) != null));
        Finding finding = compact.search(problem, watched);
        if (finding.bound() >= bound || finding.ending() == Ending.UNBOUNDED) {
            return finding;
        }
        Ending settled = settled(bound, problem, incumbent);
        return new Finding(settled == null ? finding.ending() : settled, incumbent.bound(bound), null);
    }
}
