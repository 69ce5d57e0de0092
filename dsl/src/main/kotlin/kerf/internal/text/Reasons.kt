package kerf.internal.text

import kerf.Constraint
import kerf.Model
import kerf.Solution
import kerf.Status
import kerf.Variable
import kerf.conflict
import kerf.engine.problem.Refusal
import kerf.internal.tables.relationOf
import kerf.ray
import kotlin.math.ceil

/** Why a start or a proposal was refused, in the user's names. */
internal fun Solution.reason(refusal: Refusal): String {
    val index = refusal.index
    val value = number(refusal.value)
    return when (refusal.kind) {
        Refusal.Kind.BOUND -> "${Variable(model, index)} is $value, outside ${bounds(index)}"

        Refusal.Kind.INTEGRALITY -> "${Variable(model, index)} is $value, which is not whole"

        Refusal.Kind.ROW -> brokenRow(index, refusal.value)

        Refusal.Kind.SWITCH -> brokenRow(checkNotNull(Variable(model, index).construct).rows.first(), refusal.value)

        else -> {
            val row = model.relationOf(checkNotNull(refusal.lazyRow))
            "it breaks ${generators[index]}: $row, whose left side is $value"
        }
    }
}

private fun Solution.brokenRow(row: Int, activity: Double): String = when {
    row >= ownRows -> "it spoils a higher priority or repeats an earlier solution"
    model.logic.constraintAt(row) != null -> "it breaks ${Constraint(model, row)}"
    else -> "it breaks ${Constraint(model, row)}, whose left side is ${number(activity + offsets[row])}"
}

private fun Solution.bounds(column: Int) = interval(problem.lower[column], problem.upper[column])

internal fun Solution.whyNoValues(): String {
    val why = when (status) {
        Status.INFEASIBLE -> "it is infeasible" + (obviousCause()?.let { ", because $it." } ?: "; conflict() says why.")
        Status.UNBOUNDED -> "it is unbounded. Look for a missing bound or constraint; ray() shows where."
        else -> "the search stopped (${stop.words}) before it found one. Allow it more, or give it a start."
    }
    return "Model '${model.name}' has no solution to read: $why Check status or hasValues first."
}

/** A single variable or constraint that can never be satisfied, if there is one. */
internal fun Solution.obviousCause(): String? {
    val column = problem.cost.indices.firstOrNull {
        problem.upper[it] < if (problem.integer[it]) ceil(problem.lower[it]) else problem.lower[it]
    }
    if (column != null) {
        val kind = if (problem.integer[column]) "whole number" else "value"
        return "${Variable(model, column)} has no $kind in ${bounds(column)}"
    }
    val rows = problem.rows
    val row = (0 until minOf(ownRows, rows.count())).firstOrNull {
        val limits = rows.lower(it)..rows.upper(it)
        limits.isEmpty() || (rows.start(it) == rows.end(it) && 0.0 !in limits)
    }
    return row?.let { "constraint ${Constraint(model, it).name}: ${model.relationOf(rows.row(it))} can never hold" }
}
