package kerf.engine.search;

import java.util.function.DoublePredicate;
import kerf.engine.glpk.Basis;
import kerf.engine.glpk.Simplex;
import kerf.engine.ledger.Part;
import kerf.engine.problem.Columns;
import org.jspecify.annotations.Nullable;

/** Solves the first node of a tree: its LP, the generators' rounds, a first solution and the rounds of general cuts. */
final class Root {
    /** What a search for a first solution gets between two slices of a slow LP. */
    private static final long WORK_BETWEEN_SLICES = 100_000_000;
    /** With lazy rows a first solution is a long shot, so it waits for this many slices. */
    private static final int SLICES_WITH_LAZY_ROWS = 10;

    /** Generators may keep the root busy for long, so the heuristics get a turn after every so many rounds. */
    private static final int ROUNDS_BETWEEN_HEURISTICS = 10;

    private static final int LARGE_ENTRIES = 50_000;
    /** With an LP of more work than this, the heuristics do not wait for the last round of cuts. */
    private static final long SLOW_LP = 400_000_000;

    final Visit visit;
    private final Explorer explorer;
    private final Lens lens;
    private final NodeLp relaxation;
    private final Errand errand;
    private final Theatre theatre;
    private Simplex.Result state = Simplex.Result.STOPPED;
    private long lpWork;
    private int slices;
    private int resolves;

    Root(Explorer explorer, Lens lens, NodeLp relaxation, Errand errand, Theatre theatre) {
        this.explorer = explorer;
        this.lens = lens;
        this.relaxation = relaxation;
        this.errand = errand;
        this.theatre = theatre;
        Rounds.Purpose purpose = errand.isNeighbourhood()
                ? Rounds.Purpose.SOLUTION
                : lens.problem.hasIntegers() ? Rounds.Purpose.BOUND : Rounds.Purpose.RELAXATION;
        this.visit = new Visit(lens, relaxation, new Rounds(0, purpose), errand.finder());
    }

    /** The work of the first LP, by which other work is measured. */
    long lpWork() {
        return lpWork;
    }

    /** How the last LP ended. */
    Simplex.Result state() {
        return state;
    }

    /** Solves the LP, from a basis if there is one. {@code goesOn} hears each bound, and can end the rounds. */
    Visit.Verdict solve(@Nullable Basis basis, DoublePredicate goesOn) {
        if (errand.isWhole() && lens.problem.rows().entries() > LARGE_ENTRIES && !lens.referee.hasLazyRows()) {
            theatre.beforeLp(WORK_BETWEEN_SLICES);
        }
        long before = System.nanoTime();
        long workBefore = explorer.session.work().done();
        relaxation.loadBounds();
        relaxation.simplex.meanwhile(this::betweenSlices);
        if (basis != null) {
            relaxation.lp.setBasis(basis);
        }
        state = relaxation.counted(basis == null ? relaxation.simplex.solveCold() : relaxation.simplex.solveWarm());
        lpWork = explorer.session.work().done() - workBefore;
        Visit.Verdict verdict = settle(goesOn);
        relaxation.simplex.meanwhile(null);
        Explorer.account(lens, errand, "root LP", before);
        return verdict;
    }

    private void betweenSlices() {
        relaxation.count();
        slices++;
        if (errand.isWhole() && slices % (lens.referee.hasLazyRows() ? SLICES_WITH_LAZY_ROWS : 1) == 0) {
            theatre.beforeLp(WORK_BETWEEN_SLICES);
        }
    }

    private void betweenRounds() {
        if (!errand.isWhole() || state != Simplex.Result.OPTIMAL || ++resolves % ROUNDS_BETWEEN_HEURISTICS != 0) {
            return;
        }
        if (resolves == ROUNDS_BETWEEN_HEURISTICS) {
            theatre.withCaution(WORK_BETWEEN_SLICES);
        }
        theatre.amidRounds(visit, lpWork);
    }

    private Visit.Verdict settle(DoublePredicate goesOn) {
        Visit.Verdict verdict = visit.examine(state);
        while (verdict == Visit.Verdict.RESOLVE && goesOn.test(visit.value())) {
            betweenRounds();
            state = relaxation.solve(lens.cutoff());
            verdict = visit.examine(state);
        }
        boolean isOpen = verdict == Visit.Verdict.BRANCH && goesOn.test(visit.value());
        return verdict == Visit.Verdict.RESOLVE || (verdict == Visit.Verdict.BRANCH && !isOpen)
                ? Visit.Verdict.STOP
                : verdict;
    }

    private Visit.Verdict resolve(DoublePredicate goesOn) {
        long before = System.nanoTime();
        state = relaxation.solve(lens.cutoff());
        Visit.Verdict verdict = settle(goesOn);
        Explorer.account(lens, errand, "root LP", before);
        return verdict;
    }

    /** Goes on from a fractional optimum, until the root is ready to branch. */
    Visit.Verdict strengthen(Columns columns, DoublePredicate goesOn) {
        Visit.Verdict verdict = theatre.atFirstPoint(visit, lpWork) ? resolve(goesOn) : Visit.Verdict.BRANCH;
        if (verdict == Visit.Verdict.BRANCH
                && explorer.steering.strategy().generalCuts()
                && !explorer.isStrict
                && Part.isOn("cuts")) {
            CutRounds rounds = new CutRounds(lens, relaxation, columns, errand, explorer.session.work());
            while (verdict == Visit.Verdict.BRANCH && rounds.next(visit.point(), visit.value())) {
                verdict = resolve(goesOn);
                if (verdict == Visit.Verdict.BRANCH && lpWork > SLOW_LP && errand.isWhole()) {
                    verdict = theatre.betweenRounds(visit, lpWork) ? resolve(goesOn) : verdict;
                }
            }
        }
        if (verdict == Visit.Verdict.BRANCH && !relaxation.extras().isEmpty()) {
            relaxation.age();
            relaxation.dropIdle(1, 1);
            relaxation.settleRoot();
            state = relaxation.solve(Double.POSITIVE_INFINITY);
            // The point is the same but for rounding, and generators have had their say on it.
            verdict = state == Simplex.Result.OPTIMAL ? verdict : settle(goesOn);
        }
        return verdict;
    }
}
