package kerf.engine.glpk;

import org.gnu.glpk.GLPK;
import org.gnu.glpk.SWIGTYPE_p_double;
import org.gnu.glpk.SWIGTYPE_p_int;
import org.jspecify.annotations.Nullable;

/** Reads rows and columns of the simplex tableau at an LP's current basis, in the user's units. */
public final class Tableau {
    private final Lp lp;

    /** Prepares to read. */
    public Tableau(Lp lp) {
        this.lp = lp;
    }

    /** The multipliers that add up the rows to the tableau's row of a column; null unless that column is basic. */
    public double @Nullable [] multipliers(int column) {
        return multipliersOf(lp.rows() + column + 1);
    }

    /** The same, up to sign, for the variable that the dual method could not bring within its bounds. */
    double @Nullable [] blockedRow() {
        int variable = GLPK.glp_get_unbnd_ray(lp.handle);
        return variable == 0 ? null : multipliersOf(variable);
    }

    private double @Nullable [] multipliersOf(int variable) {
        int rows = lp.rows();
        int place = 0;
        if (isFactorised()) {
            place = variable <= rows
                    ? GLPK.glp_get_row_bind(lp.handle, variable)
                    : GLPK.glp_get_col_bind(lp.handle, variable - rows);
        }
        if (place == 0) {
            return null;
        }
        SWIGTYPE_p_double numbers = lp.session.numbers(rows);
        for (int i = 1; i <= rows; i++) {
            GLPK.doubleArray_setitem(numbers, i, i == place ? 1 : 0);
        }
        GLPK.glp_btran(lp.handle, numbers);
        double unit = variable <= rows ? 1 : -lp.scaling.column(variable - rows - 1);
        double[] multipliers = new double[rows];
        for (int i = 0; i < rows; i++) {
            multipliers[i] = GLPK.doubleArray_getitem(numbers, i + 1) * lp.rowFactor(i) * unit;
        }
        lp.session.work().add(60L * rows);
        return multipliers;
    }

    /** The direction, up to sign, in which the primal method found nothing to stop it. */
    double @Nullable [] freeColumn() {
        int variable = GLPK.glp_get_unbnd_ray(lp.handle);
        int rows = lp.rows();
        if (variable == 0 || !isFactorised()) {
            return null;
        }
        int status = variable <= rows
                ? GLPK.glp_get_row_stat(lp.handle, variable)
                : GLPK.glp_get_col_stat(lp.handle, variable - rows);
        if (status == GLPK.GLP_BS) {
            return null;
        }
        SWIGTYPE_p_int indices = lp.session.indices(rows + 1);
        SWIGTYPE_p_double numbers = lp.session.numbers(rows + 1);
        int length = GLPK.glp_eval_tab_col(lp.handle, variable, indices, numbers);
        double[] ray = new double[lp.problem.columns()];
        for (int k = 0; k <= length; k++) {
            int column = (k == 0 ? variable : GLPK.intArray_getitem(indices, k)) - rows - 1;
            if (column >= 0 && column < ray.length) {
                ray[column] = (k == 0 ? 1 : GLPK.doubleArray_getitem(numbers, k)) * lp.scaling.column(column);
            }
        }
        return ray;
    }

    private boolean isFactorised() {
        return GLPK.glp_bf_exists(lp.handle) != 0 || GLPK.glp_factorize(lp.handle) == 0;
    }
}
