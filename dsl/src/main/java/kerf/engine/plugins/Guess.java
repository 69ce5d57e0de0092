package kerf.engine.plugins;

/**
 * Values for some or all columns, from a start or a heuristic.
 *
 * @param source who is told if it is refused; empty if nobody is
 */
public record Guess(String source, int[] columns, double[] values) {}
