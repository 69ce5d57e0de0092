package kerf.engine.glpk;

import java.util.Arrays;
import kerf.engine.problem.Evidence;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Rows;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.SWIGTYPE_p_double;
import org.gnu.glpk.SWIGTYPE_p_int;
import org.gnu.glpk.glp_prob;
import org.jspecify.annotations.Nullable;

/** A minimisation problem loaded into GLPK. Rows and columns count from 0, and numbers are in the user's units. */
public final class Lp {
    final Session session;
    final glp_prob handle;
    /** The problem as it was loaded. */
    final Problem problem;
    /** The problem as it now stands, unscaled. Its arrays change with the LP, so that evidence can be checked on it. */
    final Problem current;

    final Scaling scaling;
    private final int ownRows;
    private double[] addedFactors = new double[8];
    private int @Nullable [] lonely;
    private double @Nullable [] point;
    private double @Nullable [] exactDuals;

    /** Loads a problem that minimises, has no constant, and has no crossed bounds. */
    public Lp(Session session, Problem problem) {
        this(session, problem, new Scaling(problem));
    }

    Lp(Session session, Problem problem, Scaling scaling) {
        this.session = session;
        this.problem = problem;
        this.current = new Problem(
                problem.lower().clone(),
                problem.upper().clone(),
                problem.integer(),
                problem.cost(),
                0,
                false,
                problem.rows().copy());
        this.handle = GLPK.glp_create_prob();
        this.scaling = scaling;
        this.ownRows = Math.max(1, problem.rows().count());
        loadColumns();
        loadRows();
        session.work()
                .add(200L * (problem.columns() + ownRows) + 80L * problem.rows().entries());
    }

    /** Some of GLPK's routines refuse a problem without columns, so there is a spare one, fixed at zero. */
    private void loadColumns() {
        GLPK.glp_add_cols(handle, problem.columns() + 1);
        for (int j = 0; j < problem.columns(); j++) {
            setBounds(j, problem.lower()[j], problem.upper()[j]);
            if (scaling.hiddenFactor(j) != 1) {
                GLPK.glp_set_sjj(handle, j + 1, scaling.hiddenFactor(j));
            }
        }
        switchCosts(true);
    }

    /** Likewise, a problem without rows gets a free one. */
    private void loadRows() {
        GLPK.glp_add_rows(handle, ownRows);
        if (problem.rows().count() == 0) {
            current.rows().add(new Row(new int[0], new double[0], Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        }
        for (int i = 0; i < problem.rows().count(); i++) {
            loadRow(i);
        }
    }

    private void loadRow(int row) {
        Rows rows = current.rows();
        int length = rows.end(row) - rows.start(row);
        double factor = rowFactor(row);
        SWIGTYPE_p_int indices = session.indices(length);
        SWIGTYPE_p_double numbers = session.numbers(length);
        for (int k = 1, entry = rows.start(row); k <= length; k++, entry++) {
            GLPK.intArray_setitem(indices, k, rows.column(entry) + 1);
            GLPK.doubleArray_setitem(numbers, k, rows.value(entry) * factor * scaling.column(rows.column(entry)));
        }
        GLPK.glp_set_mat_row(handle, row + 1, length, indices, numbers);
        setRowBounds(row, rows.lower(row), rows.upper(row));
    }

    void switchCosts(boolean on) {
        for (int j = 0; j < problem.columns(); j++) {
            if (problem.cost()[j] != 0) {
                GLPK.glp_set_obj_coef(
                        handle, j + 1, on ? problem.cost()[j] * scaling.column(j) * scaling.objective : 0);
            }
        }
    }

    /** Lets GLPK scale the problem once more, by rules of its own. */
    void rescale() {
        GLPK.glp_scale_prob(handle, GLPK.GLP_SF_GM | GLPK.GLP_SF_2N);
    }

    double rowFactor(int row) {
        if (row >= ownRows) {
            return addedFactors[row - ownRows];
        }
        return problem.rows().count() == 0 ? 1 : scaling.row(row);
    }

    /** The problem as it now stands, with the added rows. It changes with the LP. */
    public Problem current() {
        return current;
    }

    /** Replaces a row's bounds, which must not cross. */
    public void setRowBounds(int row, double lower, double upper) {
        current.rows().setBounds(row, lower, upper);
        double factor = rowFactor(row);
        GLPK.glp_set_row_bnds(handle, row + 1, type(lower, upper), lower * factor, upper * factor);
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
        int i = current.rows().add(row);
        if (i - ownRows == addedFactors.length) {
            addedFactors = Arrays.copyOf(addedFactors, 2 * addedFactors.length);
        }
        addedFactors[i - ownRows] = scaling.forRow(row, excess);
        GLPK.glp_add_rows(handle, 1);
        loadRow(i);
        session.work().add(300 + 80L * row.columns().length);
    }

    /** Deletes the first {@code count} of these added rows, which are in order. The basis survives if they are slack. */
    public void deleteRows(int[] rows, int count) {
        if (count == 0) {
            return;
        }
        SWIGTYPE_p_int indices = session.indices(count);
        for (int i = rows[0], k = 0; i < rows(); i++) {
            if (k < count && rows[k] == i) {
                GLPK.intArray_setitem(indices, ++k, i + 1);
            } else {
                addedFactors[i - ownRows - k] = addedFactors[i - ownRows];
            }
        }
        GLPK.glp_del_rows(handle, count, indices);
        current.rows().remove(rows, count);
        exactDuals = null;
    }

    /** The number of rows. */
    public int rows() {
        return current.rows().count();
    }

    /** Whether a row's slack is basic, so that the row can go without changing the solution. */
    public boolean isSlack(int row) {
        return GLPK.glp_get_row_stat(handle, row + 1) == GLPK.GLP_BS;
    }

    /** Replaces a column's bounds, which must not cross. */
    public void setBounds(int column, double lower, double upper) {
        current.lower()[column] = lower;
        current.upper()[column] = upper;
        double unit = scaling.column(column);
        GLPK.glp_set_col_bnds(handle, column + 1, type(lower, upper), lower / unit, upper / unit);
    }

    /** A column's current lower bound. */
    public double lower(int column) {
        return current.lower()[column];
    }

    /** A column's current upper bound. */
    public double upper(int column) {
        return current.upper()[column];
    }

    Simplex.Result status() {
        int status = GLPK.glp_get_status(handle);
        if (status == GLPK.GLP_OPT) {
            return Simplex.Result.OPTIMAL;
        }
        if (status == GLPK.GLP_NOFEAS) {
            return Simplex.Result.INFEASIBLE;
        }
        return status == GLPK.GLP_UNBND ? Simplex.Result.UNBOUNDED : Simplex.Result.FAILED;
    }

    void forgetSolution() {
        point = null;
        exactDuals = null;
    }

    boolean isExact() {
        return exactDuals != null;
    }

    /** Takes over a solution that GLPK's own arithmetic could not reproduce from the basis. */
    void adopt(Exact exact) {
        byte[] rows = exact.basis().ownRows();
        setBasis(new Basis(
                exact.basis().columns(), Arrays.copyOf(rows, ownRows), Arrays.copyOfRange(rows, ownRows, rows.length)));
        point = exact.values();
        exactDuals = exact.duals();
    }

    /** The objective's value at the current point. */
    public double objective() {
        return point == null ? GLPK.glp_get_obj_val(handle) / scaling.objective : current.objective(point);
    }

    /** A copy of the current point. */
    public double[] values() {
        return point().clone();
    }

    double[] point() {
        if (point == null) {
            point = new double[problem.columns()];
            for (int j = 0; j < point.length; j++) {
                point[j] = GLPK.glp_get_col_prim(handle, j + 1) * scaling.column(j);
            }
        }
        return point;
    }

    /** The duals of the problem's own rows. */
    public double[] duals() {
        return Arrays.copyOf(allDuals(), problem.rows().count());
    }

    /** The duals of all rows, the added ones included. */
    public double[] allDuals() {
        if (exactDuals != null) {
            return exactDuals;
        }
        double[] duals = new double[rows()];
        for (int i = 0; i < duals.length; i++) {
            duals[i] = GLPK.glp_get_row_dual(handle, i + 1) * rowFactor(i) / scaling.objective;
        }
        return duals;
    }

    /** The reduced cost of each column. */
    public double[] reducedCosts() {
        if (exactDuals != null) {
            return Evidence.bound(current, exactDuals, point()).reducedCosts();
        }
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
        session.work().add(15L * (rows.length + columns.length));
        return new Basis(columns, Arrays.copyOf(rows, ownRows), Arrays.copyOfRange(rows, ownRows, rows.length));
    }

    /** Adopts a basis, which may come from a problem with fewer columns or rows. {@link Simplex} mends a bad one. */
    public void setBasis(Basis basis) {
        for (int j = 0; j < Math.min(basis.columns().length, problem.columns()); j++) {
            GLPK.glp_set_col_stat(handle, j + 1, basis.columns()[j]);
        }
        for (int i = 0; i < Math.min(basis.ownRows().length, ownRows); i++) {
            GLPK.glp_set_row_stat(handle, i + 1, basis.ownRows()[i]);
        }
        for (int i = 0; i < Math.min(basis.addedRows().length, rows() - ownRows); i++) {
            GLPK.glp_set_row_stat(handle, ownRows + i + 1, basis.addedRows()[i]);
        }
        // GLPK reports other singular bases, but raises an error on one with an empty column.
        for (int j : columnsOutsideOwnRows()) {
            if (GLPK.glp_get_col_stat(handle, j + 1) == GLPK.GLP_BS
                    && GLPK.glp_get_mat_col(handle, j + 1, null, null) == 0) {
                GLPK.glp_set_col_stat(handle, j + 1, GLPK.GLP_NL);
            }
        }
        session.work().add(15L * (rows() + problem.columns()));
    }

    private int[] columnsOutsideOwnRows() {
        if (lonely == null) {
            boolean[] isUsed = new boolean[problem.columns()];
            for (int entry = 0; entry < problem.rows().entries(); entry++) {
                isUsed[problem.rows().column(entry)] |= problem.rows().value(entry) != 0;
            }
            Ints unused = new Ints();
            for (int j = 0; j < isUsed.length; j++) {
                if (!isUsed[j]) {
                    unused.add(j);
                }
            }
            lonely = unused.toArray();
        }
        return lonely;
    }

    /** Frees the problem early. Never call this while an exception unwinds: GLPK may have freed it already. */
    public void delete() {
        GLPK.glp_delete_prob(handle);
    }
}
