package kerf.engine.glpk;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kerf.engine.ledger.Clock;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Rows;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.SWIGTYPE_p_double;
import org.gnu.glpk.glp_smcp;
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
    private static final Range EMPTY = new Range(NONE, -NONE);

    /** A closed interval, whose ends may be infinite. */
    public record Range(double lower, double upper) {
        /** Rounding must not leave the present value outside its own range. */
        Range including(double value) {
            return new Range(Math.min(lower, value) + 0.0, Math.max(upper, value) + 0.0);
        }
    }

    /**
     * Solves an LP, from a basis if there is one, and analyses it if it has an optimum.
     *
     * @param known a point that the verifier has passed. The rows give way to it if it is all that they allow
     */
    public static Optional<Sensitivity> of(
            Session session, Problem problem, double[] known, @Nullable Basis basis, Clock clock, boolean withRanges) {
        Lp lp = new Lp(session, problem);
        Simplex simplex = new Simplex(lp, clock);
        if (basis != null) {
            lp.setBasis(basis);
        }
        Simplex.Result result = basis == null ? simplex.solveCold() : simplex.solveWarm();
        result = result == Simplex.Result.OPTIMAL ? simplex.polish() : result;
        if (result != Simplex.Result.OPTIMAL) {
            admit(lp, known);
            result = simplex.solveWarm();
        }
        return result == Simplex.Result.OPTIMAL ? Optional.of(analyse(lp, withRanges)) : Optional.empty();
    }

    private static void admit(Lp lp, double[] x) {
        Rows rows = lp.problem.rows();
        for (int i = 0; i < rows.count(); i++) {
            double activity = rows.activity(i, x);
            lp.setRowBounds(i, Math.min(activity, rows.lower(i)), Math.max(activity, rows.upper(i)));
        }
    }

    /** GLPK analyses only a basis that it has itself called optimal, which under such tolerances it does at once. */
    private static boolean isAnalysable(Lp lp) {
        if (GLPK.glp_get_status(lp.handle) != GLPK.GLP_OPT || lp.isExact()) {
            glp_smcp parameters = lp.session.parameters();
            parameters.setTol_bnd(0.5);
            parameters.setTol_dj(0.5);
            parameters.setIt_lim(1);
            GLPK.glp_warm_up(lp.handle);
            if (GLPK.glp_get_status(lp.handle) != GLPK.GLP_OPT && GLPK.glp_bf_exists(lp.handle) != 0) {
                GLPK.glp_simplex(lp.handle, parameters);
            }
        }
        return GLPK.glp_get_status(lp.handle) == GLPK.GLP_OPT && GLPK.glp_factorize(lp.handle) == 0;
    }

    private static Sensitivity analyse(Lp lp, boolean withRanges) {
        Problem problem = lp.problem;
        double[] values = lp.values();
        double[] duals = lp.duals();
        double[] reducedCosts = lp.reducedCosts();
        // A basis that is singular to working precision is known to hold only for the present figures.
        boolean hasRoom = withRanges && isAnalysable(lp);
        SWIGTYPE_p_double from = GLPK.new_doubleArray(1);
        SWIGTYPE_p_double to = GLPK.new_doubleArray(1);
        try {
            List<Range> costs = IntStream.range(0, withRanges ? problem.columns() : 0)
                    .mapToObj(j ->
                            (hasRoom ? cost(lp, j, reducedCosts[j], from, to) : EMPTY).including(problem.cost()[j]))
                    .toList();
            List<Range> limits = IntStream.range(0, withRanges ? problem.rows().count() : 0)
                    .mapToObj(i ->
                            hasRoom ? limit(lp, i, from, to) : EMPTY.including(nearerLimit(problem.rows(), i, values)))
                    .toList();
            return new Sensitivity(values, duals, reducedCosts, costs, limits);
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

    private static double nearerLimit(Rows rows, int row, double[] x) {
        double activity = rows.activity(row, x);
        return activity - rows.lower(row) < rows.upper(row) - activity ? rows.lower(row) : rows.upper(row);
    }

    private static double read(SWIGTYPE_p_double cell) {
        double value = GLPK.doubleArray_getitem(cell, 0);
        return Math.abs(value) == Double.MAX_VALUE ? Math.copySign(NONE, value) : value;
    }
}
