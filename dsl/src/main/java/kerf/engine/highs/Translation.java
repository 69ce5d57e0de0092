package kerf.engine.highs;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.highs.wire.Job;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Rows;

/** A problem in HiGHS's terms. Its tolerances are absolute, so very small costs and rows are scaled by powers of two. */
final class Translation {
    /** Numbers below this are scaled up to about one. */
    private static final double SMALL = 1 / 64.0;
    /** HiGHS tells objective values apart only if they differ by this much. */
    private static final double RESOLUTION = 1e-6;

    private static final List<String> OPTIONS =
            List.of("output_flag=false", "threads=1", "mip_abs_gap=0", "small_matrix_value=1e-12");

    private final Problem problem;
    private final double costScale;
    private final double[] rowScales;
    private final Job.Matrix matrix;

    Translation(Problem problem) {
        this.problem = problem;
        double largestCost = 0;
        for (double cost : problem.cost()) {
            largestCost = Math.max(largestCost, Math.abs(cost));
        }
        costScale = scaleFor(largestCost);
        Rows rows = problem.rows();
        int count = rows.count();
        rowScales = new double[count];
        matrix = new Job.Matrix(
                new double[count],
                new double[count],
                new int[count + 1],
                new int[rows.entries()],
                new double[rows.entries()]);
        for (int i = 0; i < count; i++) {
            copyRow(rows, i);
        }
    }

    private void copyRow(Rows rows, int i) {
        double largest = 0;
        for (int entry = rows.start(i); entry < rows.end(i); entry++) {
            largest = Math.max(largest, Math.abs(rows.value(entry)));
        }
        double scale = scaleFor(largest);
        rowScales[i] = scale;
        matrix.lower()[i] = rows.lower(i) * scale;
        matrix.upper()[i] = rows.upper(i) * scale;
        matrix.starts()[i + 1] = rows.end(i);
        for (int entry = rows.start(i); entry < rows.end(i); entry++) {
            matrix.columns()[entry] = rows.column(entry);
            matrix.values()[entry] = rows.value(entry) * scale;
        }
    }

    private static double scaleFor(double largest) {
        return largest == 0 || largest >= SMALL ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
    }

    /** The job of solving the relaxation, from a basis or from nothing. */
    Job linear(List<String> options, int[] basis) {
        return job(options, 0, new int[0], new double[0], basis);
    }

    /** The job of solving the problem. HiGHS needs the objective's constant only to measure its gap. */
    Job integer(List<String> options, double constant, double[] start) {
        int[] integer = new int[problem.columns()];
        for (int j = 0; j < integer.length; j++) {
            integer[j] = problem.integer()[j] ? 1 : 0;
        }
        return job(options, constant, integer, start, new int[0]);
    }

    private Job job(List<String> own, double constant, int[] integer, double[] start, int[] basis) {
        List<String> options = new ArrayList<>(OPTIONS);
        options.addAll(own);
        double[] cost = times(problem.cost(), costScale);
        return new Job(
                options, constant * costScale, cost, problem.lower(), problem.upper(), integer, matrix, start, basis);
    }

    /** One of HiGHS's objective values, in the problem's unit. */
    double value(double scaled) {
        return scaled / costScale;
    }

    /** The least difference in the objective that HiGHS sees. */
    double resolution() {
        return value(RESOLUTION);
    }

    /** HiGHS's multipliers of the rows, for the problem's own. */
    double[] multipliers(double[] scaled) {
        double[] multipliers = times(scaled, 1 / costScale);
        for (int i = 0; i < multipliers.length; i++) {
            multipliers[i] *= rowScales[i];
        }
        return multipliers;
    }

    double[] reducedCosts(double[] scaled) {
        return times(scaled, 1 / costScale);
    }

    private static double[] times(double[] values, double factor) {
        double[] product = new double[values.length];
        for (int k = 0; k < values.length; k++) {
            product[k] = values[k] * factor + 0.0;
        }
        return product;
    }
}
