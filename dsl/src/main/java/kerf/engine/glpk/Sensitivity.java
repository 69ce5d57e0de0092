package kerf.engine.glpk;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kerf.engine.ledger.Clock;
import kerf.engine.problem.Problem;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.SWIGTYPE_p_double;
import org.jspecify.annotations.Nullable;

/**
 * What an optimal basis says about a minimising LP.
 *
 * @param costs how far each cost can move with the basis staying optimal; empty unless asked for
 * @param limits how far each row's nearer limit can move with the basis staying feasible; empty unless asked for
 */
public record Sensitivity(
        double[] values, double[] duals, double[] reducedCosts, List<Range> costs, List<Range> limits) {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** A closed interval, whose ends may be infinite. */
    public record Range(double lower, double upper) {
        /** Rounding must not leave the present value outside its own range. */
        Range including(double value) {
            return new Range(Math.min(lower, value) + 0.0, Math.max(upper, value) + 0.0);
        }
    }

    /** Solves an LP, from a basis if there is one, and analyses it if it has an optimum. */
    public static Optional<Sensitivity> of(
            Session session, Problem problem, @Nullable Basis basis, Clock clock, boolean withRanges) {
        Lp lp = new Lp(session, problem);
        Simplex simplex = new Simplex(lp, clock);
        if (basis != null) {
            lp.setBasis(basis);
        }
        Simplex.Result result = basis == null ? simplex.solveCold() : simplex.solveWarm();
        if (result != Simplex.Result.OPTIMAL
                || simplex.polish() != Simplex.Result.OPTIMAL
                || GLPK.glp_factorize(lp.handle) != 0) {
            return Optional.empty();
        }
        double[] reducedCosts = lp.reducedCosts();
        SWIGTYPE_p_double from = GLPK.new_doubleArray(1);
        SWIGTYPE_p_double to = GLPK.new_doubleArray(1);
        try {
            List<Range> costs = IntStream.range(0, withRanges ? problem.columns() : 0)
                    .mapToObj(j -> cost(lp, j, reducedCosts[j], from, to).including(problem.cost()[j]))
                    .toList();
            List<Range> limits = IntStream.range(0, withRanges ? problem.rows().count() : 0)
                    .mapToObj(i -> limit(lp, i, from, to))
                    .toList();
            return Optional.of(new Sensitivity(lp.values(), lp.duals(), reducedCosts, costs, limits));
        } finally {
            GLPK.delete_doubleArray(from);
            GLPK.delete_doubleArray(to);
        }
    }

    private static Range cost(Lp lp, int column, double reducedCost, SWIGTYPE_p_double from, SWIGTYPE_p_double to) {
        if (lp.lower(column) == lp.upper(column)) {
            return new Range(-NONE, NONE);
        }
        int status = GLPK.glp_get_col_stat(lp.handle, column + 1);
        if (status == GLPK.GLP_BS) {
            GLPK.glp_analyze_coef(lp.handle, lp.rows() + column + 1, from, null, null, to, null, null);
            double scale = lp.scaling.objective * lp.scaling.column(column);
            return new Range(read(from) / scale, read(to) / scale);
        }
        double breakEven = lp.problem.cost()[column] - reducedCost;
        return new Range(status == GLPK.GLP_NU ? -NONE : breakEven, status == GLPK.GLP_NL ? NONE : breakEven);
    }

    private static Range limit(Lp lp, int row, SWIGTYPE_p_double from, SWIGTYPE_p_double to) {
        double lower = lp.problem.rows().lower(row);
        double upper = lp.problem.rows().upper(row);
        if (lower == -NONE && upper == NONE) {
            return new Range(-NONE, NONE);
        }
        double scale = lp.scaling.row(row);
        double activity = GLPK.glp_get_row_prim(lp.handle, row + 1) / scale;
        boolean isLower = activity - lower < upper - activity;
        Range range;
        if (lp.isSlack(row)) {
            range = new Range(isLower && lower < upper ? -NONE : activity, !isLower && lower < upper ? NONE : activity);
        } else {
            GLPK.glp_analyze_bound(lp.handle, row + 1, from, null, to, null);
            // GLPK would move one limit past the other.
            range = new Range(
                    isLower || lower == upper ? read(from) / scale : Math.max(lower, read(from) / scale),
                    isLower ? Math.min(upper, read(to) / scale) : read(to) / scale);
        }
        return range.including(isLower ? lower : upper);
    }

    private static double read(SWIGTYPE_p_double cell) {
        double value = GLPK.doubleArray_getitem(cell, 0);
        return Math.abs(value) == Double.MAX_VALUE ? Math.copySign(NONE, value) : value;
    }
}
