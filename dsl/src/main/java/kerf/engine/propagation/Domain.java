package kerf.engine.propagation;

import java.util.Arrays;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Columns;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Rows;

/**
 * The columns' bounds at some place in a search, with a trail by which changes are undone. Derived bounds give way by
 * more than rounding can have taken, so no solution is lost.
 */
public final class Domain {
    /** A narrower range only troubles the simplex method. */
    public static final double SLIVER = 1e-4;

    private static final double MARGIN = 1e-12;
    private static final double TOLERANCE = 5e-7;
    private static final double LARGEST_USEFUL_BOUND = 1e9;
    /** A real column's bound must gain this share of its range, or two rows could trade ever smaller gains. */
    private static final double LEAST_GAIN = 0.05;

    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Problem problem;
    private final Rows rows;
    private final Columns columns;
    private final Work work;
    private final double[] lower;
    private final double[] upper;

    // A row has two sides, each read as sum <= limit: the upper one at 2 * row, and the negated lower one after it.
    // Their running figures only tell which sides are worth reading, so their drift does no harm.
    private final double[] room;
    private final int[] unbounded;
    private final double[] widest;
    private final boolean[] isQueued;
    private final Ints queue = new Ints();

    private final Ints trail = new Ints();
    private double[] earlier = new double[64];

    /** Starts at a problem's own bounds, with every row waiting to be propagated. */
    public Domain(Problem problem, Columns columns, Work work) {
        this.problem = problem;
        this.rows = problem.rows();
        this.columns = columns;
        this.work = work;
        this.lower = problem.lower().clone();
        this.upper = problem.upper().clone();
        this.room = new double[2 * rows.count()];
        this.unbounded = new int[room.length];
        this.widest = new double[room.length];
        this.isQueued = new boolean[room.length];
        for (int side = 0; side < room.length; side++) {
            measure(side);
        }
        work.add(20L * rows.entries() + 10L * lower.length);
    }

    private void measure(int side) {
        room[side] = limit(side);
        unbounded[side] = 0;
        for (int entry = rows.start(side / 2); entry < rows.end(side / 2) && limit(side) < NONE; entry++) {
            int j = rows.column(entry);
            double value = (1 - 2 * (side & 1)) * rows.value(entry);
            if (value != 0) {
                move(side, value, 0, value > 0 ? lower[j] : upper[j]);
                widest[side] = Math.max(widest[side], Math.abs(value) * (upper[j] - lower[j]));
            }
        }
        wake(side);
    }

    /** Lowers the upper bound of one of the problem's rows for good, as when the row is the objective and the cutoff falls. */
    public void lowerLimit(int row, double limit) {
        rows.setBounds(row, rows.lower(row), limit);
        measure(2 * row);
    }

    /** A column's lower bound. */
    public double lower(int column) {
        return lower[column];
    }

    /** A column's upper bound. */
    public double upper(int column) {
        return upper[column];
    }

    /** Whether a column has only one value left. */
    public boolean isFixed(int column) {
        return lower[column] == upper[column];
    }

    /** Whether a column is whole and has just the values 0 and 1 left. */
    public boolean isBinary(int column) {
        return problem.integer()[column] && lower[column] == 0 && upper[column] == 1;
    }

    /** The value within a column's bounds that is nearest to another. */
    public double clamp(int column, double value) {
        return Math.max(lower[column], Math.min(upper[column], value));
    }

    /** A problem of the same columns, with the bounds that they now have if they are whole or have a cost. The others follow. */
    public Problem restriction(Problem whole) {
        double[] newLower = problem.lower().clone();
        double[] newUpper = problem.upper().clone();
        for (int j = 0; j < lower.length; j++) {
            if (problem.integer()[j] || (problem.cost()[j] != 0 && upper[j] - lower[j] > SLIVER)) {
                newLower[j] = lower[j];
                newUpper[j] = upper[j];
            }
        }
        return whole.withBounds(newLower, newUpper);
    }

    /** The length of the trail. */
    public int mark() {
        return trail.size();
    }

    /** The column that changed at a place on the trail. */
    public int changed(int place) {
        return trail.get(place);
    }

    /** Takes back every change since a mark. */
    public void undo(int mark) {
        for (int place = trail.size() - 1; place >= mark; place--) {
            set(trail.get(place), earlier[2 * place], earlier[2 * place + 1], false);
        }
        trail.truncate(mark);
        clearQueue();
    }

    /** Fixes a column and propagates. If that leaves no solution, it is all taken back and the result is false. */
    public boolean tryFixing(int column, double value) {
        return tryNarrowing(column, value, value);
    }

    /** The same for any bounds. */
    public boolean tryNarrowing(int column, double newLower, double newUpper) {
        int mark = mark();
        if (narrow(column, newLower, newUpper) && propagate()) {
            return true;
        }
        undo(mark);
        return false;
    }

    /** Narrows a column's bounds without propagating, and returns whether any value is left. If not, nothing changes. */
    public boolean narrow(int column, double newLower, double newUpper) {
        double from = Math.max(lower[column], newLower) + 0.0;
        double to = Math.min(upper[column], newUpper) + 0.0;
        if (from > to) {
            return false;
        }
        if (from > lower[column] || to < upper[column]) {
            int place = trail.size();
            if (2 * place == earlier.length) {
                earlier = Arrays.copyOf(earlier, 4 * place);
            }
            earlier[2 * place] = lower[column];
            earlier[2 * place + 1] = upper[column];
            trail.add(column);
            set(column, from, to, true);
        }
        return true;
    }

    private void set(int j, double from, double to, boolean wakes) {
        work.add(10 + 4L * columns.length(j));
        for (int entry = columns.start(j); entry < columns.end(j); entry++) {
            double value = columns.value(entry);
            int leansOnLower = 2 * columns.row(entry) + (value > 0 ? 0 : 1);
            if (from != lower[j] && value != 0) {
                move(leansOnLower, Math.abs(value), lower[j], from);
                if (wakes) {
                    wake(leansOnLower);
                }
            }
            if (to != upper[j] && value != 0) {
                move(leansOnLower ^ 1, -Math.abs(value), upper[j], to);
                if (wakes) {
                    wake(leansOnLower ^ 1);
                }
            }
        }
        lower[j] = from;
        upper[j] = to;
    }

    private void move(int side, double value, double before, double after) {
        boolean wasNone = Math.abs(before) == NONE;
        boolean isNone = Math.abs(after) == NONE;
        unbounded[side] += (isNone ? 1 : 0) - (wasNone ? 1 : 0);
        room[side] -= value * ((isNone ? 0 : after) - (wasNone ? 0 : before));
    }

    private void wake(int side) {
        if (room[side] < widest[side] && unbounded[side] <= 1 && !isQueued[side]) {
            isQueued[side] = true;
            queue.add(side);
        }
    }

    private void clearQueue() {
        for (int k = 0; k < queue.size(); k++) {
            isQueued[queue.get(k)] = false;
        }
        queue.truncate(0);
    }

    /** Derives what follows from the changes so far, and returns false if that is no solution at all. */
    public boolean propagate() {
        // Unbounded integers can push each other for ever.
        int patience = 4 * room.length + 200;
        boolean isFeasible = true;
        for (int k = 0; k < queue.size() && k < patience && isFeasible; k++) {
            isQueued[queue.get(k)] = false;
            isFeasible = propagate(queue.get(k));
        }
        clearQueue();
        return isFeasible;
    }

    private double limit(int side) {
        return (side & 1) == 0 ? rows.upper(side / 2) : -rows.lower(side / 2);
    }

    private boolean propagate(int side) {
        int row = side / 2;
        double sign = 1 - 2 * (side & 1);
        double left = limit(side);
        double inexact = left == Math.rint(left) ? 0 : 1;
        double size = Math.abs(left);
        double largest = 0;
        double reach = 0;
        work.add(20 + 5L * (rows.end(row) - rows.start(row)));
        for (int entry = rows.start(row); entry < rows.end(row); entry++) {
            int j = rows.column(entry);
            double value = sign * rows.value(entry);
            double least = value * (value > 0 ? lower[j] : upper[j]);
            if (least > -NONE) {
                left -= least;
                size += Math.abs(least);
                inexact = least == Math.rint(least) ? inexact : 1;
            }
            double weight = Math.abs(value);
            largest = weight > largest ? weight : largest;
            reach = weight * (upper[j] - lower[j]) > reach ? weight * (upper[j] - lower[j]) : reach;
        }
        room[side] = left;
        left += (inexact == 0 ? Math.ulp(size) * Math.floor(size / 0x1p52) : MARGIN * size);
        double tolerance = TOLERANCE * (largest == 0 ? 1e-3 : Math.min(1, largest));
        if (unbounded[side] == 0) {
            if (left < -tolerance) {
                return false;
            }
            left = Math.max(0, left);
        }
        return left >= reach || tighten(row, sign, left, unbounded[side] > 0, tolerance);
    }

    /** {@code from + room / value}, which errs only away from {@code from}. A far bound leaves few digits for a near one. */
    private static double outwards(double from, double room, double value) {
        double step = room / value;
        double end = from + step;
        boolean isExact =
                step == Math.rint(step) && from == Math.rint(from) && step * value == room && Math.abs(end) < 0x1p52;
        return isExact ? end : end + Math.copySign(2 * Math.ulp(Math.abs(from) + Math.abs(step)), value);
    }

    private boolean tighten(int row, double sign, double left, boolean onlyUnbounded, double tolerance) {
        for (int entry = rows.start(row); entry < rows.end(row); entry++) {
            int j = rows.column(entry);
            double value = sign * rows.value(entry);
            double from = value > 0 ? lower[j] : upper[j];
            double range = upper[j] - lower[j];
            if (onlyUnbounded ? Math.abs(from) < NONE || value == 0 : !(Math.abs(value) * range > left)) {
                continue;
            }
            double implied = outwards(onlyUnbounded ? 0 : from, left + (problem.integer()[j] ? tolerance : 0), value);
            if (problem.integer()[j]) {
                implied = value > 0 ? Math.floor(implied) : Math.ceil(implied);
            } else if ((value > 0 ? upper[j] - implied : implied - lower[j]) < LEAST_GAIN * range) {
                continue;
            }
            if (Math.abs(implied) < LARGEST_USEFUL_BOUND
                    && !(value > 0 ? narrow(j, -NONE, implied) : narrow(j, implied, NONE))) {
                return false;
            }
        }
        return true;
    }
}
