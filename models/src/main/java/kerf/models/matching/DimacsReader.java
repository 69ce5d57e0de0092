package kerf.models.matching;

import java.util.Arrays;
import java.util.Locale;
import kerf.format.Text;
import kerf.format.Tokens;
import org.jspecify.annotations.Nullable;

/** Reads a DIMACS edge file. If no edge has a weight, each weighs 1. */
final class DimacsReader {
    private static final int FIRST_SIZE = 1024;

    private DimacsReader() {}

    /** Moves past comments and a title to the problem line, or returns null if numbers or the end come first. */
    static @Nullable Tokens atProblemLine(Tokens tokens) {
        while (tokens.hasNext()) {
            Tokens ahead = tokens.copy();
            boolean number = ahead.hasNumber();
            String first = ahead.next("a token");
            if (number && (ahead.hasNumber() || ahead.atLineStart())) {
                return null;
            } else if (first.equalsIgnoreCase("p") && !ahead.atLineStart() && !ahead.hasNumber()) {
                ahead.next("the kind of problem");
                if (ahead.hasNumber()) {
                    return tokens;
                }
            }
            tokens.nextLine("a comment");
        }
        return null;
    }

    /** Reads a text that has a problem line. */
    static MatchingInstance read(Text text) {
        // Besides comments: a vertex's value, the dimension and the places of a drawing, and a generator's parameters.
        Tokens tokens = new Tokens(text.withoutComments("c", "n", "d", "v", "x"));
        atProblemLine(tokens);
        tokens.next("p");
        String kind = tokens.next("the kind of problem");
        if (!Arrays.asList("edge", "edges", "col", "mat").contains(kind.toLowerCase(Locale.ROOT))) {
            throw tokens.error("the problem kind edge", "Kerf reads undirected DIMACS graphs only.");
        }
        int n = tokens.nextInt("the number of vertices", 0, MatchingReader.MAX_COUNT);
        int m = tokens.nextInt("the number of edges", 0, MatchingReader.MAX_COUNT);
        int[] from = new int[Math.min(m, FIRST_SIZE)];
        int[] to = new int[from.length];
        long[] weight = new long[from.length];
        boolean weighted = false;
        for (int e = 0; e < m; e++) {
            if (e == from.length) {
                from = Arrays.copyOf(from, Math.min(m, 2 * e));
                to = Arrays.copyOf(to, from.length);
                weight = Arrays.copyOf(weight, from.length);
            }
            skipComments(tokens);
            if (!tokens.peek().equalsIgnoreCase("e")) {
                throw tokens.errorAtNext("edge " + (e + 1) + " of " + m + ", on a line that begins with e", "");
            }
            tokens.next("e");
            from[e] = tokens.nextInt("a vertex", 1, n) - 1;
            to[e] = tokens.nextInt("a vertex", 1, n) - 1;
            weighted = e == 0 ? tokens.hasNumber() : weighted;
            if (weighted ? tokens.atLineStart() && !tokens.hasNumber() : tokens.hasNumber()) {
                throw tokens.error(
                        "an edge with " + (weighted ? "a" : "no") + " weight, like the first",
                        "Give every edge a weight.");
            }
            weight[e] = weighted ? MatchingReader.readWeight(tokens) : 1;
        }
        skipComments(tokens);
        tokens.expectEnd("edge " + m);
        return new MatchingInstance(n, from, to, weight);
    }

    private static void skipComments(Tokens tokens) {
        while (tokens.peek().regionMatches(true, 0, "c", 0, 1)) {
            tokens.nextLine("a comment");
        }
    }
}
