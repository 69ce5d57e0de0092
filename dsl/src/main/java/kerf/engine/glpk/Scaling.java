package kerf.engine.glpk;

import java.util.Arrays;
import kerf.engine.Problem;
import kerf.engine.Row;
import kerf.engine.Rows;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.glp_prob;
import org.jspecify.annotations.Nullable;

/** Scale factors. GLPK's tolerances are absolute and, in the tree, fixed, so scaling decides what it can tell apart. */
final class Scaling {
    /** GLPK scales a larger objective down to this size, and does not scale a smaller one up. */
    private static final double LARGEST_COST = 1000;

    private static final double RESOLVED_COST_RANGE = 1e6;
    private static final double SMALLEST_SHRINK = 0x1p-14;
    private static final double NOTICED_EXCESS = 1e-5;

    /** The factor on the costs: a power of two, and 1 for whole costs so that GLPK still rounds its bounds. */
    final double objective;

    private final Problem problem;
    private double @Nullable [] columnFactors;

    Scaling(Problem problem) {
        this.problem = problem;
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (double cost : problem.cost()) {
            if (cost != 0) {
                smallest = Math.min(smallest, Math.abs(cost));
                largest = Math.max(largest, Math.abs(cost));
            }
        }
        this.objective = smallest < 1 ? Math.max(1, powerOfTwo(LARGEST_COST / largest)) : 1;
    }

    void apply(glp_prob handle) {
        if (!isWellScaled(problem.rows())) {
            GLPK.glp_scale_prob(handle, GLPK.GLP_SF_GM | GLPK.GLP_SF_EQ | GLPK.GLP_SF_2N);
            columnFactors = new double[problem.columns()];
            for (int j = 0; j < problem.columns(); j++) {
                columnFactors[j] = GLPK.glp_get_sjj(handle, j + 1);
            }
        }
        shrinkPenalties(handle);
    }

    /** One huge cost would push the ordinary ones below GLPK's dual tolerance, so its column takes a smaller unit. */
    private void shrinkPenalties(glp_prob handle) {
        double[] cost = problem.cost();
        double smallest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < cost.length; j++) {
            if (cost[j] != 0) {
                smallest = Math.min(smallest, Math.abs(cost[j]) * column(j));
            }
        }
        for (int j = 0; j < cost.length; j++) {
            double size = Math.abs(cost[j]) * column(j);
            if (size > RESOLVED_COST_RANGE * smallest) {
                double shrink = Math.max(SMALLEST_SHRINK, powerOfTwo(RESOLVED_COST_RANGE * smallest / size));
                setColumn(handle, j, column(j) * shrink);
            }
        }
    }

    private void setColumn(glp_prob handle, int j, double factor) {
        if (columnFactors == null) {
            columnFactors = new double[problem.columns()];
            Arrays.fill(columnFactors, 1);
        }
        columnFactors[j] = factor;
        GLPK.glp_set_sjj(handle, j + 1, factor);
    }

    double forRow(Row row, double excess) {
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (int k = 0; k < row.columns().length; k++) {
            double size = Math.abs(row.values()[k]) * column(row.columns()[k]);
            smallest = Math.min(smallest, size);
            largest = Math.max(largest, size);
        }
        if (largest == 0) {
            return excess > 0 ? powerOfTwo(Math.max(1, NOTICED_EXCESS / excess)) : 1;
        }
        double factor = 1 / (Math.sqrt(largest) * Math.sqrt(Math.max(smallest, 1e-2 * largest)));
        if (excess > 0) {
            factor = Math.max(factor, Math.min(NOTICED_EXCESS / excess, 1e4 * factor));
        }
        return powerOfTwo(factor);
    }

    private double column(int j) {
        return columnFactors == null ? 1 : columnFactors[j];
    }

    private static boolean isWellScaled(Rows rows) {
        for (int entry = 0; entry < rows.entries(); entry++) {
            double size = Math.abs(rows.value(entry));
            if (size != 0 && (size < 0.1 || size > 10)) {
                return false;
            }
        }
        return true;
    }

    private static double powerOfTwo(double value) {
        return Math.scalb(1.0, Math.max(-900, Math.min(900, Math.getExponent(value))));
    }
}
