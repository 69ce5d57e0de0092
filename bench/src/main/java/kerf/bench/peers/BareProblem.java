package kerf.bench.peers;

import org.gnu.glpk.GLPK;
import org.gnu.glpk.SWIGTYPE_p_double;
import org.gnu.glpk.SWIGTYPE_p_int;
import org.gnu.glpk.glp_prob;

/** A GLPK problem that is filled row by row with the fewest calls. Columns count from 1 and lie in [0, 1]. */
final class BareProblem {
    final glp_prob problem = GLPK.glp_create_prob();
    private final SWIGTYPE_p_int columns;
    private final SWIGTYPE_p_double values;
    private int length;

    BareProblem(int columnCount, int longestRow) {
        GLPK.glp_add_cols(problem, columnCount);
        columns = GLPK.new_intArray(longestRow + 1);
        values = GLPK.new_doubleArray(longestRow + 1);
    }

    void define(int column, boolean binary, double cost) {
        if (binary) {
            GLPK.glp_set_col_kind(problem, column, GLPK.GLP_BV);
        } else {
            GLPK.glp_set_col_bnds(problem, column, GLPK.GLP_DB, 0, 1);
        }
        if (cost != 0) {
            GLPK.glp_set_obj_coef(problem, column, cost);
        }
    }

    void term(int column, double value) {
        GLPK.intArray_setitem(columns, ++length, column);
        GLPK.doubleArray_setitem(values, length, value);
    }

    /** Adds the terms so far as a row that is equal to the right side, or at most that. */
    void endRow(boolean equal, double rightSide) {
        int row = GLPK.glp_add_rows(problem, 1);
        GLPK.glp_set_row_bnds(problem, row, equal ? GLPK.GLP_FX : GLPK.GLP_UP, rightSide, rightSide);
        GLPK.glp_set_mat_row(problem, row, length, columns, values);
        length = 0;
    }

    void delete() {
        GLPK.delete_intArray(columns);
        GLPK.delete_doubleArray(values);
        GLPK.glp_delete_prob(problem);
    }
}
