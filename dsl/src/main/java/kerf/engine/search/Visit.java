package kerf.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import kerf.engine.glpk.Lp;
import kerf.engine.ledger.CutPool;
import kerf.engine.ledger.Ledger;
import kerf.engine.plugins.Guesses;
import kerf.engine.plugins.Node;
import kerf.engine.plugins.Referee;
import kerf.engine.plugins.Separation;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Tolerances;
import kerf.engine.problem.Verifier;
import org.jspecify.annotations.Nullable;

/** The rounds of cuts at one node, be it the root or a node of GLPK's tree. */
final class Visit {
    /** What is to happen to a node once its point has been looked at. */
    enum Verdict {
        /** The LP has changed. */
        RESOLVE,
        /** The point is fractional, and there is nothing more to add. */
        BRANCH,
        /** The point is a verified solution. */
        ACCEPT,
        /** The node cannot beat the cutoff. */
        PRUNE,
        /** GLPK takes the point for a solution, but it fails verification. */
        DOUBT,
        /** The clock has stopped. */
        STOP
    }

    private static final int ROOT_PATIENCE = 3;
    /** Below the root, how often the pool is scanned at a node's fractional points, and the most rows taken each time. */
    private static final int POOL_ROUNDS = 3;

    private static final int POOL_ROWS = 20;

    final AddedRows added;
    private final Ledger ledger;
    private final Referee referee;
    private final Guesses guesses;
    private final Problem problem;
    private final Conditioning conditioning;
    private final Lp lp;
    private final int depth;
    private final long id;
    private final boolean dropsSlackRows;
    private int round;
    private int poolRounds;
    private double valueAtLastDrop = Double.NEGATIVE_INFINITY;
    private double[] raw = new double[0];
    private @Nullable Node node;

    Visit(
            Ledger ledger,
            Referee referee,
            Guesses guesses,
            Problem problem,
            Lp lp,
            Conditioning conditioning,
            int depth,
            boolean dropsSlackRows) {
        this.ledger = ledger;
        this.referee = referee;
        this.guesses = guesses;
        this.problem = problem;
        this.conditioning = conditioning;
        this.lp = lp;
        this.depth = depth;
        this.id = ledger.pool().nextVisit();
        this.dropsSlackRows = dropsSlackRows;
        this.added = new AddedRows(lp, conditioning, id);
    }

    /** A visit to another node of the same LP. */
    Visit next(int nextDepth, boolean drops) {
        return new Visit(ledger, referee, guesses, problem, lp, conditioning, nextDepth, drops);
    }

    /** The boxes to search in place of a node that is in doubt. */
    List<Box> settle() {
        return Doubt.settle(problem, referee, guesses, ledger, lp, this);
    }

    /** The last point examined, with whole values rounded. */
    Node node() {
        return Objects.requireNonNull(node);
    }

    /** The last point examined, as GLPK has it. */
    double[] raw() {
        return raw;
    }

    /** Looks at the LP's optimum, and asks for rows only if {@code separate} is set or the point is whole. */
    Verdict examine(boolean separate) {
        double value = lp.objective();
        if (ledger.incumbent().excludes(value)) {
            return Verdict.PRUNE;
        }
        double[] previous = raw;
        raw = lp.values();
        boolean moved = node == null || !Arrays.equals(raw, previous);
        Node here = read();
        node = here;
        if (here.isInteger()) {
            return examineWhole(here, value, moved);
        }
        Verdict verdict = separate && moved ? cut(here, value) : Verdict.BRANCH;
        if (verdict != Verdict.BRANCH) {
            return verdict;
        }
        return !problem.hasIntegers() ? conclude(here, value) : consultHeuristics(here, value);
    }

    /** Agrees with GLPK on what is whole: it too forgives a value beyond a bound of the node. */
    private Node read() {
        Problem original = referee.original();
        double[] x = new double[raw.length];
        boolean whole = true;
        for (int j = 0; j < x.length; j++) {
            double value = raw[j];
            if (original.integer()[j] && value != Math.rint(value)) {
                value = Math.max(lp.lower(j), Math.min(lp.upper(j), value));
                boolean near = Math.abs(value - Math.rint(value)) <= Tolerances.INTEGRALITY + 2 * Math.ulp(value);
                value = near && !isBlurred(value) ? Math.rint(value) : value;
                whole &= value == Math.rint(value);
            }
            x[j] = Math.max(problem.lower()[j], Math.min(problem.upper()[j], value)) + 0.0;
        }
        return new Node(original, ledger, lp, x, whole, depth, round);
    }

    /** A relaxation must keep a small value that is real, such as a binary's under a big M. */
    private boolean isBlurred(double value) {
        return !problem.hasIntegers() && Math.abs(value - Math.rint(value)) > 1e-13;
    }

    private Verdict examineWhole(Node here, double value, boolean moved) {
        List<CutPool.Entry> pooled = ledger.pool().requiredViolatedBy(here.values());
        if (!pooled.isEmpty()) {
            return addGlobal(pooled, here, value) ? Verdict.RESOLVE : Verdict.DOUBT;
        }
        if (Verifier.checkRows(referee.original(), here.values()) != null) {
            return Verdict.DOUBT;
        }
        Separation found = referee.ask(here);
        if (ledger.clock().isStopped()) {
            return Verdict.STOP;
        }
        if (found.witness() == null) {
            return accept(here, value);
        }
        Verdict verdict = moved ? apply(found, here, value) : Verdict.BRANCH;
        return verdict == Verdict.BRANCH ? Verdict.DOUBT : verdict;
    }

    private Verdict conclude(Node here, double value) {
        return Verifier.checkRows(referee.original(), here.values()) == null ? accept(here, value) : Verdict.DOUBT;
    }

    private Verdict accept(Node here, double value) {
        double[] x = here.values();
        ledger.incumbent().offer(x);
        double size = 0;
        for (int j = 0; j < x.length; j++) {
            size += Math.abs(problem.cost()[j] * x[j]);
        }
        // If rounding cost something, the node may hold a better solution than this one.
        boolean same = Math.abs(problem.objective(x) - value) <= Tolerances.OPTIMALITY * size + Double.MIN_NORMAL;
        return same || Arrays.equals(x, raw) ? Verdict.ACCEPT : Verdict.DOUBT;
    }

    private Verdict cut(Node here, double value) {
        if (referee.separators().isEmpty()) {
            return Verdict.BRANCH;
        }
        if (depth == 0 || poolRounds < POOL_ROUNDS) {
            poolRounds++;
            List<CutPool.Entry> pooled = ledger.pool().awakeViolatedBy(here.values(), id);
            if (addGlobal(depth == 0 ? pooled : deepest(pooled, here.values()), here, value)) {
                return Verdict.RESOLVE;
            }
        }
        Separation found = referee.ask(here);
        round++;
        return ledger.clock().isStopped() ? Verdict.STOP : apply(found, here, value);
    }

    private static List<CutPool.Entry> deepest(List<CutPool.Entry> entries, double[] x) {
        if (entries.size() <= POOL_ROWS) {
            return entries;
        }
        double[] excess = new double[entries.size()];
        for (int k = 0; k < excess.length; k++) {
            excess[k] = entries.get(k).row().excess(x);
        }
        double[] sorted = excess.clone();
        Arrays.sort(sorted);
        List<CutPool.Entry> deepest = new ArrayList<>();
        for (int k = 0; k < excess.length && deepest.size() < POOL_ROWS; k++) {
            if (excess[k] >= sorted[sorted.length - POOL_ROWS]) {
                deepest.add(entries.get(k));
            }
        }
        return deepest;
    }

    private Verdict apply(Separation found, Node here, double value) {
        boolean changed = addGlobal(found.global(), here, value);
        boolean boundBroken = false;
        for (Row row : found.local()) {
            double excess = row.excess(here.values());
            if (row.columns().length == 1) {
                if (!tighten(row.columns()[0], row)) {
                    return Verdict.PRUNE;
                }
                int j = row.columns()[0];
                boundBroken |= here.values()[j] < lp.lower(j) || here.values()[j] > lp.upper(j);
            } else if (row.columns().length == 0) {
                return Verdict.PRUNE;
            } else {
                added.addLocal(row, excess);
                changed = true;
            }
        }
        if (boundBroken && !changed) {
            // GLPK solves a node again only when it has gained a row.
            added.addLocal(new Row(new int[0], new double[0], -1, Double.POSITIVE_INFINITY), 0);
        }
        return changed || boundBroken ? Verdict.RESOLVE : Verdict.BRANCH;
    }

    /** Turns a row of one column into that column's bounds, and returns whether they leave it any value. */
    private boolean tighten(int column, Row row) {
        double coefficient = row.values()[0];
        double lower = (coefficient > 0 ? row.lower() : row.upper()) / coefficient;
        double upper = (coefficient > 0 ? row.upper() : row.lower()) / coefficient;
        boolean integer = problem.integer()[column];
        lower = Math.max(lp.lower(column), integer ? Tolerances.roundUp(lower) : lower);
        upper = Math.min(lp.upper(column), integer ? Tolerances.roundDown(upper) : upper);
        if (lower > upper && Tolerances.isOutside(upper, lower, lower)) {
            return false;
        }
        lp.setBounds(column, Math.min(lower, upper), upper);
        return true;
    }

    private boolean addGlobal(List<CutPool.Entry> entries, Node here, double value) {
        boolean any = false;
        for (CutPool.Entry entry : entries) {
            any |= !added.contains(entry);
        }
        // Rows go only when the objective has risen, so they cannot come and go for ever.
        if (any && dropsSlackRows && value > valueAtLastDrop + Tolerances.OPTIMALITY * Math.abs(value)) {
            valueAtLastDrop = value;
            added.dropSlack(depth == 0 ? ROOT_PATIENCE : 1);
        }
        for (CutPool.Entry entry : entries) {
            added.add(entry, entry.row().excess(here.values()));
        }
        return any;
    }

    private Verdict consultHeuristics(Node here, double value) {
        guesses.consult(here);
        return ledger.incumbent().excludes(value) ? Verdict.PRUNE : Verdict.BRANCH;
    }
}
