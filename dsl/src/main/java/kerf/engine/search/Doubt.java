package kerf.engine.search;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.glpk.Lp;
import kerf.engine.ledger.CutPool;
import kerf.engine.ledger.Ledger;
import kerf.engine.plugins.Guesses;
import kerf.engine.plugins.Referee;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Refusal;
import kerf.engine.problem.Row;
import kerf.engine.problem.Tolerances;
import kerf.engine.problem.Verifier;

/**
 * Settles a node whose point is whole and feasible to GLPK but not to the verifier, as when a binary of 1e-9 opens a big
 * M. GLPK will not branch there, so the node is cut into boxes that are searched afresh, with a column fixed exactly.
 */
final class Doubt {
    private Doubt() {}

    /** The boxes that still have to be searched in place of the node. */
    static List<Box> settle(Problem problem, Referee referee, Guesses guesses, Ledger ledger, Lp lp, Visit visit) {
        double[] x = visit.node().values();
        Box node = new Box(new double[x.length], new double[x.length], lp.objective());
        for (int j = 0; j < x.length; j++) {
            // Bounds that plugins put on continuous columns are only hints, and may be the cause of the trouble.
            node.lower()[j] = problem.integer()[j] ? lp.lower(j) : problem.lower()[j];
            node.upper()[j] = problem.integer()[j] ? lp.upper(j) : problem.upper()[j];
        }
        int column = suspect(problem, weightsInBrokenRow(referee.original(), ledger.pool(), x), node, x, visit.raw());
        if (column < 0) {
            return List.of(node);
        }
        guesses.completeWhole(x);
        if (ledger.incumbent().excludes(node.bound() + Tolerances.OPTIMALITY * Math.abs(node.bound()))) {
            return List.of();
        }
        List<Box> parts = new ArrayList<>();
        if (x[column] > node.lower()[column]) {
            parts.add(node.with(column, node.lower()[column], x[column] - 1));
        }
        if (x[column] < node.upper()[column]) {
            parts.add(node.with(column, x[column] + 1, node.upper()[column]));
        }
        parts.add(node.with(column, x[column], x[column]));
        return parts;
    }

    /** The free integer column most to blame: the heaviest in the broken row, or the one that rounding moved furthest. */
    private static int suspect(Problem problem, double[] weight, Box node, double[] x, double[] raw) {
        int suspect = -1;
        double worst = -1;
        for (int j = 0; j < x.length; j++) {
            double blame = Math.abs(x[j] - raw[j]) + 1e-3 * weight[j] + (x[j] != 0 ? 1e-20 : 0);
            if (problem.integer()[j] && node.lower()[j] < node.upper()[j] && blame > worst) {
                worst = blame;
                suspect = j;
            }
        }
        return suspect;
    }

    /** Each column's entry in a row that the point breaks, as a part of the largest. */
    private static double[] weightsInBrokenRow(Problem original, CutPool pool, double[] x) {
        double[] weight = new double[x.length];
        Refusal refusal = Verifier.checkRows(original, x);
        List<CutPool.Entry> lazy = refusal == null ? pool.requiredViolatedBy(x) : List.of();
        if (refusal != null || !lazy.isEmpty()) {
            Row row = refusal == null ? lazy.get(0).row() : original.rows().row(refusal.index());
            double largest = Math.max(Double.MIN_NORMAL, row.largest());
            for (int k = 0; k < row.columns().length; k++) {
                weight[row.columns()[k]] = Math.abs(row.values()[k]) / largest;
            }
        }
        return weight;
    }
}
