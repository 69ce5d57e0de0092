package kerf.engine.search;

import java.util.List;
import kerf.engine.glpk.Lp;
import kerf.engine.glpk.Session;
import kerf.engine.glpk.Simplex;
import kerf.engine.glpk.Tree;
import kerf.engine.ledger.FoundRow;
import kerf.engine.ledger.Ledger;
import kerf.engine.plugins.Guesses;
import kerf.engine.plugins.Referee;
import kerf.engine.problem.Prices;
import kerf.engine.problem.Problem;

/** Searches one box: rounds of cuts at its root, outside GLPK's tree so that rows can go again, and then the tree. */
final class BoxSearch {
    /** How the search of a box ended. */
    enum Result {
        EXHAUSTED,
        UNBOUNDED,
        /** By a limit, by the gap, or because GLPK gave up. */
        UNFINISHED
    }

    private final Ledger ledger;
    private final Boxes search;
    private final Lp lp;
    private final Simplex simplex;
    private final Visit root;
    private final boolean hasChoices;
    private Warm warm = Warm.cold();

    BoxSearch(Ledger ledger, Referee referee, Guesses guesses, Boxes search, Session session, Problem problem) {
        this.ledger = ledger;
        this.search = search;
        Conditioning conditioning = new Conditioning(problem);
        this.lp = new Lp(session, conditioning.problem());
        this.simplex = new Simplex(lp, ledger.clock());
        this.root = new Visit(ledger, referee, guesses, search.problem, lp, conditioning, 0, true);
        this.hasChoices = hasChoices(problem);
    }

    private static boolean hasChoices(Problem problem) {
        for (int j = 0; j < problem.columns(); j++) {
            if (problem.integer()[j] && problem.lower()[j] < problem.upper()[j]) {
                return true;
            }
        }
        return false;
    }

    /** The root's last basis and rows. */
    Warm warm() {
        return warm;
    }

    Result run(Warm start, Steering steering) {
        warm = start;
        Result result = search.isOutOfNodes() ? Result.UNFINISHED : solveRoot(steering);
        ledger.tally().countIterations(lp.iterations());
        lp.delete();
        return result;
    }

    private Simplex.Result solveFirst() {
        for (FoundRow found : warm.active()) {
            root.added.add(ledger.pool().add(found), 0);
        }
        if (warm.basis() == null) {
            return simplex.solveCold();
        }
        lp.setBasis(warm.basis());
        return simplex.solveWarm();
    }

    private Result solveRoot(Steering steering) {
        ledger.tally().countNode();
        Simplex.Result state = solveFirst();
        while (state == Simplex.Result.OPTIMAL || state == Simplex.Result.FAILED) {
            if (state == Simplex.Result.FAILED) {
                state = simplex.solveStricter();
            } else if (!hasChoices) {
                state = simplex.polish();
            }
            if (state != Simplex.Result.OPTIMAL) {
                break;
            }
            search.raiseBound(lp.objective());
            Visit.Verdict verdict = root.examine(true);
            if (verdict == Visit.Verdict.RESOLVE && !search.isWithinGap()) {
                state = simplex.resolve();
            } else if (verdict == Visit.Verdict.DOUBT && !hasChoices) {
                state = Simplex.Result.FAILED;
            } else {
                return conclude(verdict, steering);
            }
        }
        if (state == Simplex.Result.INFEASIBLE) {
            return Result.EXHAUSTED;
        }
        return state == Simplex.Result.UNBOUNDED ? Result.UNBOUNDED : Result.UNFINISHED;
    }

    private Result conclude(Visit.Verdict verdict, Steering steering) {
        warm = new Warm(lp.basis(), root.added.globalRows(), List.of());
        if (verdict == Visit.Verdict.DOUBT) {
            search.defer(root.settle());
        } else if (verdict == Visit.Verdict.ACCEPT && !search.problem.hasIntegers()) {
            search.prices = new Prices(lp.duals(), lp.reducedCosts());
        } else if (verdict == Visit.Verdict.BRANCH) {
            return branch(steering);
        }
        return verdict == Visit.Verdict.STOP || verdict == Visit.Verdict.RESOLVE ? Result.UNFINISHED : Result.EXHAUSTED;
    }

    private Result branch(Steering steering) {
        root.added.dropSlack(1);
        boolean exhausted = !search.isWithinGap()
                && simplex.resolve() == Simplex.Result.OPTIMAL
                && Tree.search(
                        lp, steering.strategy(), ledger.clock(), new TreeSearch(ledger, steering, search, lp, root));
        return exhausted ? Result.EXHAUSTED : Result.UNFINISHED;
    }
}
