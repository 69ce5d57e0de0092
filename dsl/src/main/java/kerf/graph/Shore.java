package kerf.graph;

/** One side of a cut, by number: its vertices, the edges that cross, the edges within, and the value that crosses. */
record Shore(int[] vertices, int[] crossing, int[] inside, double value) {}
