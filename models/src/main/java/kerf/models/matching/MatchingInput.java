package kerf.models.matching;

/**
 * What a graph file holds.
 *
 * @param instance the graph, with vertices numbered from 0 whatever the format
 * @param format the format that it was read in
 */
public record MatchingInput(MatchingInstance instance, MatchingFormat format) {}
