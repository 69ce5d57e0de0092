package kerf.engine.benders.blocks;

import java.util.Arrays;
import kerf.engine.problem.Rows;

/** Adds weighted rows up to a cut. */
final class CutSum {
    /** A sum this much smaller than its terms is what rounding left of zero. */
    private static final double CANCELLED = 1e-13;

    private final double[] slopes;
    private final double[] sizes;
    private final int[] touched;
    private int count;
    private double constant;
    private double constantSize;

    CutSum(int masterSize) {
        slopes = new double[masterSize];
        sizes = new double[masterSize];
        touched = new int[masterSize];
    }

    void add(double term) {
        constant += term;
        constantSize += Math.abs(term);
    }

    /** Adds what the master leaves of a row's bound, times a weight: the lower bound if that is positive. */
    void add(double weight, Rows links, int row) {
        add(weight * (weight > 0 ? links.lower(row) : links.upper(row)));
        for (int entry = links.start(row); entry < links.end(row); entry++) {
            int j = links.column(entry);
            double term = weight * links.value(entry);
            if (sizes[j] == 0 && term != 0) {
                touched[count++] = j;
            }
            slopes[j] -= term;
            sizes[j] += Math.abs(term);
        }
    }

    /** Takes the sum, and starts a new one. */
    Cut take(int group) {
        int[] columns = new int[count];
        double[] values = new double[count];
        int length = 0;
        for (int k = 0; k < count; k++) {
            int j = touched[k];
            if (Math.abs(slopes[j]) > CANCELLED * sizes[j]) {
                columns[length] = j;
                values[length++] = slopes[j];
            }
            slopes[j] = 0;
            sizes[j] = 0;
        }
        double rest = Math.abs(constant) < CANCELLED * constantSize ? 0 : constant;
        count = 0;
        constant = 0;
        constantSize = 0;
        return new Cut(group, Arrays.copyOf(columns, length), Arrays.copyOf(values, length), rest);
    }
}
