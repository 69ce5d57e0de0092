package kerf.models.matching;

/** The way a file writes a graph. */
public enum MatchingFormat {
    /** {@code n m}, then {@code a b w} for each edge, with vertices numbered from 0. */
    TASK("task"),
    /** {@code p edge n m}, then {@code e a b w} for each edge, with vertices numbered from 1. */
    DIMACS("DIMACS");

    private final String title;

    MatchingFormat(String title) {
        this.title = title;
    }

    /** The format's name in a sentence. */
    @Override
    public String toString() {
        return title;
    }
}
