@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.internal.tables.Goal
import kerf.internal.tables.checkedFor

/** The direction in which the objective is better. */
public enum class Sense {
    /** Less is better. */
    MINIMIZE,

    /** More is better. */
    MAXIMIZE,
}

/** Makes [objective] the quantity to minimise, in place of any earlier objective. */
public fun Model.minimize(objective: Expression): Unit = aim(Sense.MINIMIZE, objective)

/** Makes [objective] the quantity to maximise, in place of any earlier objective. */
public fun Model.maximize(objective: Expression): Unit = aim(Sense.MAXIMIZE, objective)

/** What is being optimised: zero until [minimize] or [maximize] is called. */
public val Model.objective: Expression get() = goal.terms

/** Whether the [objective] is minimised or maximised. */
public val Model.sense: Sense get() = goal.sense

internal fun Model.aim(sense: Sense, objective: Expression) {
    checkEditable("change the objective")
    val wanted = Goal(sense, objective.checkedFor(this) { "The objective" })
    loose.tyingAfter(loose.pressedBy(wanted) { "The objective" }) { goal = wanted }
}
