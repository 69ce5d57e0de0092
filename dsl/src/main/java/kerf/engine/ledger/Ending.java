package kerf.engine.ledger;

/** Why a search ended. {@link #PROVED} without a solution means that the problem is infeasible. */
public enum Ending {
    PROVED,
    UNBOUNDED,
    /** The relaxation is unbounded, and the separators offer nothing that bounds it. */
    NEEDS_BOUND,
    GAP,
    TIME_LIMIT,
    NODE_LIMIT,
    INTERRUPTED,
    NUMERICAL_TROUBLE;

    /** Whether the search has done what was asked of it. */
    public boolean isVerdict() {
        return this == PROVED || this == UNBOUNDED || this == GAP;
    }
}
