package kerf.engine.presolve;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.ledger.Clock;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Columns;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Rows;
import kerf.engine.problem.Switch;
import org.jspecify.annotations.Nullable;

/** A problem while the rules work on it. Rows and columns keep their numbers until it is finished. */
public final class Draft {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final Row GONE = new Row(new int[0], new double[0], -NONE, NONE);

    final double[] lower;
    final double[] upper;
    final double[] cost;
    final boolean[] integer;
    final Work work;

    private final Problem source;
    private final Clock clock;
    private final List<Row> rows = new ArrayList<>();
    private final List<Switch> switches;
    private final Eliminations eliminations;
    private double offset;
    private int flushed = -1;
    private long changes;
    private boolean isInfeasible;
    private @Nullable Problem matrix;
    private @Nullable Columns columns;

    /** Begins with a problem in the form that searchers take, whose fixed columns go at once. */
    public Draft(Problem problem, Work work, Clock clock) {
        this.source = problem;
        this.work = work;
        this.clock = clock;
        this.lower = problem.lower().clone();
        this.upper = problem.upper().clone();
        this.cost = problem.cost().clone();
        this.integer = problem.integer().clone();
        this.switches = new ArrayList<>(problem.switches());
        this.eliminations = new Eliminations(cost.length);
        for (int i = 0; i < problem.rows().count(); i++) {
            rows.add(problem.rows().row(i));
        }
        for (int j = 0; j < cost.length; j++) {
            narrow(j, lower[j], upper[j]);
        }
        work.add(40L * problem.rows().entries());
        flush();
    }

    int rowCount() {
        return rows.size();
    }

    int columnCount() {
        return cost.length;
    }

    /** A row, which is empty and free if it is gone. */
    Row row(int i) {
        return rows.get(i);
    }

    long changes() {
        return changes;
    }

    /** Whether there is no point in going on. */
    boolean isOver() {
        return isInfeasible || clock.isStopped();
    }

    boolean isGone(int column) {
        return eliminations.isGone(column);
    }

    boolean isBinary(int column) {
        return integer[column] && lower[column] == 0 && upper[column] == 1;
    }

    /** Whether all of a row's columns are integers. */
    boolean isWhole(Row row) {
        for (int j : row.columns()) {
            if (!integer[j]) {
                return false;
            }
        }
        return true;
    }

    /** The greatest value of {@code sign} times a row's left side. */
    double most(Row row, double sign) {
        double most = 0;
        for (int k = 0; k < row.columns().length; k++) {
            double value = sign * row.values()[k];
            most += value * (value > 0 ? upper : lower)[row.columns()[k]];
        }
        return most;
    }

    /** The draft as a problem, with its rows as they were at this call. */
    Problem problem() {
        if (matrix == null) {
            Rows all = new Rows();
            all.addAll(rows);
            matrix = new Problem(lower, upper, integer, cost, 0, false, all);
            columns = null;
            work.add(10L * all.entries() + 30L * all.count());
        }
        return matrix;
    }

    /** The same rows by columns. */
    Columns columns() {
        Problem problem = problem();
        if (columns == null) {
            columns = new Columns(problem.rows(), cost.length);
        }
        return columns;
    }

    void refute() {
        isInfeasible = true;
    }

    void replace(int i, Row row) {
        store(i, row);
        changes++;
    }

    void drop(int i) {
        replace(i, GONE);
    }

    private void store(int i, Row row) {
        isInfeasible |= row.lower() > row.upper() || (row.columns().length == 0 && row.excess(cost) > 1e-9);
        rows.set(i, row.columns().length == 0 ? GONE : row);
        matrix = null;
    }

    void narrow(int j, double newLower, double newUpper) {
        changes += newLower > lower[j] || newUpper < upper[j] ? 1 : 0;
        lower[j] = Math.max(lower[j], newLower);
        upper[j] = Math.min(upper[j], newUpper);
        isInfeasible |= lower[j] > upper[j];
        if (lower[j] == upper[j] && !isGone(j)) {
            eliminations.fix(j, lower[j]);
            offset += cost[j] * lower[j];
            cost[j] = 0;
        }
    }

    void fix(int j, double value) {
        narrow(j, value, value);
    }

    void makeInteger(int j) {
        integer[j] = true;
        changes++;
        lower[j] = Math.ceil(lower[j] - 1e-6) + 0.0;
        upper[j] = Math.floor(upper[j] + 1e-6);
        narrow(j, lower[j], upper[j]);
    }

    /** Replaces a column by a constant plus the left side of a row. The caller sees to it that its bounds hold. */
    void substitute(int j, double constant, Row sum) {
        eliminations.define(j, constant, sum);
        offset += cost[j] * constant;
        for (int k = 0; k < sum.columns().length; k++) {
            double share = cost[j] * sum.values()[k];
            double total = cost[sum.columns()[k]] + share;
            cost[sum.columns()[k]] = Math.abs(total) < 1e-14 * Math.abs(share) ? 0 : total;
        }
        cost[j] = 0;
        changes++;
    }

    /** Takes the columns that have gone out of the rows. */
    @SuppressWarnings("ReferenceEquality") // A row that nothing changed is the same object.
    public void flush() {
        if (flushed == eliminations.count()) {
            return;
        }
        flushed = eliminations.count();
        for (Switch decided : switches) {
            if (upper[decided.column()] == 0) {
                rows.add(decided.row());
                matrix = null;
            }
        }
        if (!switches.isEmpty()) {
            switches.removeIf(decided -> isGone(decided.column()));
        }
        for (int i = 0; i < rows.size(); i++) {
            Row row = eliminations.rewrite(rows.get(i));
            work.add(10 + 8L * row.columns().length);
            if (row != GONE && (row != rows.get(i) || row.columns().length == 0 || row.lower() > row.upper())) {
                store(i, row);
            }
        }
    }

    /** The reduced problem, or null if there is no solution. */
    public @Nullable Reduction finish() {
        flush();
        return isInfeasible ? null : new Reduction(source, problemOfBounds(), rows, switches, eliminations, offset);
    }

    private Problem problemOfBounds() {
        return new Problem(lower, upper, integer, cost, 0, false, new Rows());
    }
}
