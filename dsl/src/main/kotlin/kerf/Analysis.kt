@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.internal.logic.excess
import kerf.internal.refuse
import kerf.internal.refuseForeign
import kerf.internal.tables.checkUsableIn

/**
 * The objective's change for each unit added to the right side of [constraint], as it was written.
 * For an integer model it is that of the LP with the integers fixed at this solution, as is all the analysis.
 */
public fun Solution.dual(constraint: Constraint): Double {
    val row = known(constraint)
    return model.logic.constraintAt(row)?.let(fixedLp::dual) ?: fixedLp.duals[row]
}

/** The [dual] of each constraint of a family. */
public fun <K> Solution.dual(family: ConstraintFamily<K>): Map<K, Double> = family.byKey(::dual)

/** The objective's change for each unit that [variable] is pushed up from its value. */
public fun Solution.reducedCost(variable: Variable): Double = known(variable).let { fixedLp.reducedCosts[it] }

/** The [reducedCost] of each variable of a family. */
public fun <K> Solution.reducedCost(family: VariableFamily<K>): Map<K, Double> = family.byKey(::reducedCost)

/**
 * How far the left side of [constraint] is from its nearest limit: zero if it binds, infinite if it is switched off.
 */
public fun Solution.slack(constraint: Constraint): Double {
    val row = known(constraint)
    val excess = model.logic.constraintAt(row)?.excess?.invoke(x) ?: problem.rows.row(row).excess(x)
    return if (excess > -NEGLIGIBLE) 0.0 else -excess
}

/** The [slack] of each constraint of a family. */
public fun <K> Solution.slack(family: ConstraintFamily<K>): Map<K, Double> = family.byKey(::slack)

/** The values that the objective's coefficient of [variable] can take, alone, while this solution stays optimal. */
public fun Solution.costRange(variable: Variable): ClosedFloatingPointRange<Double> =
    known(variable).let { fixedLp.costRange(it) }

/** The [costRange] of each variable of a family. */
public fun <K> Solution.costRange(family: VariableFamily<K>): Map<K, ClosedFloatingPointRange<Double>> =
    family.byKey(::costRange)

/**
 * The values that the right side of [constraint] can take, alone, while its [dual] stays the objective's rate of
 * change. For a constraint with two limits it speaks of the nearer one.
 */
public fun Solution.rightSideRange(constraint: Constraint): ClosedFloatingPointRange<Double> {
    val row = known(constraint)
    if (model.logic.constraintAt(row) != null) {
        refuse("Constraint $constraint is not linear, so it has no range. Check relation.isLinear first.")
    }
    val range = fixedLp.limitRange(row)
    return range.start + offsets[row]..range.endInclusive + offsets[row]
}

/** The [rightSideRange] of each constraint of a family. */
public fun <K> Solution.rightSideRange(family: ConstraintFamily<K>): Map<K, ClosedFloatingPointRange<Double>> =
    family.byKey(::rightSideRange)

internal fun <K, M, V> Family<K, M>.byKey(figure: (M) -> V): Map<K, V> = keys.zip(values.map(figure)).toMap()

private fun Solution.known(variable: Variable): Int {
    variable.checkUsableIn(model)
    return known(variable.index)
}

internal fun Solution.known(constraint: Constraint): Int {
    if (constraint.model !== model) refuseForeign("Constraint ${constraint.name}", constraint.model, model)
    if (constraint.index >= ownRows) refuse("Constraint ${constraint.name} was added after this solve. Solve again.")
    return constraint.index
}
