package kerf.internal.analysis

import kerf.engine.problem.Problem
import kerf.engine.problem.Row
import kerf.engine.problem.Rows
import kerf.engine.problem.Switch
import kotlin.math.abs

/** The LP of the least movement that gains one unit. Each column is split into its rise and, after those, its fall. */
internal fun Problem.shortestRay(): Problem {
    val size = columns()
    val cone = Rows()
    for (i in 0 until rows.count()) cone.add(inCone(rows.row(i)))
    val costly = cost.indices.filter { cost[it] != 0.0 && (lower[it].isInfinite() || upper[it].isInfinite()) }
    val unit = costly.maxOf { abs(cost[it]) } * if (maximize) 1 else -1
    cone.add(split(Row(costly.toIntArray(), DoubleArray(costly.size) { cost[costly[it]] / unit }, 1.0, 1.0)))
    val tops = DoubleArray(2 * size) { if (it < size) room(upper[it]) else 0.0 - room(lower[it - size]) }
    return Problem(DoubleArray(2 * size), tops, BooleanArray(2 * size), DoubleArray(2 * size) { 1.0 }, 0.0, false, cone)
}

/** [shortestRay] where switches decide which rows hold. A solution follows the ray's columns, and sets them. */
internal fun Problem.shortestSwitchedRay(): Problem {
    val ray = shortestRay()
    val shift = ray.columns()
    fun shifted(
        row: Row,
    ) = Row(IntArray(row.columns.size) { row.columns[it] + shift }, row.values, row.lower, row.upper)
    val all = ray.rows.copy()
    for (i in 0 until rows.count()) all.add(shifted(rows.row(i)))
    val both = switches.flatMap { each ->
        listOf(shifted(each.row), inCone(each.row)).map { Switch(each.column + shift, it) }
    }
    val costs = ray.cost.copyOf(shift + columns())
    return Problem(ray.lower + lower, ray.upper + upper, ray.integer + integer, costs, 0.0, false, all, both)
}

private fun room(limit: Double) = if (limit.isFinite()) 0.0 else limit

private fun Problem.inCone(row: Row): Row = split(row.between(room(row.lower), room(row.upper)))

private fun Problem.split(row: Row): Row =
    Row(row.columns + row.columns.map { it + columns() }, row.values + row.values.map { -it }, row.lower, row.upper)
