package kerf.engine.glpk;

import java.util.Arrays;
import kerf.engine.plugins.Node;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Rows;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.SWIGTYPE_p_double;
import org.gnu.glpk.SWIGTYPE_p_int;
import org.gnu.glpk.glp_prob;

/** A minimisation problem loaded into GLPK. Rows and columns count from 0, and numbers are in the user's units. */
public final class Lp implements Node.Bounds {
    final Session session;
    final glp_prob handle;
    final Problem problem;
    final Scaling scaling;

    /** Loads a problem that minimises, has no constant, and has no crossed or fractional integer bounds. */
    public Lp(Session session, Problem problem) {
        this.session = session;
        this.problem = problem;
        this.handle = GLPK.glp_create_prob();
        this.scaling = new Scaling(problem);
        loadColumns();
        loadRows();
    }

    /** The greatest ratio of two entries in one row, once the problem is scaled for loading. */
    public static double widestScaledRow(Problem problem) {
        return new Scaling(problem).widestRow();
    }

    private void loadColumns() {
        int columns = problem.columns();
        GLPK.glp_add_cols(handle, columns + 1);
        for (int j = 0; j < columns; j++) {
            boolean integer = problem.integer()[j];
            if (integer && problem.lower()[j] == 0 && problem.upper()[j] == 1) {
                GLPK.glp_set_col_kind(handle, j + 1, GLPK.GLP_BV);
            } else {
                setBounds(j, problem.lower()[j], problem.upper()[j]);
                if (integer) {
                    GLPK.glp_set_col_kind(handle, j + 1, GLPK.GLP_IV);
                }
            }
            if (problem.cost()[j] != 0) {
                GLPK.glp_set_obj_coef(handle, j + 1, problem.cost()[j] * scaling.column(j) * scaling.objective);
            }
            if (scaling.hiddenFactor(j) != 1) {
                GLPK.glp_set_sjj(handle, j + 1, scaling.hiddenFactor(j));
            }
        }
        // A spare column, fixed at zero, through which Tree tells GLPK the cutoff.
        GLPK.glp_set_obj_coef(handle, columns + 1, 1);
    }

    private void loadRows() {
        Rows rows = problem.rows();
        // Some of GLPK's routines refuse a problem without rows, so there is always room for one.
        GLPK.glp_add_rows(handle, Math.max(1, rows.count()));
        for (int i = 0; i < rows.count(); i++) {
            int length = rows.end(i) - rows.start(i);
            double factor = scaling.row(i);
            SWIGTYPE_p_int indices = session.indices(length);
            SWIGTYPE_p_double numbers = session.numbers(length);
            for (int k = 1, entry = rows.start(i); k <= length; k++, entry++) {
                GLPK.intArray_setitem(indices, k, rows.column(entry) + 1);
                GLPK.doubleArray_setitem(numbers, k, rows.value(entry) * factor * scaling.column(rows.column(entry)));
            }
            GLPK.glp_set_mat_row(handle, i + 1, length, indices, numbers);
            setRowBounds(i, rows.lower(i) * factor, rows.upper(i) * factor);
        }
    }

    private void setRowBounds(int row, double lower, double upper) {
        GLPK.glp_set_row_bnds(handle, row + 1, type(lower, upper), lower, upper);
    }

    static int type(double lower, double upper) {
        if (lower == Double.NEGATIVE_INFINITY) {
            return upper == Double.POSITIVE_INFINITY ? GLPK.GLP_FR : GLPK.GLP_UP;
        }
        if (upper == Double.POSITIVE_INFINITY) {
            return GLPK.GLP_LO;
        }
        return lower == upper ? GLPK.GLP_FX : GLPK.GLP_DB;
    }

    /** Appends a row, scaled so that GLPK notices the amount by which the current point breaks it. */
    public void addRow(Row row, double excess) {
        int length = row.columns().length;
        double factor = scaling.forRow(row, excess);
        SWIGTYPE_p_int indices = session.indices(length);
        SWIGTYPE_p_double numbers = session.numbers(length);
        for (int k = 0; k < length; k++) {
            GLPK.intArray_setitem(indices, k + 1, row.columns()[k] + 1);
            GLPK.doubleArray_setitem(numbers, k + 1, row.values()[k] * factor * scaling.column(row.columns()[k]));
        }
        int i = GLPK.glp_add_rows(handle, 1);
        GLPK.glp_set_mat_row(handle, i, length, indices, numbers);
        setRowBounds(i - 1, row.lower() * factor, row.upper() * factor);
    }

    /** Deletes the first {@code count} of these rows, which must be slack. */
    public void deleteRows(int[] rows, int count) {
        if (count > 0) {
            SWIGTYPE_p_int indices = session.indices(count);
            for (int k = 0; k < count; k++) {
                GLPK.intArray_setitem(indices, k + 1, rows[k] + 1);
            }
            GLPK.glp_del_rows(handle, count, indices);
        }
    }

    /** The number of rows. */
    public int rows() {
        return GLPK.glp_get_num_rows(handle);
    }

    /** Whether a row's slack is basic, so that the row can go without changing the solution. */
    public boolean isSlack(int row) {
        return GLPK.glp_get_row_stat(handle, row + 1) == GLPK.GLP_BS;
    }

    /** Replaces a column's bounds, which must not cross. */
    public void setBounds(int column, double lower, double upper) {
        double unit = scaling.column(column);
        GLPK.glp_set_col_bnds(handle, column + 1, type(lower, upper), lower / unit, upper / unit);
    }

    /** A column's current lower bound. */
    @Override
    public double lower(int column) {
        double bound = GLPK.glp_get_col_lb(handle, column + 1);
        return bound == -Double.MAX_VALUE ? Double.NEGATIVE_INFINITY : bound * scaling.column(column);
    }

    /** A column's current upper bound. */
    @Override
    public double upper(int column) {
        double bound = GLPK.glp_get_col_ub(handle, column + 1);
        return bound == Double.MAX_VALUE ? Double.POSITIVE_INFINITY : bound * scaling.column(column);
    }

    /** The objective's value at the current point. */
    public double objective() {
        return GLPK.glp_get_obj_val(handle) / scaling.objective;
    }

    /** The current point. */
    public double[] values() {
        double[] x = new double[problem.columns()];
        for (int j = 0; j < x.length; j++) {
            x[j] = GLPK.glp_get_col_prim(handle, j + 1) * scaling.column(j);
        }
        return x;
    }

    /** The duals of the problem's own rows. */
    public double[] duals() {
        double[] duals = new double[problem.rows().count()];
        for (int i = 0; i < duals.length; i++) {
            duals[i] = GLPK.glp_get_row_dual(handle, i + 1) * scaling.row(i) / scaling.objective;
        }
        return duals;
    }

    /** The reduced cost of each column. */
    public double[] reducedCosts() {
        double[] costs = new double[problem.columns()];
        for (int j = 0; j < costs.length; j++) {
            costs[j] = GLPK.glp_get_col_dual(handle, j + 1) / scaling.column(j) / scaling.objective;
        }
        return costs;
    }

    /** The simplex iterations made so far. */
    public int iterations() {
        return GLPK.glp_get_it_cnt(handle);
    }

    /** The current basis. */
    public Basis basis() {
        byte[] rows = new byte[rows()];
        byte[] columns = new byte[problem.columns()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = (byte) GLPK.glp_get_row_stat(handle, i + 1);
        }
        for (int j = 0; j < columns.length; j++) {
            columns[j] = (byte) GLPK.glp_get_col_stat(handle, j + 1);
        }
        int own = Math.max(1, problem.rows().count());
        return new Basis(columns, Arrays.copyOf(rows, own), Arrays.copyOfRange(rows, own, rows.length));
    }

    /** Adopts a basis, which may come from a problem with fewer columns or rows. {@link Simplex} mends a bad one. */
    public void setBasis(Basis basis) {
        int own = Math.max(1, problem.rows().count());
        for (int j = 0; j < Math.min(basis.columns().length, problem.columns()); j++) {
            // GLPK reports other singular bases, but aborts on one with an empty column.
            boolean isFatal = basis.columns()[j] == GLPK.GLP_BS && GLPK.glp_get_mat_col(handle, j + 1, null, null) == 0;
            GLPK.glp_set_col_stat(handle, j + 1, isFatal ? GLPK.GLP_NL : basis.columns()[j]);
        }
        for (int i = 0; i < Math.min(basis.ownRows().length, own); i++) {
            GLPK.glp_set_row_stat(handle, i + 1, basis.ownRows()[i]);
        }
        for (int i = 0; i < Math.min(basis.addedRows().length, rows() - own); i++) {
            GLPK.glp_set_row_stat(handle, own + i + 1, basis.addedRows()[i]);
        }
    }

    /** Frees the problem early. Never call this while an exception unwinds: GLPK may have freed it already. */
    public void delete() {
        GLPK.glp_delete_prob(handle);
    }
}
