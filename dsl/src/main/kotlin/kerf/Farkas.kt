@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.internal.refuse

/**
 * The weight of [constraint] in a proof that the model's LP has no solution: positive on a lower limit, and negative on
 * an upper one. The weighted sum of the left sides stays below that of those limits, wherever the variables lie within
 * their bounds. Integrality and generators play no part in it, and any positive multiple of the weights would do.
 */
public fun Solution.farkas(constraint: Constraint): Double {
    val row = known(constraint)
    if (status != Status.INFEASIBLE) {
        refuse("Model '${model.name}' has no Farkas multipliers: its status is $status. Check that first.")
    }
    if (model.logic.constraintAt(row) != null) {
        refuse("Constraint $constraint is not linear, so it has no multiplier. Check relation.isLinear first.")
    }
    val weights = multipliers ?: refuse(
        "No weighted sum of its constraints shows model '${model.name}' to be infeasible: that takes integrality, " +
            "a generator's rows, or limits that cross. conflict() names them.",
    )
    return weights[row] + 0.0
}

/** The [farkas] multiplier of each constraint of a family. */
public fun <K> Solution.farkas(family: ConstraintFamily<K>): Map<K, Double> = family.byKey(::farkas)
