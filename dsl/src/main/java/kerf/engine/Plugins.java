package kerf.engine;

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

    /** Proposes a solution at a node that is about to branch. */
    public interface Heuristic {
        /** A proposal, or null. */
        @Nullable
        Guess propose(Node node);
    }
}
