package kerf.models.matching;

/**
 * A perfect matching.
 *
 * @param edges the chosen edges, numbered from 0 in the instance's order, in increasing order
 * @param weight the sum of their weights
 */
public record Matching(int[] edges, long weight) {}
