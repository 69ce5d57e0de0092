package kerf.models.matching;

import kerf.format.InputException;
import kerf.format.Text;
import kerf.format.Tokens;
import org.jspecify.annotations.Nullable;

/** Reads a weighted graph. Every fault is an {@link InputException} that gives its place. */
public final class MatchingReader {
    static final int MAX_COUNT = 10_000_000;

    private MatchingReader() {}

    /** Reads a text in the format that it shows. */
    public static MatchingInput read(Text text) {
        return read(text, null);
    }

    /** Reads a text in a format, which is detected if null. */
    public static MatchingInput read(Text text, @Nullable MatchingFormat format) {
        Tokens tokens = new Tokens(text);
        Tokens dimacs = format == MatchingFormat.TASK ? null : DimacsReader.atProblemLine(tokens.copy());
        if (dimacs != null) {
            return new MatchingInput(DimacsReader.read(text), MatchingFormat.DIMACS);
        } else if (format == MatchingFormat.DIMACS) {
            throw tokens.errorAtNext("a DIMACS problem line, p edge VERTICES EDGES", "Add it, or use --format task.");
        }
        return new MatchingInput(readEdgeList(tokens.skipTitle()), MatchingFormat.TASK);
    }

    static long readWeight(Tokens tokens) {
        long weight = tokens.nextLong("an edge's weight");
        if (Math.abs(weight) > MatchingInstance.MAX_WEIGHT) {
            throw tokens.error("a weight from -1e9 to 1e9", "Scale the weights down.");
        }
        return weight;
    }

    private static MatchingInstance readEdgeList(Tokens tokens) {
        int n = tokens.nextInt("the number of vertices", 0, MAX_COUNT);
        int m = tokens.nextInt("the number of edges", 0, MAX_COUNT);
        checkCounts(tokens, n, m);
        Tokens start = tokens.copy();
        int[] from = new int[m];
        int[] to = new int[m];
        long[] weight = new long[m];
        for (int e = 0; e < m; e++) {
            from[e] = readVertex(tokens, n, start);
            to[e] = readVertex(tokens, n, start);
            weight[e] = readWeight(tokens);
        }
        return new MatchingInstance(n, from, to, weight);
    }

    private static int readVertex(Tokens tokens, int n, Tokens start) {
        long vertex = tokens.nextLong("a vertex");
        if (vertex < 0 || vertex >= n) {
            throw tokens.error(
                    n == 0 ? "no edge in a graph with no vertices" : "a vertex from 0 to " + (n - 1),
                    vertex == n && isOneBased(start, n)
                            ? "The vertices seem to be 1-based, from 1 to " + n + ". Subtract 1 from each, or use the "
                                    + "DIMACS format, which counts from 1."
                            : "");
        }
        return (int) vertex;
    }

    private static boolean isOneBased(Tokens edges, int n) {
        for (int i = 0; edges.hasNext(); i++) {
            double value = edges.nextDouble("a number");
            if (i % 3 < 2 && (value < 1 || value > n)) {
                return false;
            }
        }
        return true;
    }

    private static void checkCounts(Tokens tokens, int n, int m) {
        int[] lines = tokens.remainingPerLine();
        int count = 0;
        int edgeLines = 0;
        for (int length : lines) {
            count += length;
            edgeLines += length == 3 ? 1 : 0;
        }
        boolean linePerEdge = lines.length == m || 2 * edgeLines > lines.length;
        if (count == 3L * m && (lines.length != m || edgeLines == m)) {
            return;
        } else if (n > 0 && m > 0 && count == 2L * n + (n + 1L) * m) {
            throw tokens.errorAtNext(
                    "a line with two vertices and a weight",
                    "This looks like a problem with " + n + " warehouses and " + m + " customers: use kerf warehouse.");
        }
        for (int line = 0, read = 0; line < lines.length && read < 3L * m; line++) {
            if (linePerEdge && lines[line] != 3) {
                throw tokens.errorAtNext(
                        "a line with two vertices and a weight", "It needs 3 values and has " + lines[line] + ".");
            }
            // A stray word may be the real cause of the wrong count.
            for (int i = 0; i < lines[line] && read < 3L * m; i++, read++) {
                tokens.nextDouble(read % 3 < 2 ? "a vertex" : "an edge's weight");
            }
        }
        throw tokens.errorAtNext(
                count < 3L * m ? "edge " + (count / 3 + 1) + " of " + m : "the end of the input",
                "The sizes " + n + " and " + m + " call for " + 3L * m + " more numbers, but the file has " + count
                        + ".");
    }
}
