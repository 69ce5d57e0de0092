package kerf.engine.plugins;

import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a model adds to the search.
 *
 * @param brancher gives the column to branch on, or -1 for no opinion
 */
public record Plugins(
        List<Separator> separators,
        List<Heuristic> heuristics,
        List<Guess> starts,
        @Nullable ToIntFunction<Node> brancher) {

    /** No additions at all. */
    public static Plugins none() {
        return of(List.of());
    }

    /** Separators alone. */
    public static Plugins of(List<Separator> separators) {
        return new Plugins(separators, List.of(), List.of(), null);
    }

    /** For each separator, whether its rows are part of the problem. */
    public boolean[] required() {
        boolean[] required = new boolean[separators.size()];
        for (int s = 0; s < required.length; s++) {
            required[s] = separators.get(s).isRequired();
        }
        return required;
    }

    /** Proposes a solution at a node that is about to branch. */
    public interface Heuristic {
        /** A proposal, or null. */
        @Nullable
        Guess propose(Node node);
    }
}
