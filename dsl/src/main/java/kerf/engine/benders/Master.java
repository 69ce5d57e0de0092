package kerf.engine.benders;

import java.util.Arrays;
import java.util.List;
import kerf.engine.benders.blocks.Cut;
import kerf.engine.benders.blocks.Recourse;
import kerf.engine.benders.structure.Partition;
import kerf.engine.benders.structure.Projection;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Rows;
import org.jspecify.annotations.Nullable;

/** The master problem: the columns and rows that are no block's, and then one column for the cost of each group. */
final class Master {
    /** A cut's weight on its cost column. The tolerance on rows then loses less than 1e-9 of a unit. */
    private static final double COST_WEIGHT = 4096;

    /** A feasibility cut's largest weight, so that the master is stricter about it than a block is about its rows. */
    private static final double PROOF_WEIGHT = 128;

    /** A unit is at least this share of a cut's steepest slope, or the cut would look like a big M. */
    private static final double SHARE_OF_SLOPE = 1e-2;

    final int size;
    final int groups;

    private final Problem compact;
    private final Partition partition;
    private final Recourse recourse;
    private final int[] columns;
    /** The cost for which a cost column has the value 1. */
    private final double unit;

    private final Problem bare;

    /** Makes a master whose cost columns are about 1 where these cuts meet this point. */
    Master(Problem compact, Partition partition, Recourse recourse, List<Cut> cuts, double[] y) {
        this.compact = compact;
        this.partition = partition;
        this.recourse = recourse;
        this.columns = partition.masterColumns();
        this.size = columns.length;
        this.groups = recourse.groups();
        this.unit = unit(cuts, y);
        this.bare = Projection.of(compact, columns, groups);
        for (int g = 0; g < groups; g++) {
            addCostColumn(g);
        }
        for (int i : partition.masterRows()) {
            Row row = translated(compact.rows().row(i));
            if (row != null) {
                bare.rows().add(row);
            }
        }
    }

    private static double unit(List<Cut> cuts, double[] y) {
        double sum = 0;
        int count = 0;
        for (Cut cut : cuts) {
            if (cut.isOptimality()) {
                sum += Math.max(Math.abs(cut.at(y)), SHARE_OF_SLOPE * cut.steepest());
                count++;
            }
        }
        return sum == 0 ? 1 : powerOfTwo(sum / count);
    }

    private static double powerOfTwo(double value) {
        return Math.scalb(1.0, Math.getExponent(value));
    }

    private void addCostColumn(int group) {
        double least = 0;
        boolean isCostless = true;
        for (int j : recourse.columns(group)) {
            double cost = compact.cost()[j];
            if (cost != 0) {
                least += cost * (cost > 0 ? compact.lower() : compact.upper())[j];
                isCostless = false;
            }
        }
        if (!isCostless) {
            bare.lower()[size + group] = least / unit;
            bare.upper()[size + group] = Double.POSITIVE_INFINITY;
            bare.cost()[size + group] = unit;
        }
    }

    /** The master without cuts. */
    Problem bare() {
        return bare;
    }

    /** The master with these cuts among its rows. */
    Problem with(List<Cut> cuts) {
        Rows rows = bare.rows().copy();
        for (Cut cut : cuts) {
            rows.add(row(cut));
        }
        return bare.withRows(rows);
    }

    Row row(Cut cut) {
        int length = cut.columns().length;
        double scale = cut.isOptimality() ? unit : length == 0 ? cut.constant() : cut.steepest();
        double factor = (cut.isOptimality() ? COST_WEIGHT : PROOF_WEIGHT) / powerOfTwo(scale);
        int[] rowColumns = Arrays.copyOf(cut.columns(), cut.isOptimality() ? length + 1 : length);
        double[] values = new double[rowColumns.length];
        for (int k = 0; k < length; k++) {
            values[k] = -factor * cut.slopes()[k];
        }
        if (cut.isOptimality()) {
            rowColumns[length] = size + cut.group();
            values[length] = COST_WEIGHT;
        }
        return new Row(rowColumns, values, factor * cut.constant(), Double.POSITIVE_INFINITY);
    }

    /** A row of the compact problem as one of the master; null if it has a block's column. */
    @Nullable
    Row translated(Row row) {
        int[] places = new int[row.columns().length];
        double[] values = new double[places.length];
        int length = 0;
        for (int k = 0; k < places.length; k++) {
            if (row.values()[k] != 0) {
                places[length] = partition.place(row.columns()[k]);
                values[length] = row.values()[k];
                if (places[length++] < 0) {
                    return null;
                }
            }
        }
        return new Row(Arrays.copyOf(places, length), Arrays.copyOf(values, length), row.lower(), row.upper());
    }

    /** The master's point that stands for a point of the compact problem, and costs the same. */
    double[] projected(double[] x) {
        double[] point = new double[size + groups];
        for (int k = 0; k < size; k++) {
            point[k] = x[columns[k]];
        }
        for (int g = 0; g < groups; g++) {
            for (int j : recourse.columns(g)) {
                point[size + g] += compact.cost()[j] * x[j] / unit;
            }
        }
        return point;
    }

    /** What the master's own columns cost at a point. */
    double ownCost(double[] y) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += bare.cost()[k] * y[k];
        }
        return sum;
    }
}
