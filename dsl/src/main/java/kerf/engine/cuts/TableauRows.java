package kerf.engine.cuts;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Row;
import kerf.engine.propagation.VariableBounds;

/** Rounds the tableau's rows of fractional columns, as Gomory did. They are added up anew, so no error of the basis enters. */
final class TableauRows implements CutFinder {
    private static final int MOST_ROWS = 100;

    private final VariableBounds bounds;
    private final Work work;

    TableauRows(VariableBounds bounds, Work work) {
        this.bounds = bounds;
        this.work = work;
    }

    @Override
    public String name() {
        return "gomory";
    }

    @Override
    public List<Row> find(Vertex vertex) {
        double[] x = vertex.x();
        double[] offCentre = new double[x.length];
        Ints candidates = new Ints();
        for (int j = 0; j < x.length; j++) {
            offCentre[j] = Math.abs(x[j] - Math.floor(x[j]) - 0.5);
            if (vertex.isFractional(j) && offCentre[j] < 0.49) {
                candidates.add(j);
            }
        }
        Equation equation = new Equation(vertex, bounds, work);
        List<Row> cuts = new ArrayList<>();
        int[] order = candidates.sortedBy(offCentre);
        for (int k = 0; k < Math.min(order.length, MOST_ROWS) && work.done() < vertex.workLimit(); k++) {
            double[] multipliers = vertex.tableau().apply(order[k]);
            equation.clear();
            for (int i = 0; multipliers != null && i < multipliers.length; i++) {
                if (Math.abs(multipliers[i]) > 1e-11) {
                    equation.add(i, multipliers[i]);
                }
            }
            equation.round(cuts);
        }
        return cuts;
    }
}
