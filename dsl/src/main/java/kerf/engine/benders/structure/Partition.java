package kerf.engine.benders.structure;

import java.util.Arrays;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Rows;

/**
 * A problem's columns and rows, divided between the master and the blocks. No row has columns of two blocks. A row with
 * one column of a block, such as {@code x <= y}, is a <i>limit</i>: once the master is fixed, it is only a bound.
 */
public final class Partition {
    private static final int MASTER = 0;

    private final int[] places;
    private final int blocks;
    /** The master's under the key 0, and each block's under its number plus 1. */
    private final Buckets columns;

    private final Buckets rows;
    private final Buckets limits;

    Partition(Problem problem, boolean[] isMaster) {
        Rows all = problem.rows();
        Components components = new Components(isMaster.length);
        int[] first = new int[all.count()];
        boolean[] isLimit = new boolean[all.count()];
        for (int i = 0; i < first.length; i++) {
            first[i] = -1;
            for (int entry = all.start(i); entry < all.end(i); entry++) {
                int j = all.column(entry);
                if (!isMaster[j] && counts(all, i, entry)) {
                    isLimit[i] = first[i] < 0;
                    first[i] = isLimit[i] ? j : first[i];
                    components.addWeight(j, 1);
                    components.join(first[i], j);
                }
            }
        }
        int[] keys = new int[isMaster.length];
        this.places = new int[isMaster.length];
        int count = 0;
        int masters = 0;
        for (int j = 0; j < keys.length; j++) {
            places[j] = isMaster[j] ? masters++ : -1;
            if (!isMaster[j]) {
                int root = components.root(j);
                keys[root] = keys[root] == MASTER ? ++count : keys[root];
                keys[j] = keys[root];
            }
        }
        int[] rowKeys = new int[first.length];
        int[] limitKeys = new int[first.length];
        Arrays.fill(rowKeys, -1);
        Arrays.fill(limitKeys, -1);
        for (int i = 0; i < first.length; i++) {
            if (!isFree(all, i)) {
                (isLimit[i] ? limitKeys : rowKeys)[i] = first[i] < 0 ? MASTER : keys[first[i]];
            }
        }
        this.blocks = count;
        this.columns = new Buckets(keys, count + 1);
        this.rows = new Buckets(rowKeys, count + 1);
        this.limits = new Buckets(limitKeys, count + 1);
    }

    /** Whether an entry can restrict its column. */
    static boolean counts(Rows rows, int row, int entry) {
        return rows.value(entry) != 0 && !isFree(rows, row);
    }

    private static boolean isFree(Rows rows, int row) {
        return rows.lower(row) == Double.NEGATIVE_INFINITY && rows.upper(row) == Double.POSITIVE_INFINITY;
    }

    /** The number of blocks. */
    public int blocks() {
        return blocks;
    }

    /** The number of the master's columns. */
    public int masterSize() {
        return columns.size(MASTER);
    }

    /** The master's columns, in order. */
    public int[] masterColumns() {
        return columns.between(MASTER, MASTER + 1);
    }

    /** The rows that have no other columns. */
    public int[] masterRows() {
        return rows.between(MASTER, MASTER + 1);
    }

    /** A column's place among the master's, or -1 if it is a block's. */
    public int place(int column) {
        return places[column];
    }

    /** The columns of the blocks from {@code from} up to {@code to}. */
    public int[] columns(int from, int to) {
        return columns.between(from + 1, to + 1);
    }

    /** The rows of those blocks, without the limits. */
    public int[] rows(int from, int to) {
        return rows.between(from + 1, to + 1);
    }

    /** The limits of those blocks. */
    public int[] limits(int from, int to) {
        return limits.between(from + 1, to + 1);
    }

    /** How many columns a block has. */
    public int width(int block) {
        return columns.size(block + 1);
    }

    /** How many rows a block has, without the limits. */
    public int height(int block) {
        return rows.size(block + 1);
    }

    /** The most columns that any block has. */
    public int widest() {
        int widest = 0;
        for (int block = 0; block < blocks; block++) {
            widest = Math.max(widest, width(block));
        }
        return widest;
    }

    /** The most rows that any block has, without the limits. */
    public int tallest() {
        int tallest = 0;
        for (int block = 0; block < blocks; block++) {
            tallest = Math.max(tallest, height(block));
        }
        return tallest;
    }
}
