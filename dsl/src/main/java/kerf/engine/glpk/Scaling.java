package kerf.engine.glpk;

import java.util.Arrays;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Rows;

/**
 * Scale factors, all powers of two. GLPK's tolerances are absolute, so scaling decides what it can tell apart.
 * {@link Lp} multiplies them into the data.
 */
final class Scaling {
    /** GLPK scales a larger objective down to this size, and does not scale a smaller one up. */
    private static final double LARGEST_COST = 1000;

    private static final double RESOLVED_COST_RANGE = 1e6;
    private static final double SMALLEST_SHRINK = 0x1p-14;
    private static final double NOTICED_EXCESS = 1e-5;

    private static final int PASSES = 4;

    /** The factor on the costs: a power of two that is never below 1. */
    final double objective;

    private final Problem problem;
    private final Rows rows;
    private final double[] rowFactors;
    private final double[] columnFactors;

    /**
     * GLPK's own scaling will not do. It may put a row's magnitude on the columns, which sinks their costs below its
     * tolerance, and it scales integer columns, whose unit is the one thing that must stay visible.
     */
    Scaling(Problem problem) {
        this(problem, true);
    }

    private Scaling(Problem problem, boolean scales) {
        this.problem = problem;
        this.rows = problem.rows();
        this.rowFactors = new double[rows.count()];
        this.columnFactors = new double[problem.columns()];
        Arrays.fill(rowFactors, 1);
        Arrays.fill(columnFactors, 1);
        if (!scales) {
            this.objective = 1;
            return;
        }
        if (!isWellScaled(rows)) {
            for (int pass = 0; pass <= PASSES; pass++) {
                scaleRows(pass == PASSES);
                scaleColumns(pass == PASSES);
            }
        }
        shrinkPenalties();
        double largest = 0;
        for (int j = 0; j < columnFactors.length; j++) {
            largest = Math.max(largest, scaledCost(j));
        }
        this.objective = smallestCost() < 1 ? Math.max(1, powerOfTwo(LARGEST_COST / largest)) : 1;
    }

    /** Factors of 1. */
    static Scaling none(Problem problem) {
        return new Scaling(problem, false);
    }

    /** The factor on one of the problem's rows. */
    double row(int i) {
        return rowFactors[i];
    }

    /** The user's units in one of GLPK's. An integer column keeps its unit. */
    double column(int j) {
        return problem.integer()[j] ? 1 : columnFactors[j];
    }

    /** A further factor on an integer column, which only the simplex method may see. */
    double hiddenFactor(int j) {
        return problem.integer()[j] ? columnFactors[j] : 1;
    }

    /** Brings each row's geometric mean to 1, or in the last pass its largest entry. */
    private void scaleRows(boolean isLast) {
        for (int i = 0; i < rowFactors.length; i++) {
            double smallest = Double.POSITIVE_INFINITY;
            double largest = 0;
            for (int entry = rows.start(i); entry < rows.end(i); entry++) {
                double size = Math.abs(rows.value(entry)) * columnFactors[rows.column(entry)];
                smallest = size == 0 ? smallest : Math.min(smallest, size);
                largest = Math.max(largest, size);
            }
            rowFactors[i] = factor(isLast ? largest : smallest, largest);
        }
    }

    private void scaleColumns(boolean isLast) {
        double[] smallest = new double[columnFactors.length];
        double[] largest = new double[columnFactors.length];
        Arrays.fill(smallest, Double.POSITIVE_INFINITY);
        for (int i = 0; i < rowFactors.length; i++) {
            for (int entry = rows.start(i); entry < rows.end(i); entry++) {
                int j = rows.column(entry);
                double size = Math.abs(rows.value(entry)) * rowFactors[i];
                smallest[j] = size == 0 ? smallest[j] : Math.min(smallest[j], size);
                largest[j] = Math.max(largest[j], size);
            }
        }
        for (int j = 0; j < columnFactors.length; j++) {
            columnFactors[j] = problem.integer()[j] ? 1 : factor(isLast ? largest[j] : smallest[j], largest[j]);
        }
    }

    private static double factor(double smallest, double largest) {
        return largest == 0 ? 1 : powerOfTwo(Math.sqrt(2) / (Math.sqrt(smallest) * Math.sqrt(largest)));
    }

    /** One huge cost would push the ordinary ones below GLPK's dual tolerance, so its column takes a smaller unit. */
    private void shrinkPenalties() {
        double ceiling = RESOLVED_COST_RANGE * smallestCost();
        for (int j = 0; j < columnFactors.length; j++) {
            if (scaledCost(j) > ceiling) {
                columnFactors[j] *= Math.max(SMALLEST_SHRINK, powerOfTwo(ceiling / scaledCost(j)));
            }
        }
    }

    private double scaledCost(int j) {
        return Math.abs(problem.cost()[j]) * columnFactors[j];
    }

    private double smallestCost() {
        double smallest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < columnFactors.length; j++) {
            smallest = problem.cost()[j] == 0 ? smallest : Math.min(smallest, scaledCost(j));
        }
        return smallest;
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
