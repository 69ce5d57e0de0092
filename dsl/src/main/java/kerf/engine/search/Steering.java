package kerf.engine.search;

import java.util.function.ToIntFunction;
import kerf.engine.plugins.Node;
import org.jspecify.annotations.Nullable;

/**
 * How the tree is searched, and for how long.
 *
 * @param brancher gives the column to branch on, or -1 for no opinion
 */
public record Steering(Strategy strategy, @Nullable ToIntFunction<Node> brancher, long nodeLimit) {}
