package kerf.engine.presolve;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.ledger.Clock;
import kerf.engine.ledger.Part;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import org.jspecify.annotations.Nullable;

/** Applies the rules in rounds, for as long as they pay. */
public final class Presolve {
    private static final List<Rule> RULES = List.of(
            new Propagation(),
            new IdleRows(),
            new SingletonRows(),
            new Divisibility(),
            new Coefficients(),
            new DualFixing(),
            new Substitution(),
            new DuplicateRows(),
            new ImpliedIntegers(),
            new DominatedColumns(),
            new Probing(),
            new CliqueMerging());

    private static final int ROUNDS = 10;

    /** With real columns in a row of a wider spread, a rounding error can grow into a whole unit within a few steps. */
    private static final double SAFE_SPREAD = 1e5;

    private Presolve() {}

    /** Every rule, in the order in which they are applied. */
    public static List<Rule> rules() {
        return RULES;
    }

    /**
     * Reduces a problem in the form that searchers take, or returns null if it has no solution.
     *
     * @param isThorough whether the slow rules are applied too
     */
    public static @Nullable Reduction reduce(
            Problem problem, Freedom freedom, boolean isThorough, Work work, Clock clock) {
        List<Rule> quick = new ArrayList<>();
        List<Rule> slow = new ArrayList<>();
        for (Rule rule : Part.inUse(RULES)) {
            if (rule.needs().compareTo(freedom) <= 0 && (isThorough || !rule.isSlow())) {
                (rule.isSlow() ? slow : quick).add(rule);
            }
        }
        Draft draft = new Draft(problem, work, clock);
        repeat(quick, draft);
        if (applyOnce(slow, draft)) {
            repeat(quick, draft);
        }
        return draft.finish();
    }

    private static void repeat(List<Rule> rules, Draft draft) {
        for (int round = 0; round < ROUNDS; round++) {
            if (!applyOnce(rules, draft)) {
                return;
            }
        }
    }

    /** Returns whether enough has changed to go on. */
    private static boolean applyOnce(List<Rule> rules, Draft draft) {
        long before = draft.changes();
        boolean isLopsided = isLopsided(draft, SAFE_SPREAD);
        for (Rule rule : rules) {
            if (!draft.isOver() && (!isLopsided || rule.needs() == Freedom.CAUTIOUS)) {
                rule.apply(draft);
                draft.flush();
            }
        }
        return 1000 * (draft.changes() - before) > draft.rowCount() + draft.columnCount() && !draft.isOver();
    }

    private static boolean isLopsided(Draft draft, double spread) {
        for (int i = 0; i < draft.rowCount(); i++) {
            Row row = draft.row(i);
            if (row.spread() > spread && !draft.isWhole(row)) {
                return true;
            }
        }
        return false;
    }
}
