package kerf.engine.propagation;

import java.util.Arrays;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Columns;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Sets of literals of which at most one holds, as single rows show them. The literal {@code 2 * j} says that the binary
 * column {@code j} is 1, and {@code 2 * j + 1} that it is 0.
 */
public final class Cliques {
    /** A row's smaller cliques are listed only until they have this many times its entries. */
    private static final int GROWTH = 4;

    private final Rows members = new Rows();
    private final Ints wholeRows = new Ints();
    private final Columns byLiteral;
    private final Work work;
    private final long[] seenAt;
    private long stamp;

    /** Reads a problem's rows. */
    public Cliques(Problem problem, Work work) {
        this.work = work;
        for (int i = 0; i < problem.rows().count(); i++) {
            read(problem, i, 1, problem.rows().upper(i));
            read(problem, i, -1, -problem.rows().lower(i));
        }
        this.byLiteral = new Columns(members, 2 * problem.columns());
        this.seenAt = new long[2 * problem.columns()];
        work.add(40L * problem.rows().entries());
    }

    private void read(Problem problem, int row, double sign, double limit) {
        if (limit == Double.POSITIVE_INFINITY) {
            return;
        }
        Rows rows = problem.rows();
        int start = rows.start(row);
        double[] lightness = new double[rows.end(row) - start];
        Ints binaries = new Ints();
        double room = limit;
        double size = Math.abs(limit);
        for (int k = 0; k < lightness.length; k++) {
            int j = rows.column(start + k);
            double value = sign * rows.value(start + k);
            double least = value == 0 ? 0 : value * (value > 0 ? problem.lower()[j] : problem.upper()[j]);
            room -= least;
            size += Math.abs(least);
            lightness[k] = -Math.abs(value);
            if (problem.integer()[j] && problem.lower()[j] == 0 && problem.upper()[j] == 1) {
                binaries.add(k);
            }
        }
        if (binaries.size() < 2 || room == Double.POSITIVE_INFINITY) {
            return;
        }
        // Weights are sorted to six digits only.
        double tooMuch = room + 1e-6 + 1e-12 * size + 1e-6 * rows.largest(row);
        int[] order = binaries.sortedBy(lightness);
        int[] literals = new int[order.length];
        double[] weights = new double[order.length];
        for (int k = 0; k < order.length; k++) {
            literals[k] = 2 * rows.column(start + order[k]) + (sign * rows.value(start + order[k]) > 0 ? 0 : 1);
            weights[k] = -lightness[order[k]];
        }
        boolean isOneSided = Double.isInfinite(rows.lower(row)) || Double.isInfinite(rows.upper(row));
        list(
                literals,
                weights,
                tooMuch,
                isOneSided && order.length == lightness.length && weights[0] <= room ? row : -1);
    }

    private void list(int[] literals, double[] weights, double tooMuch, int row) {
        int heavy = 1;
        while (heavy < literals.length && weights[heavy - 1] + weights[heavy] > tooMuch) {
            heavy++;
        }
        if (heavy < 2) {
            return;
        }
        members.add(literals, weights, heavy, 0, 1);
        wholeRows.add(heavy == literals.length ? row : -1);
        int allowed = GROWTH * literals.length;
        for (int k = heavy, rivals = heavy; k < literals.length && allowed > 0; k++) {
            while (rivals > 0 && weights[rivals - 1] + weights[k] <= tooMuch) {
                rivals--;
            }
            if (rivals > 0) {
                int[] clique = Arrays.copyOf(literals, rivals + 1);
                clique[rivals] = literals[k];
                members.add(clique, weights, clique.length, 0, 1);
                wholeRows.add(-1);
                allowed -= clique.length;
            }
        }
    }

    /** The number of cliques. */
    public int count() {
        return members.count();
    }

    /** The literals of a clique. */
    public int[] literals(int clique) {
        return members.row(clique).columns();
    }

    /** The number of literals in a clique. */
    public int size(int clique) {
        return members.end(clique) - members.start(clique);
    }

    /** The row that says this clique and nothing more, or -1. */
    public int row(int clique) {
        return wholeRows.get(clique);
    }

    /** For each literal, the cliques that it is in. */
    public Columns byLiteral() {
        return byLiteral;
    }

    /** The other literals that exclude one, each once. */
    public Ints rivals(int literal) {
        Ints rivals = new Ints();
        see(literal, rivals);
        return rivals;
    }

    /** Keeps those of the candidates that exclude a literal, in their order. */
    public void keepRivals(Ints candidates, int literal) {
        see(literal, null);
        int kept = 0;
        for (int k = 0; k < candidates.size(); k++) {
            int other = candidates.get(k);
            if (seenAt[other] == stamp && other / 2 != literal / 2) {
                candidates.set(kept++, other);
            }
        }
        candidates.truncate(kept);
    }

    private void see(int literal, @Nullable Ints seen) {
        stamp++;
        for (int place = byLiteral.start(literal); place < byLiteral.end(literal); place++) {
            int clique = byLiteral.row(place);
            work.add(5 + 2L * size(clique));
            for (int entry = members.start(clique); entry < members.end(clique); entry++) {
                int other = members.column(entry);
                if (seen != null && seenAt[other] != stamp && other / 2 != literal / 2) {
                    seen.add(other);
                }
                seenAt[other] = stamp;
            }
        }
    }

    /** The row that allows at most one of some literals, whose columns differ. */
    public static Row atMostOne(int[] literals) {
        int[] columns = new int[literals.length];
        double[] values = new double[literals.length];
        double limit = 1;
        for (int k = 0; k < literals.length; k++) {
            columns[k] = literals[k] / 2;
            values[k] = 1 - 2 * (literals[k] & 1);
            limit -= literals[k] & 1;
        }
        return new Row(columns, values, Double.NEGATIVE_INFINITY, limit);
    }
}
