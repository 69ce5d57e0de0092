package kerf.internal.analysis

import kerf.Constraint
import kerf.Generator
import kerf.Model
import kerf.NoSolutionException
import kerf.Requirement
import kerf.Requirement.Kind
import kerf.Variable
import kerf.Violation
import kerf.engine.plugins.Node
import kerf.engine.plugins.Plugins
import kerf.engine.plugins.Separator
import kerf.engine.problem.Problem
import kerf.engine.problem.Rows
import kerf.engine.problem.Tolerances
import kerf.generators
import kerf.internal.bridge.GeneratorSeparator
import kerf.internal.bridge.runEngine
import kerf.internal.logic.Construct
import kerf.internal.logic.excess
import kerf.internal.tables.relationOf
import kotlin.math.abs

internal fun brokenDomain(variable: Variable, value: Double): List<Violation> = buildList {
    if (Tolerances.isOutside(value, variable.min, Double.POSITIVE_INFINITY)) {
        add(Violation(Requirement.of(variable, Kind.MIN), variable.min - value))
    }
    if (Tolerances.isOutside(value, Double.NEGATIVE_INFINITY, variable.max)) {
        add(Violation(Requirement.of(variable, Kind.MAX), value - variable.max))
    }
    if (variable.isInteger && Tolerances.isFractional(value)) {
        add(Violation(Requirement.of(variable, Kind.INTEGRALITY), abs(value - Math.rint(value))))
    }
}

internal fun Model.brokenConstraint(constraint: Constraint, problem: Problem, x: DoubleArray): Violation? {
    val excess = when (val construct = logic.constraintAt(constraint.index)) {
        null -> problem.rows.row(constraint.index).takeIf { Tolerances.isViolated(it, x, problem.integer) }?.excess(x)
        else -> construct.excess(x).takeIf(::isNoticeable)
    }
    return excess?.let { Violation(Requirement.of(constraint), it) }
}

internal fun brokenDefinition(construct: Construct, x: DoubleArray): Violation? {
    val result = construct.result ?: return null
    val right = checkNotNull(construct.evaluate)(x)
    val error = if (Tolerances.isOutside(x[result.index], right, right)) abs(x[result.index] - right) else 0.0
    val excess = maxOf(error, construct.excess(x))
    return if (isNoticeable(excess)) Violation(Requirement.of(result, Kind.DEFINITION), excess) else null
}

private fun isNoticeable(excess: Double) = excess > 0 && Tolerances.isOutside(excess, 0.0, 0.0)

/** Solves a problem that has just this one point, so that the generators are called as they always are. */
internal fun Model.brokenLazyRows(problem: Problem, x: DoubleArray): List<Violation> {
    val broken = LinkedHashMap<Generator, List<Violation>>()
    val watchers = generators.filter { it.isRequired }.map { generator ->
        val separator = GeneratorSeparator(generator, mayRestart = false)
        object : Separator by separator {
            override fun separate(node: Node): List<Separator.Cut> {
                broken[generator] = separator.separate(node).map { it.row }
                    .filter { Tolerances.isViolated(it, node.values(), problem.integer) }
                    .map { Violation(Requirement.of(generator, relationOf(it)), it.excess(node.values())) }
                return emptyList()
            }
        }
    }
    if (watchers.isEmpty()) return emptyList()
    val point = DoubleArray(x.size) { if (problem.integer[it]) Math.rint(x[it]) else x[it] }
    val alone = problem.withBounds(point, point).withRows(Rows()).withSwitches(emptyList())
    if (runEngine(alone, Plugins.of(watchers)).values == null) {
        throw NoSolutionException("The check of model '$name' was interrupted before its generators had answered.")
    }
    return broken.values.flatten()
}
