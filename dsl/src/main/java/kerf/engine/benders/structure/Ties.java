package kerf.engine.benders.structure;

import java.util.Arrays;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Finds the continuous columns that tie many blocks together, such as a capacity that every scenario shares. Columns join
 * their rows into pieces, shortest first, so that the blocks have formed by the time that a tie is met.
 */
final class Ties {
    /** A column that joins fewer pieces than this is never a tie. */
    static final int SEVERAL = 3;

    /** A column that joins this many may be one, however small they are. */
    static final int MANY = 8;

    private final boolean[] isMaster;
    private final int rowCount;
    private final int[] rowOfEntry;
    private final Buckets entriesOf;
    private final int[] shortestFirst;
    private final int longest;
    private final int entries;

    Ties(Problem problem, boolean[] isMaster) {
        Rows rows = problem.rows();
        this.isMaster = isMaster;
        this.rowCount = rows.count();
        this.rowOfEntry = new int[rows.entries()];
        int[] columnOfEntry = new int[rows.entries()];
        int[] lengths = new int[problem.columns()];
        int most = 0;
        int count = 0;
        for (int i = 0; i < rowCount; i++) {
            for (int entry = rows.start(i); entry < rows.end(i); entry++) {
                int j = rows.column(entry);
                rowOfEntry[entry] = i;
                columnOfEntry[entry] = -1;
                if (!isMaster[j] && Partition.counts(rows, i, entry)) {
                    columnOfEntry[entry] = j;
                    most = Math.max(most, ++lengths[j]);
                    count++;
                }
            }
        }
        this.longest = most;
        this.entries = count;
        this.entriesOf = new Buckets(columnOfEntry, lengths.length);
        this.shortestFirst = new Buckets(lengths, most + 1).between(1, most + 1);
    }

    /**
     * The master's columns with the ties added, or null if there are none. A column is a tie if it would join at least
     * {@code enough} pieces, or join several into a third of the whole.
     */
    boolean @Nullable [] added(int enough) {
        if (longest < SEVERAL) {
            return null;
        }
        boolean[] withTies = isMaster.clone();
        Components pieces = new Components(rowCount);
        int[] seenBy = new int[rowCount];
        Arrays.fill(seenBy, -1);
        for (int j : shortestFirst) {
            int joined = 0;
            long weight = 0;
            for (int k = 0; k < entriesOf.size(j); k++) {
                int piece = pieces.root(row(j, k));
                if (seenBy[piece] != j && pieces.weight(piece) > 0) {
                    seenBy[piece] = j;
                    joined++;
                    weight += pieces.weight(piece);
                }
            }
            withTies[j] = joined >= enough || (joined >= SEVERAL && 3 * weight > entries);
            for (int k = 0; k < entriesOf.size(j) && !withTies[j]; k++) {
                pieces.join(row(j, 0), row(j, k));
                pieces.addWeight(row(j, k), 1);
            }
        }
        return Arrays.equals(withTies, isMaster) ? null : withTies;
    }

    private int row(int column, int place) {
        return rowOfEntry[entriesOf.member(column, place)];
    }
}
