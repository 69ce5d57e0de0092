@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.engine.ledger.Ending
import kerf.internal.bridge.Series
import kerf.internal.logic.isBinary
import kerf.internal.refuse
import kerf.internal.tables.Goal
import kerf.internal.tables.checkUsableIn
import kerf.internal.tables.checkedFor
import kerf.internal.text.words
import kotlin.math.abs

/** One objective of [solveInOrder]. [minimizing] and [maximizing] make it. */
public class Priority internal constructor(
    internal val sense: Sense,
    internal val objective: Expression,
    internal val allowance: Double,
    internal val fraction: Double,
) {
    init {
        for (leeway in listOf(allowance, fraction)) {
            if (!leeway.isFinite() || leeway < 0) refuse("The priority $this may worsen by $leeway. Use zero or more.")
        }
    }

    /** The sense and the objective. */
    override fun toString(): String = "${sense.words} $objective"
}

/** Minimise [objective], then let later priorities worsen it by at most [allowance] plus a [fraction] of its value. */
@JvmOverloads
public fun minimizing(objective: Expression, allowance: Number = 0, fraction: Double = 0.0): Priority =
    Priority(Sense.MINIMIZE, objective, allowance.toDouble(), fraction)

/** Maximise [objective], then let later priorities worsen it by at most [allowance] plus a [fraction] of its value. */
@JvmOverloads
public fun maximizing(objective: Expression, allowance: Number = 0, fraction: Double = 0.0): Priority =
    Priority(Sense.MAXIMIZE, objective, allowance.toDouble(), fraction)

/**
 * Optimises each of [priorities] in turn, among the solutions that are best for those before it. The model is not
 * changed, and its own objective plays no part. The result is that of the last priority reached, and is
 * [Status.OPTIMAL] only if all were proved. One time limit covers them all.
 */
@JvmOverloads
public fun Model.solveInOrder(vararg priorities: Priority, options: SolveOptions = SolveOptions.inherited()): Solution {
    val goals = priorities.map { priority ->
        val subject = { "The priority $priority" }
        Goal(priority.sense, priority.objective.checkedFor(this, subject)).also {
            loose.tie(loose.pressedBy(it, subject))
        }
    }
    val series = Series(this, options)
    var last: Solution? = null
    var ending = Ending.PROVED
    for ((priority, goal) in priorities.zip(goals)) {
        val next = series.solve(goal, last?.x)
        if (!next.hasValues && (last == null || next.status == Status.UNBOUNDED)) return next
        if (next.hasValues) last = next
        if (next.status != Status.OPTIMAL) {
            ending = if (next.stop == Stop.PROVED) Ending.NUMERICAL_TROUBLE else next.outcome.ending
            if (next.stop != Stop.GAP) break
        }
        series.restrict(priority.keeping(goal, next.objective))
    }
    return last?.run { Solution(model, problem, outcome, generators, false, ending, x) }
        ?: refuse("solveInOrder() has no priorities. Give it one or more, such as minimizing(cost).")
}

private fun Priority.keeping(goal: Goal, best: Double): Relation {
    val leeway = allowance + fraction * abs(best)
    return if (goal.sense == Sense.MINIMIZE) goal.terms le best + leeway else goal.terms ge best - leeway
}

/**
 * The [count] best solutions that differ in the binaries [over], best first; fewer if there are no more. The model is
 * not changed. Each is [Status.OPTIMAL] among those not listed before it. If a limit ends the search, which one time
 * limit covers whole, or the model is unbounded, the last of the list says so and may have no values.
 */
@JvmOverloads
public fun Model.solveBest(
    count: Int,
    over: Iterable<Variable> = variables.filter { it.construct == null && it.isBinary },
    options: SolveOptions = SolveOptions.inherited(),
): List<Solution> {
    if (count < 0) refuse("There cannot be $count best solutions. Ask for zero or more.")
    val binaries = over.distinct()
    for (variable in binaries) {
        variable.checkUsableIn(this)
        if (!variable.isBinary) refuse("Solutions can differ only in binaries, and $variable is not one. Omit it.")
    }
    loose.tie(loose.within(sum(binaries)) { "solveBest()" })
    val series = Series(this, options)
    val found = ArrayList<Solution>()
    while (found.size < count) {
        val next = series.solve(goal, null)
        if (next.status != Status.INFEASIBLE) found += next
        if (!next.hasValues || next.stop !in listOf(Stop.PROVED, Stop.GAP)) break
        series.restrict(sum(binaries) { if (next[it] == 0.0) it else !it } ge 1)
    }
    return found
}
