package kerf.engine.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kerf.engine.ledger.Part;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Columns;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Sum;
import kerf.engine.propagation.Cliques;
import kerf.engine.propagation.Domain;
import kerf.engine.propagation.VariableBounds;
import org.jspecify.annotations.Nullable;

/** Asks every finder, and selects the cuts that are worth their place in the LP. */
public final class Cuts {
    private static final double LEAST_DEPTH = 1e-4;
    private static final double MOST_PARALLEL = 0.8;
    private static final double WIDEST_SPREAD = 1e6;
    private static final int MOST_IN_A_ROUND = 200;

    private final List<CutFinder> finders;
    private final Work work;

    /** Studies a problem. The domain is left as it was. */
    public Cuts(Problem problem, Columns columns, Domain domain, Work work) {
        this.work = work;
        VariableBounds bounds = new VariableBounds(
                problem, domain, work, 1_000_000 + 300L * problem.rows().entries());
        this.finders = Part.inUse(List.of(
                new ImpliedBoundCuts(bounds),
                new CliqueCuts(new Cliques(problem, work), work),
                new AggregatedRows(columns, bounds, work),
                new TableauRows(bounds, work)));
    }

    /** The finders in use. */
    public List<CutFinder> finders() {
        return finders;
    }

    /** The deepest of some cuts that are not too alike, made fit for the LP, up to so many entries in all. */
    public List<Row> select(List<Row> found, Vertex vertex, int entries) {
        List<Row> cuts = new ArrayList<>();
        double[] shallowness = new double[found.size()];
        for (Row row : found) {
            Row cut = cleaned(row, vertex.problem());
            if (cut != null && cut.excess(vertex.x()) > LEAST_DEPTH * norm(cut)) {
                // Every entry slows every later iteration.
                shallowness[cuts.size()] =
                        -cut.excess(vertex.x()) / norm(cut) / Math.pow(10 + cut.columns().length, 0.3);
                cuts.add(cut);
            }
        }
        List<Row> chosen = new ArrayList<>();
        Sum direction = new Sum(vertex.x().length);
        double[] norms = new double[MOST_IN_A_ROUND];
        int used = 0;
        for (int k : Ints.upTo(cuts.size()).sortedBy(shallowness)) {
            Row cut = cuts.get(k);
            if (chosen.size() == MOST_IN_A_ROUND || used > entries) {
                break;
            }
            direction.add(cut, 1 / norm(cut));
            if (isNew(direction, chosen, norms)) {
                norms[chosen.size()] = norm(cut);
                chosen.add(cut);
                used += cut.columns().length;
            }
            direction.clear();
            work.add(2L * used);
        }
        return chosen;
    }

    private static boolean isNew(Sum direction, List<Row> chosen, double[] norms) {
        for (int c = 0; c < chosen.size(); c++) {
            Row other = chosen.get(c);
            double product = 0;
            for (int k = 0; k < other.columns().length; k++) {
                product += other.values()[k] * direction.get(other.columns()[k]);
            }
            if (product > MOST_PARALLEL * norms[c]) {
                return false;
            }
        }
        return true;
    }

    private static double norm(Row row) {
        double sum = 0;
        for (double value : row.values()) {
            sum += value * value;
        }
        return Math.sqrt(sum);
    }

    /** A cut with an upper bound, scaled to about 1 and without its tiny entries; null if it cannot do without them. */
    private static @Nullable Row cleaned(Row cut, Problem problem) {
        double unit = Math.scalb(1.0, Math.getExponent(cut.largest()));
        int[] columns = new int[cut.columns().length];
        double[] values = new double[columns.length];
        double limit = cut.upper() / unit;
        int length = 0;
        for (int k = 0; k < columns.length; k++) {
            int j = cut.columns()[k];
            double value = cut.values()[k] / unit;
            if (Math.abs(value) < 1 / WIDEST_SPREAD || problem.lower()[j] == problem.upper()[j]) {
                limit -= value * (value > 0 ? problem.lower()[j] : problem.upper()[j]);
            } else {
                columns[length] = j;
                values[length++] = value;
            }
        }
        return length > 0 && Double.isFinite(limit)
                ? new Row(
                        Arrays.copyOf(columns, length), Arrays.copyOf(values, length), Double.NEGATIVE_INFINITY, limit)
                : null;
    }
}
