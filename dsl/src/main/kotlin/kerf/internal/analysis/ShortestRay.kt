package kerf.internal.analysis

import kerf.engine.problem.Problem
import kerf.engine.problem.Row
import kerf.engine.problem.Rows
import kotlin.math.abs

/** The LP of the least movement that gains one unit. Each column is split into its rise and, after those, its fall. */
internal fun Problem.shortestRay(): Problem {
    val size = columns()
    fun room(limit: Double) = if (limit.isFinite()) 0.0 else limit
    fun split(columns: IntArray, values: DoubleArray, min: Double, max: Double) =
        Row(columns + columns.map { it + size }, values + values.map { -it }, min, max)
    val cone = Rows()
    for (i in 0 until rows.count()) with(rows.row(i)) { cone.add(split(columns, values, room(lower), room(upper))) }
    val costly = cost.indices.filter { cost[it] != 0.0 && (lower[it].isInfinite() || upper[it].isInfinite()) }
    val unit = costly.maxOf { abs(cost[it]) } * if (maximize) 1 else -1
    cone.add(split(costly.toIntArray(), DoubleArray(costly.size) { cost[costly[it]] / unit }, 1.0, 1.0))
    val tops = DoubleArray(2 * size) { if (it < size) room(upper[it]) else 0.0 - room(lower[it - size]) }
    return Problem(DoubleArray(2 * size), tops, BooleanArray(2 * size), DoubleArray(2 * size) { 1.0 }, 0.0, false, cone)
}
