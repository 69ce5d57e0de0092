package kerf.engine.benders.blocks;

import kerf.engine.benders.structure.Partition;
import kerf.engine.benders.structure.Projection;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Rows;

/** One block, or several small ones side by side, as an LP of its own whose bounds depend on the master's columns. */
final class Bundle {
    /** Each column's number in the whole problem. */
    final int[] columns;

    final Problem lp;
    /** For each row of the LP, its bounds and its terms in the master's columns. */
    final Rows links = new Rows();
    /** The same for each limit, divided by the coefficient of the one column that it limits. */
    final Rows limits = new Rows();

    final Ints limited = new Ints();

    /** Copies the blocks from {@code from} up to {@code to}. {@code local} is room for a number for each column. */
    Bundle(Problem problem, Partition partition, int from, int to, int[] local) {
        this.columns = partition.columns(from, to);
        this.lp = Projection.of(problem, columns, 0);
        for (int j = 0; j < columns.length; j++) {
            local[columns[j]] = j;
        }
        Terms terms = new Terms(partition, local, columns.length);
        Rows all = problem.rows();
        for (int i : partition.rows(from, to)) {
            terms.read(all, i);
            lp.rows().add(terms.own, terms.ownValues, terms.owned, all.lower(i), all.upper(i));
            terms.addLinks(links, all.lower(i), all.upper(i), 1);
        }
        for (int i : partition.limits(from, to)) {
            terms.read(all, i);
            limited.add(terms.own[0]);
            terms.addLinks(limits, all.lower(i), all.upper(i), terms.ownValues[0]);
        }
    }

    /** One row's terms, sorted into the bundle's and the master's. */
    private static final class Terms {
        final int[] own;
        final double[] ownValues;
        int owned;

        private final Partition partition;
        private final int[] local;
        private int[] linked = new int[0];
        private double[] linkedValues = new double[0];
        private int count;

        Terms(Partition partition, int[] local, int width) {
            this.partition = partition;
            this.local = local;
            this.own = new int[width];
            this.ownValues = new double[width];
        }

        void read(Rows rows, int row) {
            int length = rows.end(row) - rows.start(row);
            if (linked.length < length) {
                linked = new int[length];
                linkedValues = new double[length];
            }
            owned = 0;
            count = 0;
            for (int entry = rows.start(row); entry < rows.end(row); entry++) {
                int place = partition.place(rows.column(entry));
                double value = rows.value(entry);
                if (value != 0 && place >= 0) {
                    linked[count] = place;
                    linkedValues[count++] = value;
                } else if (value != 0) {
                    own[owned] = local[rows.column(entry)];
                    ownValues[owned++] = value;
                }
            }
        }

        void addLinks(Rows target, double lower, double upper, double divisor) {
            for (int k = 0; k < count; k++) {
                linkedValues[k] /= divisor;
            }
            double least = (divisor > 0 ? lower : upper) / divisor;
            double most = (divisor > 0 ? upper : lower) / divisor;
            target.add(linked, linkedValues, count, least, most);
        }
    }
}
