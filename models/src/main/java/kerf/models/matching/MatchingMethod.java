package kerf.models.matching;

/** How the blossom inequalities are found. Every method gives a least matching; they differ in time. */
public enum MatchingMethod {
    /** The fastest method for the input, which is {@link #LAMINAR}. */
    AUTO,
    /** None are added: the search branches on the degree equations alone. */
    DEGREE,
    /** From the odd components of the support only; the search branches where there are none. */
    COMPONENTS,
    /** From the odd components, and by Padberg and Rao's exact method in the others. */
    EXACT,
    /** As {@link #EXACT}, with each new set reshaped so that it crosses no earlier one that is still tight. */
    LAMINAR
}
