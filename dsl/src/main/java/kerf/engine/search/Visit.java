package kerf.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import kerf.engine.glpk.Simplex;
import kerf.engine.ledger.CutPool;
import kerf.engine.plugins.Node;
import kerf.engine.plugins.Separation;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Switch;
import kerf.engine.problem.Tolerances;
import kerf.engine.problem.Verifier;
import kerf.engine.propagation.Domain;
import org.jspecify.annotations.Nullable;

/** One node's LP, solved again for as long as generators add rows, and what its last point means. */
final class Visit {
    /** What is to happen to a node once its point has been looked at. */
    enum Verdict {
        /** The LP has changed. */
        RESOLVE,
        /** The point is fractional or breaks a switch, and there is nothing more to add. */
        BRANCH,
        /** The point is a verified solution. */
        ACCEPT,
        /** The node holds nothing that beats the cutoff. */
        PRUNE,
        /** The point looks like a solution to GLPK, but fails verification. */
        DOUBT,
        /** The LP got no verdict with evidence. */
        FAILED,
        UNBOUNDED,
        STOP
    }

    private static final int ROOT_PATIENCE = 3;
    /** Below the root, how often the pool is scanned at a node's fractional points, and the most rows taken each time. */
    private static final int POOL_ROUNDS = 3;

    private static final int POOL_ROWS = 20;
    /** Dust is this share of a point's largest value, and at most the second number. */
    private static final double DUST = 1e-10;

    private static final double MOST_DUST = 1e-7;

    private final Lens lens;
    private final NodeLp relaxation;
    private final Rounds rounds;
    private final String finder;
    private int poolRounds;
    private boolean polishes;
    private double value = Double.NEGATIVE_INFINITY;
    private double valueAtLastDrop = Double.NEGATIVE_INFINITY;
    private double[] raw = new double[0];
    private double[] x = new double[0];
    private @Nullable Node node;

    /** {@code finder} is who gets the credit for a solution. */
    Visit(Lens lens, NodeLp relaxation, Rounds rounds, String finder) {
        this.lens = lens;
        this.relaxation = relaxation;
        this.rounds = rounds;
        this.finder = finder;
        this.polishes = !lens.problem.hasChoices();
    }

    /** The last point, as plugins see it. */
    Node node() {
        return Objects.requireNonNull(node);
    }

    /** The last point, with whole values rounded. */
    double[] point() {
        return x;
    }

    /** The last point as GLPK has it. */
    double[] raw() {
        return raw;
    }

    /** The last optimum's value. */
    double value() {
        return value;
    }

    /** Solves the LP as it stands, and goes on until a verdict. */
    Verdict run() {
        Verdict verdict = Verdict.RESOLVE;
        while (verdict == Verdict.RESOLVE) {
            verdict = examine(relaxation.solve(lens.cutoff()));
        }
        return verdict;
    }

    /** Looks at the end of one solve. */
    Verdict examine(Simplex.Result solved) {
        boolean isRough = polishes
                && solved == Simplex.Result.OPTIMAL
                && (lens.problem.hasChoices() || !relaxation.simplex.isCrisp());
        Simplex.Result state = isRough ? relaxation.counted(relaxation.simplex.polish()) : solved;
        Verdict verdict =
                switch (state) {
                    case OPTIMAL -> examineOptimum();
                    case INFEASIBLE, CUT_OFF -> Verdict.PRUNE;
                    case UNBOUNDED -> Verdict.UNBOUNDED;
                    case STOPPED -> Verdict.STOP;
                    case FAILED -> Verdict.FAILED;
                };
        if (verdict == Verdict.DOUBT && !polishes) {
            polishes = true;
            return examine(Simplex.Result.OPTIMAL);
        }
        return verdict;
    }

    private Verdict examineOptimum() {
        double[] previous = raw;
        raw = relaxation.lp.values();
        value = relaxation.lp.objective();
        if (value >= lens.cutoff()) {
            return Verdict.PRUNE;
        }
        boolean moved = node == null || !Arrays.equals(raw, previous);
        boolean isWhole = read();
        Node here = lens.node(x, relaxation, isWhole, rounds.depth, rounds.count());
        node = here;
        Verdict switched = enforceSwitches(moved);
        if (switched != Verdict.BRANCH) {
            return switched;
        }
        if (isWhole) {
            return Verifier.brokenSwitch(lens.problem, x) == null ? examineWhole(here, moved) : branchOrDoubt();
        }
        Verdict verdict = moved ? cut(here) : Verdict.BRANCH;
        if (verdict == Verdict.BRANCH && lens.isPlain()) {
            return Verifier.checkRows(lens.referee.original(), here.values()) == null
                    ? accept(here.values())
                    : Verdict.DOUBT;
        }
        return verdict;
    }

    /** Rounds what is within tolerance of whole, and returns whether that is every integer column. */
    private boolean read() {
        // A relaxation's generators are still told whether its point happens to be whole.
        boolean isRelaxation = lens.isPlain();
        boolean[] integer = isRelaxation ? lens.referee.original().integer() : lens.problem.integer();
        // It must keep a small value that is real, such as a binary's under a big M.
        double tolerance = isRelaxation ? 1e-13 : Tolerances.INTEGRALITY;
        x = new double[raw.length];
        boolean isWhole = true;
        for (int j = 0; j < x.length; j++) {
            double inside = Math.max(relaxation.lower(j), Math.min(relaxation.upper(j), raw[j]));
            if (integer[j] && inside != Math.rint(inside)) {
                boolean isNear = Math.abs(inside - Math.rint(inside)) <= tolerance + 2 * Math.ulp(inside);
                inside = isNear ? Math.rint(inside) : inside;
                isWhole &= isNear;
            }
            x[j] = inside + 0.0;
        }
        return isWhole;
    }

    private Verdict enforceSwitches(boolean moved) {
        List<Row> rows = new ArrayList<>();
        for (Switch each : lens.problem.switches()) {
            if (moved && relaxation.upper(each.column()) == 0 && each.isBrokenBy(x, lens.problem.integer())) {
                rows.add(each.row());
            }
        }
        return rows.isEmpty() ? Verdict.BRANCH : addLocal(rows, false);
    }

    private Verdict branchOrDoubt() {
        return openSwitch() >= 0 ? Verdict.BRANCH : Verdict.DOUBT;
    }

    /** The column of a switch that the point breaks and that branching can still decide; -1 if there is none. */
    int openSwitch() {
        for (Switch each : lens.problem.switches()) {
            if (relaxation.upper(each.column()) > 0 && each.isBrokenBy(x, lens.problem.integer())) {
                return each.column();
            }
        }
        return -1;
    }

    private Verdict examineWhole(Node here, boolean moved) {
        Problem original = lens.referee.original();
        if (!polishes) {
            sweep(original, here.values());
        }
        if (!lens.isPlain() && Verifier.snap(original, here.values()) != null) {
            return Verdict.DOUBT;
        }
        List<CutPool.Entry> pooled = lens.ledger.pool().requiredViolatedBy(here.values());
        if (!pooled.isEmpty()) {
            return addGlobal(pooled) ? Verdict.RESOLVE : Verdict.DOUBT;
        }
        if ((lens.isPlain() ? Verifier.checkRows(original, here.values()) : Verifier.check(original, here.values()))
                != null) {
            return Verdict.DOUBT;
        }
        Separation found = lens.referee.ask(here);
        if (lens.ledger.clock().isStopped()) {
            return Verdict.STOP;
        }
        if (found.witness() == null) {
            return accept(here.values());
        }
        Verdict verdict = moved ? addLocal(reduced(found.local()), addGlobal(found.global())) : Verdict.BRANCH;
        return verdict == Verdict.BRANCH ? Verdict.DOUBT : verdict;
    }

    /** The margins of cuts and derived bounds leave dust on real values. If a row needs it, the point is polished instead. */
    private static void sweep(Problem original, double[] values) {
        double largest = 1;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        double dust = Math.min(MOST_DUST, DUST * largest);
        for (int j = 0; j < values.length; j++) {
            double whole = Math.rint(values[j]) + 0.0;
            if (Math.abs(values[j] - whole) < dust && whole >= original.lower()[j] && whole <= original.upper()[j]) {
                values[j] = whole;
            }
        }
    }

    private Verdict accept(double[] solution) {
        lens.ledger.incumbent().offer(solution, finder);
        double size = 0;
        for (int j = 0; j < x.length; j++) {
            size += Math.abs(lens.problem.cost()[j] * x[j]);
        }
        // If rounding cost something, the node may hold a better solution than this one.
        boolean same = lens.problem.objective(x) - value <= Tolerances.OPTIMALITY * size + Double.MIN_NORMAL;
        return same || value >= lens.cutoff() || !lens.problem.hasChoices() ? Verdict.ACCEPT : Verdict.DOUBT;
    }

    private Verdict cut(Node here) {
        if (lens.referee.separators().isEmpty()) {
            return Verdict.BRANCH;
        }
        if (rounds.isAtRoot() || poolRounds++ < POOL_ROUNDS) {
            List<CutPool.Entry> pooled = lens.ledger.pool().awakeViolatedBy(here.values(), relaxation::contains);
            if (addGlobal(rounds.isAtRoot() ? pooled : deepest(pooled, here.values()))) {
                return Verdict.RESOLVE;
            }
        }
        Separation found = lens.referee.ask(here, rounds.next(value, lens.cutoff()));
        return lens.ledger.clock().isStopped()
                ? Verdict.STOP
                : addLocal(reduced(found.local()), addGlobal(found.global()));
    }

    private static List<CutPool.Entry> deepest(List<CutPool.Entry> entries, double[] point) {
        double[] shallowness = new double[entries.size()];
        for (int k = 0; k < shallowness.length; k++) {
            shallowness[k] = -entries.get(k).row().excess(point);
        }
        int[] order = Ints.upTo(shallowness.length).sortedBy(shallowness);
        List<CutPool.Entry> deepest = new ArrayList<>();
        for (int k = 0; k < Math.min(order.length, POOL_ROWS); k++) {
            deepest.add(entries.get(order[k]));
        }
        return deepest;
    }

    private List<Row> reduced(List<Row> rows) {
        List<Row> reduced = new ArrayList<>();
        for (Row row : rows) {
            reduced.add(lens.reduce(row));
        }
        return reduced;
    }

    private Verdict addLocal(List<Row> rows, boolean wasChanged) {
        boolean isChanged = wasChanged;
        for (Row row : rows) {
            if (row.columns().length > 1) {
                relaxation.add(row, NodeLp.Origin.LOCAL, null, row.excess(x));
                isChanged = true;
            } else if (row.columns().length == 0 ? row.excess(x) > 0 : !narrow(row)) {
                return Verdict.PRUNE;
            }
        }
        if (!rows.isEmpty() && !relaxation.domain.propagate()) {
            return Verdict.PRUNE;
        }
        for (int j = 0; j < x.length && !isChanged && !rows.isEmpty(); j++) {
            isChanged = x[j] < relaxation.lower(j) || x[j] > relaxation.upper(j);
        }
        return isChanged ? Verdict.RESOLVE : Verdict.BRANCH;
    }

    /** Turns a row of one column into that column's bounds, and returns whether they leave it any value. */
    private boolean narrow(Row row) {
        int column = row.columns()[0];
        double coefficient = row.values()[0];
        double lower = (coefficient > 0 ? row.lower() : row.upper()) / coefficient;
        double upper = (coefficient > 0 ? row.upper() : row.lower()) / coefficient;
        Domain domain = relaxation.domain;
        relaxation.follow(column);
        if (lens.problem.integer()[column]) {
            return domain.narrow(column, Tolerances.roundUp(lower), Tolerances.roundDown(upper));
        }
        double nearest = domain.clamp(column, Math.max(lower, Math.min(upper, x[column])));
        return domain.narrow(column, lower, upper)
                || (!Tolerances.isOutside(nearest, lower, upper) && domain.narrow(column, nearest, nearest));
    }

    private boolean addGlobal(List<CutPool.Entry> entries) {
        boolean any = false;
        for (CutPool.Entry entry : entries) {
            any |= !relaxation.contains(entry);
        }
        // Rows go only when the objective has risen, so they cannot come and go for ever.
        if (any && rounds.isAtRoot() && value > valueAtLastDrop + Tolerances.OPTIMALITY * Math.abs(value)) {
            valueAtLastDrop = value;
            relaxation.age();
            relaxation.dropIdle(ROOT_PATIENCE, 1);
        }
        for (CutPool.Entry entry : entries) {
            if (!relaxation.contains(entry)) {
                Row row = lens.reduce(entry.row());
                relaxation.add(row, NodeLp.Origin.POOL, entry, row.excess(x));
            }
        }
        return any;
    }
}
