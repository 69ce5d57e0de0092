package kerf

import kerf.engine.EngineException

/** The language was used in a way that has no meaning. The message names the item and says what to write instead. */
public class ModelException internal constructor(message: String) : KerfException(message, null)

/** A value was asked of a [Solution] that does not have it. The message says why. */
public class NoSolutionException internal constructor(message: String) : KerfException(message, null)

/** GLPK is not installed, or it raised an error. The next solve is unaffected. */
public class SolverException internal constructor(message: String, cause: Throwable?) : KerfException(message, cause)

internal fun refuse(message: String): Nothing = throw ModelException(message)

internal fun refuseForeign(what: String, owner: Model, user: Model): Nothing {
    val other = if (owner.name == user.name) "another model, also called '${user.name}'" else "model '${user.name}'"
    refuse(
        "$what belongs to model '${owner.name}' and cannot be used with $other. " +
            "Declare it on that model; in a notebook, run the cells after the model's own cell again.",
    )
}

/** Runs the engine, and gives its failures their public type. */
internal inline fun <T> withGlpk(work: () -> T): T = try {
    work()
} catch (failure: EngineException) {
    throw SolverException(failure.message.orEmpty(), failure)
}
