@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.internal.analysis.shortestRay
import kerf.internal.analysis.shortestSwitchedRay
import kerf.internal.bridge.runEngine
import kerf.internal.refuse
import kerf.internal.text.abbreviated
import kerf.internal.text.indented
import kerf.internal.text.number
import kotlin.math.abs

/**
 * Why a model is unbounded: from any solution, any number of steps in this direction break nothing.
 *
 * @property direction The change in one step of each variable that moves. The largest is 1 or -1.
 * @property rate The objective's change in one step.
 */
public class Ray internal constructor(public val direction: Map<Variable, Double>, public val rate: Double) {
    /** The rate and the direction, abbreviated if many variables move. */
    override fun toString(): String {
        fun change(by: Double) = "${if (by > 0) "rises" else "falls"} by ${number(abs(by))}"
        val lines = abbreviated(direction.toList(), "variables") { (variable, by) -> "$variable ${change(by)}" }
        return "Nothing limits this step, in which the objective ${change(rate)}:" + indented(lines)
    }
}

/**
 * A direction in which the objective of an [Status.UNBOUNDED] model improves for ever, with few variables moving.
 *
 * @throws NoSolutionException if a limit of [options] ends the search for it.
 */
@JvmOverloads
public fun Solution.ray(options: SolveOptions = SolveOptions.inherited()): Ray {
    if (status != Status.UNBOUNDED) refuse("Model '${model.name}' has no ray: its status is $status. Check that first.")
    val size = problem.columns()
    val search = if (isRelaxed || problem.switches.isEmpty()) problem.shortestRay() else problem.shortestSwitchedRay()
    val parts = model.runEngine(search, options = options.withProgress(null)).values
        ?: throw NoSolutionException("The search for a ray of model '${model.name}' stopped before it found one.")
    val steps = DoubleArray(size) { parts[it] - parts[size + it] }
    val largest = steps.maxOf { abs(it) }
    val moving = steps.indices.filter { abs(steps[it]) > Math.ulp(largest) }
    return Ray(
        moving.associate { Variable(model, it) to steps[it] / largest },
        moving.sumOf { problem.cost[it] * steps[it] } / largest,
    )
}
