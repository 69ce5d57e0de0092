package kerf.engine.benders;

import kerf.engine.benders.structure.Partition;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Rows;

/** Guesses a point of the master at which the blocks have as much room as they can, such as every plant open. */
final class Core {
    private Core() {}

    static double[] of(Problem problem, Partition partition) {
        int[] columns = partition.masterColumns();
        boolean[] fearsRise = new boolean[columns.length];
        boolean[] fearsFall = new boolean[columns.length];
        note(problem.rows(), partition.rows(0, partition.blocks()), partition, fearsRise, fearsFall);
        note(problem.rows(), partition.limits(0, partition.blocks()), partition, fearsRise, fearsFall);
        double[] core = new double[columns.length];
        for (int k = 0; k < core.length; k++) {
            double lower = problem.lower()[columns[k]];
            double upper = problem.upper()[columns[k]];
            double wish = fearsRise[k] == fearsFall[k] ? (lower + upper) / 2 : fearsRise[k] ? lower : upper;
            core[k] = Double.isFinite(wish) ? wish : Math.max(lower, Math.min(upper, 0));
        }
        return core;
    }

    private static void note(Rows rows, int[] chosen, Partition partition, boolean[] fearsRise, boolean[] fearsFall) {
        for (int i : chosen) {
            boolean hasLower = rows.lower(i) > Double.NEGATIVE_INFINITY;
            boolean hasUpper = rows.upper(i) < Double.POSITIVE_INFINITY;
            for (int entry = rows.start(i); entry < rows.end(i); entry++) {
                int place = partition.place(rows.column(entry));
                if (place >= 0) {
                    fearsRise[place] |= rows.value(entry) > 0 ? hasUpper : hasLower;
                    fearsFall[place] |= rows.value(entry) > 0 ? hasLower : hasUpper;
                }
            }
        }
    }
}
