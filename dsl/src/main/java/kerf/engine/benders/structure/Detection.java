package kerf.engine.benders.structure;

import kerf.engine.problem.Problem;

/** Chooses the master's columns, and judges whether the split is likely to pay. */
public final class Detection {
    /** Below this size the compact problem is solved in moments. */
    private static final int FEWEST_ENTRIES = 4000;

    /** The compact problem must have this many times the rows of any block, and of the master. */
    private static final int SHRINKAGE = 8;

    /** The blocks must have this many columns for each of the master's, and for each continuous one of those. */
    private static final int COLUMNS_PER_MASTER = 10;

    private static final int COLUMNS_PER_TIE = 25;

    /** A block is a crumb if the widest has this many times its columns. */
    private static final int CRUMB = 20;

    private Detection() {}

    /** The split by the integer columns and the named ones or, if none is named, by those that tie blocks together. */
    public static Partition of(Problem problem, int[] named) {
        boolean[] isMaster = problem.integer().clone();
        for (int j : named) {
            isMaster[j] = true;
        }
        Partition partition = new Partition(problem, isMaster);
        return named.length > 0 ? partition : withoutCrumbs(problem, untied(problem, partition));
    }

    /** A test that spares most problems the search for blocks. */
    public static boolean mayPay(Problem problem) {
        int integers = 0;
        for (boolean integer : problem.integer()) {
            integers += integer ? 1 : 0;
        }
        return problem.rows().entries() >= FEWEST_ENTRIES && isSmallMaster(problem, integers);
    }

    /** Whether a small master leaves blocks that are much easier than the whole. */
    public static boolean pays(Problem problem, Partition partition) {
        int ties = 0;
        for (int j : partition.masterColumns()) {
            ties += problem.integer()[j] ? 0 : 1;
        }
        int tallest = Math.max(partition.tallest(), partition.masterRows().length);
        return isSmallMaster(problem, partition.masterSize())
                && ties <= (problem.columns() - partition.masterSize()) / COLUMNS_PER_TIE
                && tallest <= problem.rows().count() / SHRINKAGE;
    }

    private static boolean isSmallMaster(Problem problem, int size) {
        return size <= (problem.columns() - size) / COLUMNS_PER_MASTER;
    }

    private static Partition untied(Problem problem, Partition plain) {
        int continuous = problem.columns() - plain.masterSize();
        if (plain.widest() <= continuous / Ties.MANY) {
            return plain;
        }
        Ties ties = new Ties(problem, problem.integer());
        Partition best = plain;
        for (int enough : new int[] {Integer.MAX_VALUE, Ties.MANY}) {
            boolean[] isMaster = best.widest() > continuous / Ties.MANY ? ties.added(enough) : null;
            Partition untied = isMaster == null ? best : new Partition(problem, isMaster);
            if (untied.masterSize() - plain.masterSize() <= continuous / 4 && untied.widest() <= best.widest() / 2) {
                best = untied;
            }
        }
        return best;
    }

    /** A few tiny blocks beside large ones, such as a budget's slack, are better written out than learnt from cuts. */
    private static Partition withoutCrumbs(Problem problem, Partition partition) {
        boolean[] isMaster = new boolean[problem.columns()];
        for (int j : partition.masterColumns()) {
            isMaster[j] = true;
        }
        int largest = partition.widest() / CRUMB;
        int moved = 0;
        for (int block = 0; block < partition.blocks(); block++) {
            if (partition.width(block) <= largest) {
                for (int j : partition.columns(block, block + 1)) {
                    isMaster[j] = true;
                    moved++;
                }
            }
        }
        return moved == 0 || moved > 2 * partition.masterSize() ? partition : new Partition(problem, isMaster);
    }
}
