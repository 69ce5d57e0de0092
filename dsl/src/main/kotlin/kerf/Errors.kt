package kerf

/** The language was used in a way that has no meaning. The message names the item and says what to write instead. */
public class ModelException internal constructor(message: String) : KerfException(message, null)

/** A value was asked of a [Solution] that does not have it. The message says why. */
public class NoSolutionException internal constructor(message: String) : KerfException(message, null)

/** GLPK is not installed, or it raised an error. The next solve is unaffected. */
public class SolverException internal constructor(message: String, cause: Throwable?) : KerfException(message, cause)
