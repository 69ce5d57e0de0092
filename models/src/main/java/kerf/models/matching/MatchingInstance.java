package kerf.models.matching;

/**
 * A graph in which to find a perfect matching of least weight. Loops, parallel edges and weights of any sign are
 * allowed. The arrays are not copied, so leave them alone while it is in use.
 *
 * @param vertices the number of vertices, which are numbered from 0
 * @param from one end of each edge
 * @param to the other end of each edge
 * @param weight each edge's weight, at most {@link #MAX_WEIGHT} in size
 */
public record MatchingInstance(int vertices, int[] from, int[] to, long[] weight) {
    /** The largest size of a weight. Beyond it, floating point could no longer tell two matchings apart. */
    public static final long MAX_WEIGHT = 1_000_000_000L;

    /** Checks that the sizes agree and that every end and weight is in range. */
    public MatchingInstance {
        if (vertices < 0) {
            throw new IllegalArgumentException("vertices is " + vertices + ". It must be zero or more.");
        }
        if (to.length != from.length || weight.length != from.length) {
            throw new IllegalArgumentException("from, to and weight have " + from.length + ", " + to.length + " and "
                    + weight.length + " entries. Each needs one entry for every edge.");
        }
        for (int e = 0; e < from.length; e++) {
            check("from", e, from[e], 0, vertices - 1L);
            check("to", e, to[e], 0, vertices - 1L);
            check("weight", e, weight[e], -MAX_WEIGHT, MAX_WEIGHT);
        }
    }

    /** The number of edges. */
    public int edges() {
        return from.length;
    }

    private static void check(String name, int edge, long value, long min, long max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(
                    name + "[" + edge + "] is " + value + ". It must be from " + min + " to " + max + ".");
        }
    }
}
