package kerf

/** Who searches for the optimum. Whatever either solver finds is checked in the model's own terms. */
public enum class Solver {
    /** GLPK begins, and HiGHS joins it if the model is still open after about a third of a second. The default. */
    AUTO,

    /** GLPK alone. */
    GLPK,

    /** HiGHS, which the artifact `kerf-native` brings. GLPK takes over if what HiGHS says fails the checks. */
    HIGHS,
}
