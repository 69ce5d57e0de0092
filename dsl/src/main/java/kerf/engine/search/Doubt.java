package kerf.engine.search;

import java.util.List;
import kerf.engine.ledger.CutPool;
import kerf.engine.ledger.Ending;
import kerf.engine.plugins.Subsolver;
import kerf.engine.problem.Evidence;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Refusal;
import kerf.engine.problem.Row;
import kerf.engine.problem.Switch;
import kerf.engine.problem.Verifier;

/**
 * Settles a node that its LP could not: one whose point is whole to GLPK but fails the verifier, as when a binary of 1e-9
 * opens a big M, one whose LP got no verdict, or an unbounded one with switches still open.
 */
final class Doubt {
    private final Explorer explorer;
    private final Lens lens;
    private final NodeLp relaxation;
    private final Errand errand;

    Doubt(Explorer explorer, Lens lens, NodeLp relaxation, Errand errand) {
        this.explorer = explorer;
        this.lens = lens;
        this.relaxation = relaxation;
        this.errand = errand;
    }

    /** Solves for the real columns of a doubtful point in the user's own problem, and returns whether that got a verdict. */
    boolean complete(double[] x) {
        Problem original = lens.referee.original();
        double[] point = lens.restore(x).clone();
        for (int j = 0; j < point.length; j++) {
            point[j] = original.integer()[j] ? Math.rint(point[j]) : point[j];
        }
        return explorer.guesses.completeWhole(point);
    }

    /** Whether the node is better searched afresh: GLPK lets even a fixed column stray, and presolve takes those out. */
    boolean isForFreshSearch(Visit visit, boolean hasPoint) {
        for (int j = 0; j < lens.problem.columns(); j++) {
            if (lens.problem.integer()[j]
                    && relaxation.domain.isFixed(j)
                    && (!hasPoint || visit.raw()[j] != visit.point()[j])) {
                return true;
            }
        }
        return false;
    }

    Report searchAfresh() {
        return explorer.explore(lens, relaxation.domain.restriction(lens.problem), errand.part());
    }

    /** The free integer column most to blame: the heaviest in a broken row, or the one that rounding moved furthest. */
    int suspect(double[] x, double[] raw) {
        double[] weight = weightsInBrokenRow(x);
        int suspect = -1;
        double worst = -1;
        for (int j = 0; j < x.length; j++) {
            double blame = Math.abs(x[j] - raw[j]) + 1e-3 * weight[j] + (x[j] != 0 ? 1e-20 : 0);
            if (lens.problem.integer()[j] && !relaxation.domain.isFixed(j) && blame > worst) {
                worst = blame;
                suspect = j;
            }
        }
        return suspect;
    }

    /** Each column's entry in a row that the point breaks, as a part of the largest. */
    private double[] weightsInBrokenRow(double[] x) {
        double[] weight = new double[x.length];
        double[] point = lens.restore(x);
        Problem original = lens.referee.original();
        Refusal refusal = Verifier.checkRows(original, point);
        List<CutPool.Entry> lazy = refusal == null ? lens.ledger.pool().requiredViolatedBy(point) : List.of();
        if (refusal != null || !lazy.isEmpty()) {
            Row row = lens.reduce(
                    refusal == null ? lazy.get(0).row() : original.rows().row(refusal.index()));
            double largest = Math.max(Double.MIN_NORMAL, row.largest());
            for (int k = 0; k < row.columns().length; k++) {
                weight[row.columns()[k]] = Math.abs(row.values()[k]) / largest;
            }
        }
        return weight;
    }

    /** An unbounded root says nothing while a switch may stop its ray, or its case may have no solution. */
    Report settleUnbounded() {
        Problem part = relaxation.domain.restriction(lens.problem);
        List<Switch> switches = lens.problem.switches();
        if (switches.isEmpty()) {
            return errand.isWhole() && lens.referee.original().switches().isEmpty()
                    ? Report.UNBOUNDED
                    : ifFeasible(part);
        }
        int column = switches.get(0).column();
        for (Switch each : switches) {
            column = Evidence.stops(each.row(), relaxation.simplex.ray()) ? each.column() : column;
        }
        Report report = Report.EXHAUSTED;
        for (int value = 1; value >= 0 && !report.isUnbounded(); value--) {
            double[] lower = part.lower().clone();
            double[] upper = part.upper().clone();
            lower[column] = Math.max(lower[column], value);
            upper[column] = Math.min(upper[column], value);
            report = report.and(explorer.explore(lens, part.withBounds(lower, upper), errand.part()));
        }
        return report;
    }

    private Report ifFeasible(Problem part) {
        Problem original = lens.referee.original();
        double[] lower = original.lower().clone();
        double[] upper = original.upper().clone();
        double[] fixed = lens.restore(part.lower());
        for (Switch each : original.switches()) {
            lower[each.column()] = fixed[each.column()];
            upper[each.column()] = fixed[each.column()];
        }
        Subsolver.Result found =
                explorer.guesses.findAny(original.withBounds(lower, upper), explorer.steering.nodeLimit());
        if (found.hasSolution()) {
            return Report.UNBOUNDED;
        }
        return found.ending() == Ending.PROVED ? Report.EXHAUSTED : Report.open(Double.NEGATIVE_INFINITY);
    }
}
