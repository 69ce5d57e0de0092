package kerf.models.tsp;

import kerf.format.Tokens;

/** TSPLIB's orders for a table of distances. In a symmetric table, a triangle by columns is the other one by rows. */
enum MatrixLayout {
    FULL_MATRIX(true, true, true),
    UPPER_ROW(false, false, true),
    LOWER_ROW(true, false, false),
    UPPER_DIAG_ROW(false, true, true),
    LOWER_DIAG_ROW(true, true, false),
    UPPER_COL(true, false, false),
    LOWER_COL(false, false, true),
    UPPER_DIAG_COL(true, true, false),
    LOWER_DIAG_COL(false, true, true);

    private final boolean below;
    private final boolean diagonal;
    private final boolean above;

    MatrixLayout(boolean below, boolean diagonal, boolean above) {
        this.below = below;
        this.diagonal = diagonal;
        this.above = above;
    }

    /** Reads the table, having first counted its numbers so that a false DIMENSION allocates nothing. */
    int[][] read(Tokens tokens, int cities) {
        long triangle = cities * (cities - 1L) / 2;
        long needed = (below ? triangle : 0) + (diagonal ? cities : 0) + (above ? triangle : 0);
        String fix = this + " with DIMENSION " + cities + " has " + needed + " numbers. Check both.";
        Tokens ahead = tokens.copy();
        for (long count = 0; count < needed; count++) {
            if (!ahead.hasNumber()) {
                throw ahead.errorAtNext("distance number " + (count + 1), fix);
            }
            ahead.next("a distance");
        }
        if (ahead.hasNumber()) {
            throw ahead.errorAtNext("the end of the distances", fix);
        }
        int[][] table = new int[cities][cities];
        for (int a = 0; a < cities; a++) {
            for (int b = below ? 0 : a; b < (above ? cities : a + 1); b++) {
                if (a != b) {
                    readEntry(tokens, table, a, b);
                } else if (diagonal) {
                    tokens.nextDouble("a number on the diagonal");
                }
            }
        }
        return table;
    }

    private void readEntry(Tokens tokens, int[][] table, int a, int b) {
        int distance = tokens.nextInt("a distance", -TspInstance.MAX_DISTANCE, TspInstance.MAX_DISTANCE);
        if (above && b < a && distance != table[a][b]) {
            throw tokens.error(
                    table[a][b] + ", the distance from city " + (b + 1) + " to city " + (a + 1),
                    "The table must be symmetric.");
        }
        table[a][b] = distance;
        table[b][a] = distance;
    }
}
