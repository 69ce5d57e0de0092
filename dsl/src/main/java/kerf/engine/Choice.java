package kerf.engine;

/** Who is to search. */
public enum Choice {
    AUTO,
    GLPK,
    HIGHS
}
