package kerf.engine.highs;

import java.util.Arrays;
import kerf.engine.glpk.Basis;

/** Turns a basis from HiGHS's codes into GLPK's, in which the analysis of a solution and the next solve take it. */
final class Bases {
    private static final int AT_LOWER = 0;
    private static final int BASIC = 1;
    /** By HiGHS's code: at the lower bound, basic, at the upper bound, free, and not basic in some way. */
    private static final byte[] IN_GLPK = {2, 1, 3, 4, 2};
    /** By GLPK's code: unset, basic, at the lower bound, at the upper bound, free, and fixed. */
    private static final int[] IN_HIGHS = {0, 1, 0, 2, 3, 0};

    private Bases() {}

    static Basis forGlpk(int[] basis, int columns, int ownRows) {
        byte[] all = new byte[basis.length];
        for (int k = 0; k < all.length; k++) {
            all[k] = IN_GLPK[basis[k]];
        }
        return new Basis(
                Arrays.copyOf(all, columns),
                Arrays.copyOfRange(all, columns, columns + ownRows),
                Arrays.copyOfRange(all, columns + ownRows, all.length));
    }

    /** The problem may have grown since: new columns rest on a bound, and new rows are slack. HiGHS mends the rest. */
    static int[] forHighs(Basis basis, int columns, int ownRows, int addedRows) {
        int[] all = new int[columns + ownRows + addedRows];
        copy(basis.columns(), all, 0, columns, AT_LOWER);
        copy(basis.ownRows(), all, columns, ownRows, BASIC);
        copy(basis.addedRows(), all, columns + ownRows, addedRows, BASIC);
        return all;
    }

    private static void copy(byte[] known, int[] all, int from, int count, int otherwise) {
        for (int k = 0; k < count; k++) {
            all[from + k] = k < known.length ? IN_HIGHS[known[k]] : otherwise;
        }
    }
}
