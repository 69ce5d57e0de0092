package kerf.internal

import kerf.Model
import kerf.ModelException

internal fun refuse(message: String): Nothing = throw ModelException(message)

internal fun refuseForeign(what: String, owner: Model, user: Model): Nothing {
    val other = if (owner.name == user.name) "another model, also called '${user.name}'" else "model '${user.name}'"
    refuse(
        "$what belongs to model '${owner.name}' and cannot be used with $other. " +
            "Declare it on that model; in a notebook, run the cells after the model's own cell again.",
    )
}

/** Tells the user of something that runs, but is almost surely not meant. */
internal fun warn(message: String): Unit = Warnings.give(ModelException(message))
