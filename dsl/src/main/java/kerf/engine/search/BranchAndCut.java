package kerf.engine.search;

import java.util.function.Consumer;
import kerf.engine.glpk.Session;
import kerf.engine.glpk.Simplex;
import kerf.engine.ledger.Ending;
import kerf.engine.ledger.Finding;
import kerf.engine.ledger.FoundRow;
import kerf.engine.ledger.Incumbent;
import kerf.engine.ledger.Ledger;
import kerf.engine.ledger.Searcher;
import kerf.engine.plugins.Guesses;
import kerf.engine.plugins.Referee;
import kerf.engine.presolve.Freedom;
import kerf.engine.presolve.Reduction;
import kerf.engine.problem.Prices;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Verifier;
import org.jspecify.annotations.Nullable;

/** Searches on GLPK, on the thread of its session. */
public final class BranchAndCut implements Searcher {
    /** With a row of a wider spread, a search that finds no solution is repeated without presolve, propagation and cuts. */
    private static final double TRUSTED_SPREAD = 1e4;

    private static final double TRUSTED_WHOLE = 1e7;

    private final Session session;
    private final Referee referee;
    private final Guesses guesses;
    private final Steering steering;
    private Warm warm;
    private @Nullable Prices prices;
    private double @Nullable [] farkas;

    /** Prepares a search that starts from what an earlier one learnt. */
    public BranchAndCut(Session session, Referee referee, Guesses guesses, Steering steering, Warm warm) {
        this.session = session;
        this.referee = referee;
        this.guesses = guesses;
        this.steering = steering;
        this.warm = warm;
    }

    /** The basis and rows of the root. */
    public Warm warm() {
        return warm;
    }

    @Override
    public Finding search(Problem problem, Ledger ledger) {
        boolean seesColumns = !referee.separators().isEmpty()
                || steering.brancher() != null
                || !problem.switches().isEmpty();
        Report report = search(problem, ledger, seesColumns ? Freedom.EVERY_SOLUTION : Freedom.ONE_OPTIMUM);
        if (report.isExhausted() && ledger.incumbent().values() == null && givesCause(problem, ledger)) {
            report = search(problem, ledger, Freedom.NONE);
        }
        Incumbent incumbent = ledger.incumbent();
        double bound = incumbent.bound(report.bound());
        Ending ending;
        if (report.isUnbounded()) {
            ending = Ending.UNBOUNDED;
        } else if (bound >= incumbent.value()) {
            ending = Ending.PROVED;
        } else if (report.isExhausted()
                || (incumbent.gap() > 0 && problem.hasIntegers() && incumbent.isWithinGap(bound))) {
            ending = Ending.GAP;
        } else if (ledger.clock().isStopped()) {
            ending = ledger.clock().ending();
        } else {
            ending = ledger.tally().nodes() >= steering.nodeLimit() ? Ending.NODE_LIMIT : Ending.NUMERICAL_TROUBLE;
        }
        return new Finding(ending, bound, prices, farkas);
    }

    private Report search(Problem problem, Ledger ledger, Freedom freedom) {
        if (Verifier.isPlainlyInfeasible(problem)) {
            return Report.EXHAUSTED;
        }
        if (ledger.clock().isStopped() || ledger.tally().nodes() >= steering.nodeLimit()) {
            return Report.open(Double.NEGATIVE_INFINITY);
        }
        Explorer explorer = new Explorer(session, guesses, steering, freedom);
        Lens lens = new Lens(problem, referee, ledger);
        Explorer first = warm.isGiven() ? new Explorer(session, guesses, steering, Freedom.NONE) : explorer;
        Reduction reduction = problem.hasIntegers() ? first.presolve(lens, problem, Errand.WHOLE) : null;
        if (problem.hasIntegers() && reduction == null) {
            return Report.EXHAUSTED;
        }
        Tree tree = new Tree(explorer, reduction == null ? lens : lens.through(reduction), Errand.WHOLE);
        Bases bases = new Bases(problem, reduction);
        tree.warmUp(warm.active(), bases.reduce(warm.basis()), new Consumer<>() {
            @Override
            public void accept(NodeLp root) {
                keep(root, tree.rootState(), bases, problem.hasIntegers());
            }
        });
        return explorer.search(tree, Errand.WHOLE);
    }

    private void keep(NodeLp root, Simplex.Result state, Bases bases, boolean hasIntegers) {
        if (state == Simplex.Result.OPTIMAL || state == Simplex.Result.CUT_OFF) {
            warm = bases.warm(root);
        }
        if (!hasIntegers && state == Simplex.Result.OPTIMAL) {
            prices = new Prices(root.lp.duals(), root.lp.reducedCosts());
        } else if (!hasIntegers
                && state == Simplex.Result.INFEASIBLE
                && root.extras().isEmpty()) {
            farkas = root.simplex.farkas();
        }
    }

    /** Whether rounding could have cost presolve or a cut a solution. */
    private static boolean givesCause(Problem problem, Ledger ledger) {
        boolean givesCause = false;
        for (int i = 0; i < problem.rows().count() && !givesCause; i++) {
            givesCause = isDelicate(problem.rows().row(i), problem);
        }
        for (FoundRow found : ledger.pool().rows()) {
            givesCause |= isDelicate(found.row(), problem);
        }
        return givesCause && problem.hasChoices();
    }

    /** Presolve is exact on whole numbers alone, and cuts are nearly so while those are small. */
    private static boolean isDelicate(Row row, Problem problem) {
        boolean isWhole = true;
        for (int k = 0; k < row.columns().length; k++) {
            isWhole &= problem.integer()[row.columns()[k]] && row.values()[k] == Math.rint(row.values()[k]);
        }
        return isWhole ? row.largest() > TRUSTED_WHOLE : row.spread() > TRUSTED_SPREAD;
    }
}
