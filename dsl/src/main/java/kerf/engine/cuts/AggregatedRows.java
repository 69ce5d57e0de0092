package kerf.engine.cuts;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Columns;
import kerf.engine.problem.Row;
import kerf.engine.problem.Rows;
import kerf.engine.propagation.VariableBounds;

/**
 * Rounds each tight row, and then its sums with others that cancel the real columns furthest from their bounds
 * (Marchand and Wolsey).
 */
final class AggregatedRows implements CutFinder {
    private static final int MOST_ROWS = 6;
    private static final double TIGHT = 1e-6;

    private final Columns columns;
    private final VariableBounds bounds;
    private final Work work;
    /** A round that runs out of work is continued by the next. */
    private int next;

    private int round;

    AggregatedRows(Columns columns, VariableBounds bounds, Work work) {
        this.columns = columns;
        this.bounds = bounds;
        this.work = work;
    }

    @Override
    public String name() {
        return "aggregation";
    }

    @Override
    public List<Row> find(Vertex vertex) {
        Equation equation = new Equation(vertex, bounds, work);
        List<Row> cuts = new ArrayList<>();
        round++;
        for (int tried = 0; tried < vertex.ownRows() && work.done() < vertex.workLimit(); tried++) {
            int row = next++ % vertex.ownRows();
            if (equation.slack(row) <= TIGHT && equation.isPromising(row)) {
                equation.clear();
                equation.add(row, 1);
                for (int rows = 1; !equation.round(cuts) && rows < MOST_ROWS && cancel(equation, vertex); rows++) {
                    work.add(100);
                }
            }
        }
        return cuts;
    }

    private boolean cancel(Equation equation, Vertex vertex) {
        Rows rows = vertex.problem().rows();
        int bestEntry = -1;
        int bestColumn = -1;
        double furthest = TIGHT;
        for (int k = 0; k < equation.size(); k++) {
            int j = equation.variable(k);
            if (j >= vertex.x().length || vertex.problem().integer()[j] || equation.coefficient(j) == 0) {
                continue;
            }
            // Rounds differ in which way they go from a row, or they would all find the same paths.
            double distance = equation.distance(j)
                    * (round % 3 == 0 || (equation.coefficient(j) > 0) == (round % 3 == 1) ? 1 : 1e-3);
            int entry = distance > furthest ? partner(equation, rows, j) : -1;
            if (entry >= 0) {
                furthest = distance;
                bestEntry = entry;
                bestColumn = j;
            }
        }
        if (bestEntry >= 0) {
            equation.add(columns.row(bestEntry), -equation.coefficient(bestColumn) / columns.value(bestEntry));
        }
        return bestEntry >= 0;
    }

    /** A column's entry in a tight row that is not in the sum yet: an equation if there is one, and else a short row. */
    private int partner(Equation equation, Rows rows, int column) {
        int best = -1;
        int shortest = Integer.MAX_VALUE;
        work.add(5L * columns.length(column));
        for (int entry = columns.start(column); entry < columns.end(column); entry++) {
            int i = columns.row(entry);
            double factor = Math.abs(equation.coefficient(column) / columns.value(entry));
            int length = rows.end(i) - rows.start(i) + (rows.lower(i) == rows.upper(i) ? 0 : 1000);
            if (length < shortest
                    && equation.slack(i) <= TIGHT
                    && !equation.includes(i)
                    && factor > 1e-4
                    && factor < 1e4) {
                shortest = length;
                best = entry;
            }
        }
        return best;
    }
}
