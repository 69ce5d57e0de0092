package kerf.engine.search;

import kerf.engine.ledger.Work;

/**
 * What a search is for.
 *
 * @param finder who gets the credit for its solutions
 * @param workLimit the count of {@link Work} at which it gives up
 */
record Errand(Kind kind, String finder, long workLimit) {
    /** The kinds of search. */
    enum Kind {
        /** The whole problem: its bound is the ledger's. */
        WHOLE,
        /** A part that its tree could not settle by itself. */
        PART,
        /** A heuristic's neighbourhood, whose nodes do not count. */
        NEIGHBOURHOOD
    }

    static final Errand WHOLE = new Errand(Kind.WHOLE, "nodes", Long.MAX_VALUE);

    Errand part() {
        return kind == Kind.NEIGHBOURHOOD ? this : new Errand(Kind.PART, finder, workLimit);
    }

    boolean isWhole() {
        return kind == Kind.WHOLE;
    }

    boolean isNeighbourhood() {
        return kind == Kind.NEIGHBOURHOOD;
    }
}
