package kerf.engine.ledger;

import kerf.engine.problem.Problem;

/** What the searchers of one problem share. Values here are minimised and leave out the constant. */
public record Ledger(Clock clock, Incumbent incumbent, CutPool pool, Tally tally) {
    /**
     * An empty ledger.
     *
     * @param original the problem as the user wrote it
     * @param relaxed whether integrality is ignored
     * @param gap the relative gap that is good enough
     * @param required for each separator, whether its rows are part of the problem
     */
    public static Ledger open(Problem original, boolean relaxed, double gap, boolean[] required, Clock clock) {
        Tally tally = new Tally(original, clock, required.length);
        CutPool pool = new CutPool(original.integer(), required, tally);
        return new Ledger(clock, new Incumbent(original, relaxed, gap, tally), pool, tally);
    }

    /** The same books under another clock, for a searcher that is to be stopped on its own. */
    public Ledger under(Clock other) {
        return new Ledger(other, incumbent, pool, tally);
    }
}
