@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.engine.plugins.Plugins
import kerf.engine.problem.Problem
import kerf.engine.problem.Tolerances
import kerf.internal.analysis.elastic
import kerf.internal.bridge.GeneratorSeparator
import kerf.internal.bridge.restartingTied
import kerf.internal.bridge.runEngine
import kerf.internal.refuse
import kerf.internal.refuseForeign
import kerf.internal.text.abbreviated
import kerf.internal.text.indented
import kerf.internal.text.number
import kerf.internal.text.words

/** The cheapest way to give a model a solution by moving right sides, and the values of one such solution. */
public class Relaxation internal constructor(
    private val solution: Solution,
    private val original: Problem,
    private val movable: List<Constraint>,
) : Assignment(solution.model) {
    /** [Status.INFEASIBLE] if moving these constraints cannot help, and [Status.FEASIBLE] if it may not be cheapest. */
    public val status: Status get() = solution.status

    /** Why the search ended. */
    public val stop: Stop get() = solution.stop

    override val x: DoubleArray by lazy {
        if (!solution.hasValues) throw NoSolutionException("Model '${model.name}' has no relaxation to read: $this.")
        solution.x.copyOf(original.columns())
    }

    /** What must be added to the right side of each constraint that has to move. For a range, to the broken limit. */
    public val shifts: Map<Constraint, Double> by lazy {
        val values = x
        movable.filter { Tolerances.isViolated(original.rows, it.index, values, original.integer) }.associateWith {
            val row = original.rows.row(it.index)
            row.activity(values).let { left -> left - if (left < row.lower) row.lower else row.upper }
        }
    }

    /** The sum of the sizes of the [shifts], each times its price. */
    public val cost: Double get() = if (shifts.isEmpty()) 0.0 else solution.objective

    /** The cost and the shifts, abbreviated if there are many. */
    override fun toString(): String = when {
        status == Status.INFEASIBLE -> "it stays infeasible however far these constraints move"

        !solution.hasValues -> "the search stopped (${stop.words}) before it found one"

        else -> "${status.words} relaxation, cost ${number(cost)}" +
            indented(abbreviated(shifts.toList(), "constraints") { (it, by) -> "$it must move by ${number(by)}" })
    }
}

/**
 * Finds the cheapest shifts of right sides that give the model a solution. The model is not changed, and its bounds,
 * integrality, logic and lazy constraints stay in force.
 *
 * @param constraints The linear constraints that may move; by default, all of them.
 * @param price The cost of moving a constraint by one unit, which must be positive.
 */
@JvmOverloads
public fun Model.cheapestRelaxation(
    constraints: Iterable<Constraint> = this.constraints.filter { it.relation.isLinear },
    options: SolveOptions = SolveOptions.inherited(),
    price: (Constraint) -> Number = { 1 },
): Relaxation {
    val movable = constraints.distinct()
    val prices = movable.associate { constraint ->
        if (constraint.model !== this) refuseForeign("Constraint ${constraint.name}", constraint.model, this)
        if (!constraint.relation.isLinear) refuse("Constraint $constraint is not linear, so it cannot move. Omit it.")
        val each = price(constraint).toDouble()
        if (!each.isFinite() || each <= 0) refuse("The price of ${constraint.name} is $each. Use a positive number.")
        constraint.index to each
    }
    logic.borrowed.takeAllBack()
    val required = generators.filter { it.isRequired }
    val clock = options.startClock()
    return restartingTied {
        val original = compile()
        val problem = original.elastic(prices::get)
        val outcome = runEngine(problem, Plugins.of(required.map(::GeneratorSeparator)), options, clock = clock)
        Relaxation(Solution(this, problem, outcome, required, false), original, movable)
    }
}
