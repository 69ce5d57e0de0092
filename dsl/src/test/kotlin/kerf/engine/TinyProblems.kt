package kerf.engine

import kerf.UNLIMITED
import kerf.engine.problem.Problem
import kerf.engine.problem.Row
import kerf.engine.problem.Rows
import kotlin.math.abs
import kotlin.random.Random

private const val SLACK = 1e-7

/** A few integers and up to two real columns, under rows of the shapes that presolve and cuts look for. */
fun tinyProblem(seed: Int): Problem = with(Random(seed)) {
    val integers = nextInt(4, 7)
    val size = integers + nextInt(3)
    val upper = DoubleArray(size) {
        when {
            it >= integers -> nextInt(3, 20) + 0.0
            it == 0 -> nextInt(1, 4) + 0.0
            else -> 1.0
        }
    }
    val rows = rowsAround(DoubleArray(size) { nextInt(upper[it].toInt() + 1).toDouble() }, integers)
    val cost = DoubleArray(size) { nextInt(-9, 5).toDouble() }
    Problem(DoubleArray(size), upper, BooleanArray(size) { it < integers }, cost, 0.0, false, rows)
}

private fun Random.sign() = if (nextInt(3) == 0) -1 else 1

private fun Random.rowsAround(point: DoubleArray, integers: Int): Rows {
    val size = point.size
    fun through(columns: List<Int>, isEquation: Boolean, weight: (Int) -> Number): Row {
        val row = Row(columns.toIntArray(), DoubleArray(columns.size) { weight(columns[it]).toDouble() }, 0.0, 0.0)
        val side = row.activity(point)
        return if (isEquation) row.between(side, side) else row.between(-UNLIMITED, side + nextInt(7) / 2.0)
    }
    fun some(count: Int, from: IntRange) = from.shuffled(this).take(count)
    val rows = Rows()
    repeat(nextInt(2, 7)) {
        val row = when (nextInt(9)) {
            0, 1 -> through(some(2, 1 until integers), false) { 1 }.between(-UNLIMITED, 1.0)
            2 -> through(some(5, 0 until integers), false) { nextInt(3, 20) }
            3 -> through(listOf(1, 2, size - 1), false) { if (it == 1) -30 else 1 }
            4 -> through(some(nextInt(2, 4), 0 until size), true) { sign() * nextInt(1, 3) }
            5 -> through(some(3, 0 until integers), false) { sign() * 3 * nextInt(1, 4) }
            6 -> through(listOf(size - 1), false) { sign() * nextInt(1, 4) }
            else -> through(some(4, 0 until size), false) { sign() * nextInt(1, 30) / 4.0 }
        }
        rows.add(row)
        if (nextInt(8) == 0) {
            rows.add(Row(row.columns, row.values.map { -2 * it }.toDoubleArray(), -2 * row.upper + nextInt(2), 9.0))
        }
    }
    return rows
}

fun Problem.isSatisfiedBy(x: DoubleArray): Boolean = x.indices.all { j ->
    x[j] in lower[j] - SLACK..upper[j] + SLACK && (!integer[j] || abs(x[j] - Math.rint(x[j])) < SLACK)
} &&
    (0 until rows.count()).all { rows.activity(it, x) in rows.lower(it) - SLACK..rows.upper(it) + SLACK }

/** Each whole assignment with each vertex of what it leaves of the real columns, of which there are at most two. */
fun Problem.vertices(): List<DoubleArray> {
    val (whole, real) = (0 until columns()).partition { integer[it] }
    val assignments = whole.fold(listOf(DoubleArray(columns()))) { partial, j ->
        partial.flatMap { x -> (lower[j].toInt()..upper[j].toInt()).map { x.copyOf().apply { this[j] = 0.0 + it } } }
    }
    val limits =
        (0 until rows.count()).map(rows::row) +
            real.map { Row(intArrayOf(it), doubleArrayOf(1.0), lower[it], upper[it]) }
    val planes = limits.filter { row -> row.columns.any { it in real } }
        .flatMap { row -> setOf(row.lower, row.upper).filter(Double::isFinite).map { row.between(it, it) } }
    return subsets(planes, real.size).flatMap { face ->
        assignments.map { onFace(it, real, face) }
    }.filter(::isSatisfiedBy)
}

/** Cramer's rule. Parallel planes give no number, and so no point. */
private fun onFace(whole: DoubleArray, real: List<Int>, face: List<Row>): DoubleArray = whole.copyOf().also { x ->
    val a = face.map { row -> real.map { row.values.getOrElse(row.columns.indexOf(it)) { 0.0 } } }
    val b = face.map { it.upper - it.activity(whole) }
    if (real.size == 1) x[real[0]] = b[0] / a[0][0]
    if (real.size == 2) {
        val determinant = a[0][0] * a[1][1] - a[0][1] * a[1][0]
        x[real[0]] = (b[0] * a[1][1] - a[0][1] * b[1]) / determinant
        x[real[1]] = (a[0][0] * b[1] - b[0] * a[1][0]) / determinant
    }
}
