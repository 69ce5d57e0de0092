package kerf.engine.presolve;

import kerf.engine.ledger.Part;

/** One way to make a problem smaller or tighter. {@link Presolve} lists them all. */
public interface Rule extends Part {
    /** The least freedom under which it may be applied. */
    Freedom needs();

    /** Makes one pass over a draft. */
    void apply(Draft draft);

    /** Whether it takes long enough to be applied only once, after the others have done what they can. */
    default boolean isSlow() {
        return false;
    }
}
