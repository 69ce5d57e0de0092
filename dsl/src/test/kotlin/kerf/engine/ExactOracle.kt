package kerf.engine

import kerf.LinearCase

private typealias Plane = List<Fraction>

fun exactSum(weights: List<Double>, point: List<Fraction>): Fraction =
    weights.indices.fold(Fraction.ZERO) { sum, j -> sum + Fraction.of(weights[j]) * point[j] }

/** The optimum of a tiny, bounded problem, from all its vertices in rational arithmetic; null if it has none. */
fun LinearCase.exactOptimum(): Double? {
    fun unit(j: Int, value: Number): Plane =
        columns.indices.map { Fraction.of(if (it == j) 1.0 else 0.0) } + Fraction.of(value.toDouble())
    val (whole, real) = columns.indices.partition { columns[it].isInteger }
    val fixings = whole.fold(listOf(emptyList<Plane>())) { partial, j ->
        val values = columns[j].min.toInt()..columns[j].max.toInt()
        partial.flatMap { planes -> values.map { planes + listOf(unit(j, it)) } }
    }
    val sides = lines.flatMap { line ->
        setOf(line.min, line.max).filter(Double::isFinite).map { (line.weights + it).map(Fraction::of) }
    }
    val faces =
        subsets(sides + real.flatMap { listOf(unit(it, columns[it].min), unit(it, columns[it].max)) }, real.size)
    val values = fixings.flatMap { fixing -> faces.mapNotNull { meet(fixing + it) } }
        .filter(::allows)
        .map { point -> exactSum(columns.map { it.cost }, point) }
    return (if (maximizes) values.maxOrNull() else values.minOrNull())?.toDouble()
}

private fun LinearCase.allows(point: List<Fraction>): Boolean {
    fun Fraction.isIn(min: Double, max: Double) =
        (min.isInfinite() || this >= Fraction.of(min)) && (max.isInfinite() || this <= Fraction.of(max))
    return columns.indices.all { point[it].isIn(columns[it].min, columns[it].max) } &&
        lines.all { exactSum(it.weights, point).isIn(it.min, it.max) }
}

fun <T> subsets(items: List<T>, size: Int): List<List<T>> = when (size) {
    0 -> listOf(emptyList())

    else -> items.indices.flatMap { first ->
        subsets(items.drop(first + 1), size - 1).map { listOf(items[first]) + it }
    }
}

/** The one point on all of these planes, each of which ends in its right side. */
private fun meet(planes: List<Plane>): List<Fraction>? {
    val grid = planes.toMutableList()
    for (j in grid.indices) {
        val pivot = (j until grid.size).firstOrNull { grid[it][j].sign != 0 } ?: return null
        grid[j] = grid[pivot].also { grid[pivot] = grid[j] }
        for (i in grid.indices.filter { it != j && grid[it][j].sign != 0 }) {
            val factor = grid[i][j] / grid[j][j]
            grid[i] = grid[i].zip(grid[j]) { a, b -> a - factor * b }
        }
    }
    return grid.mapIndexed { j, plane -> plane.last() / plane[j] }
}
