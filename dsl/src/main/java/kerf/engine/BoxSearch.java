package kerf.engine;

import java.util.List;
import kerf.engine.glpk.Lp;
import kerf.engine.glpk.Session;
import kerf.engine.glpk.Simplex;
import kerf.engine.glpk.Tree;

/** Searches one box: rounds of cuts at its root, outside GLPK's tree so that rows can go again, and then the tree. */
final class BoxSearch {
    /** How the search of a box ended. */
    enum Result {
        EXHAUSTED,
        UNBOUNDED,
        /** By a limit, by the gap, or because GLPK gave up. */
        UNFINISHED
    }

    private final Run run;
    private final Search search;
    private final Conditioning conditioning;
    private final Lp lp;
    private final Simplex simplex;
    private final Visit root;
    private final boolean hasChoices;
    private Warm warm;

    BoxSearch(Run run, Search search, Session session, Problem problem, Warm warm) {
        this.run = run;
        this.search = search;
        this.conditioning = new Conditioning(problem);
        this.lp = new Lp(session, conditioning.problem());
        this.simplex = new Simplex(lp, run.clock);
        this.root = new Visit(run, lp, conditioning, 0, true);
        this.hasChoices = hasChoices(problem);
        this.warm = warm;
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

    Result run() {
        Result result = search.isOutOfNodes() ? Result.UNFINISHED : solveRoot();
        run.monitor.iterations += lp.iterations();
        lp.delete();
        return result;
    }

    private Simplex.Result solveFirst() {
        for (FoundRow found : warm.active()) {
            root.added.add(run.pool(found), 0);
        }
        if (warm.basis() == null) {
            return simplex.solveCold();
        }
        lp.setBasis(warm.basis());
        return simplex.solveWarm();
    }

    private Result solveRoot() {
        run.monitor.countNode();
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
                return conclude(verdict);
            }
        }
        if (state == Simplex.Result.INFEASIBLE) {
            return Result.EXHAUSTED;
        }
        return state == Simplex.Result.UNBOUNDED ? Result.UNBOUNDED : Result.UNFINISHED;
    }

    private Result conclude(Visit.Verdict verdict) {
        warm = new Warm(lp.basis(), root.added.globalRows(), List.of());
        if (verdict == Visit.Verdict.DOUBT) {
            search.defer(Doubt.settle(run, lp, root));
        } else if (verdict == Visit.Verdict.ACCEPT && !run.problem.hasIntegers()) {
            run.prices = new Outcome.Prices(lp.duals(), lp.reducedCosts());
        } else if (verdict == Visit.Verdict.BRANCH) {
            return branch();
        }
        return verdict == Visit.Verdict.STOP || verdict == Visit.Verdict.RESOLVE ? Result.UNFINISHED : Result.EXHAUSTED;
    }

    private Result branch() {
        root.added.dropSlack(1);
        boolean exhausted = !search.isWithinGap()
                && simplex.resolve() == Simplex.Result.OPTIMAL
                && Tree.search(
                        lp, run.settings.strategy(), run.clock, new TreeSearch(run, search, lp, conditioning, root));
        return exhausted ? Result.EXHAUSTED : Result.UNFINISHED;
    }
}
