package kerf

/** What a solve established. */
public enum class Status {
    /** There is a solution, and it is proved best. */
    OPTIMAL,

    /** There is a solution, but no proof that it is best. */
    FEASIBLE,

    /** There is no solution. */
    INFEASIBLE,

    /** There are solutions as good as one likes. */
    UNBOUNDED,

    /** The search stopped with neither a solution nor a proof. */
    UNKNOWN,
}

/** Why a solve ended, which is a separate fact from what it found. */
public enum class Stop {
    /** It proved its [Status]. */
    PROVED,

    /** It reached the gap that was asked for. */
    GAP,

    /** Time ran out. */
    TIME_LIMIT,

    /** It solved as many nodes as it was allowed. */
    NODE_LIMIT,

    /** It was cancelled, or the calling thread was interrupted. */
    INTERRUPTED,

    /** GLPK's arithmetic could not settle the model even under tighter tolerances. Rescaling the data may help. */
    NUMERICAL_TROUBLE,
}
