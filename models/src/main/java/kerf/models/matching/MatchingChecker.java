package kerf.models.matching;

import java.util.HashMap;
import java.util.Map;
import kerf.format.InputException;
import kerf.format.Text;
import kerf.format.Tokens;
import kerf.models.Verdict;

/** Judges anyone's answer to a perfect matching problem. */
public final class MatchingChecker {
    private MatchingChecker() {}

    /**
     * Checks an answer in the task's format: its edges cover each vertex once and have the weight that it states. An
     * answer that cannot be read is a violation too. Messages count vertices and edges from 0.
     */
    public static Verdict check(MatchingInstance instance, Text answer) {
        try {
            return new Verdict((double) weigh(instance, new Tokens(answer).skipTitle()), null);
        } catch (InputException e) {
            return new Verdict(Double.NaN, e.getMessage());
        }
    }

    private static long weigh(MatchingInstance instance, Tokens tokens) {
        long stated = tokens.nextLong("the matching's weight");
        Tokens atWeight = tokens.copy();
        Map<Integer, Integer> edgeAt = new HashMap<>();
        long weight = 0;
        while (tokens.hasNext()) {
            int e = tokens.nextInt("an edge number", 0, instance.edges() - 1);
            if (instance.from()[e] == instance.to()[e]) {
                throw tokens.error("an edge between two vertices", "This one is a loop.");
            }
            for (int vertex : new int[] {instance.from()[e], instance.to()[e]}) {
                Integer earlier = edgeAt.put(vertex, e);
                if (earlier != null) {
                    throw tokens.error(
                            "an edge between unmatched vertices",
                            "Edge " + earlier + " already covers vertex " + vertex + ".");
                }
            }
            weight += instance.weight()[e];
        }
        for (int vertex = 0; vertex < instance.vertices(); vertex++) {
            if (!edgeAt.containsKey(vertex)) {
                throw tokens.errorAtNext("an edge that covers vertex " + vertex, "");
            }
        }
        if (stated != weight) {
            throw atWeight.error("the weight of the listed edges, " + weight, "");
        }
        return weight;
    }
}
