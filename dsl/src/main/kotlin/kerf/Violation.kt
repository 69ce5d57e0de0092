@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.internal.analysis.brokenConstraint
import kerf.internal.analysis.brokenDefinition
import kerf.internal.analysis.brokenDomain
import kerf.internal.analysis.brokenLazyRows
import kerf.internal.refuse
import kerf.internal.tables.checkUsableIn
import kerf.internal.text.number
import kotlin.math.abs

/**
 * A demand that an assignment does not meet.
 *
 * @property requirement What is demanded.
 * @property amount How far the assignment is from meeting it, which is more than zero.
 */
public class Violation internal constructor(public val requirement: Requirement, public val amount: Double) {
    /** The demand and the amount. */
    override fun toString(): String = "$requirement is broken by ${number(amount)}"
}

/**
 * Everything in the model that [values] break, by the tolerances of a solve; nothing if they are a solution.
 * A variable that is left out counts as zero, and the results of [abs] and its like are worked out. Generators are
 * asked only if nothing else is broken, because they may count on that.
 */
public fun Model.violations(values: Map<Variable, Number>): List<Violation> {
    val x = DoubleArray(columns.size)
    for ((variable, value) in values) {
        variable.checkUsableIn(this)
        if (!value.toDouble().isFinite()) refuse("The value of $variable is $value. Use a finite number.")
        x[variable.index] = value.toDouble()
    }
    for (construct in logic.constructs) {
        val result = construct.result?.takeUnless { it in values } ?: continue
        x[result.index] = checkNotNull(construct.evaluate)(x)
    }
    val problem = compile()
    val broken = variables.filter { it.construct == null }.flatMap { brokenDomain(it, x[it.index]) } +
        constraints.mapNotNull { brokenConstraint(it, problem, x) } +
        logic.constructs.mapNotNull { brokenDefinition(it, x) }
    return broken.ifEmpty { brokenLazyRows(problem, x) }
}
