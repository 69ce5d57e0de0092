package kerf.engine.benders

import kerf.LinearCase
import kerf.LinearCase.Column
import kerf.LinearCase.Line
import kerf.UNLIMITED
import kotlin.math.abs
import kotlin.random.Random

/** A random model of a few master columns and some small blocks. Its numbers are whole, so ties and kinks abound. */
class TwoStage(seed: Int, ties: Int = 0, blocks: IntRange = 1..5) {
    private val random = Random(seed)

    /** The chance that a bound is missing, and that a row misses the point which all the others pass through. */
    private val openness = listOf(0.0, 0.2, 0.5).random(random)
    private val misfit = listOf(0.0, 0.0, 0.1).random(random)

    private val master = List(random.nextInt(if (ties > 0) 0 else 1, 4)) { whole() } + List(ties) { real() }
    private val widths = List(blocks.random(random)) { random.nextInt(1, 4) }
    private val starts = widths.runningFold(master.size, Int::plus)
    private val columns = master + List(widths.sum()) { real() }
    private val inside = columns.map { random.nextInt(-3, 4).toDouble().coerceIn(it.min, it.max) }
    private val ownLines = List(random.nextInt(2)) { line(IntRange.EMPTY) }
    private val blockLines = widths.indices.map { b -> List(random.nextInt(5)) { line(places(b)) } }

    val masterSize = master.size
    val case = LinearCase(columns, blockLines.flatten() + ownLines, random.nextBoolean())

    /** The lines from here on have only the master's columns. */
    val firstOwnLine = case.lines.size - ownLines.size

    private fun places(block: Int) = starts[block] until starts[block + 1]

    private fun cost() = random.nextInt(-4, 5).toDouble()

    private fun whole() = Column(-random.nextInt(2).toDouble(), random.nextInt(1, 3).toDouble(), cost(), true)

    private fun real() = Column(
        if (random.nextDouble() < openness) -UNLIMITED else -random.nextInt(3).toDouble(),
        if (random.nextDouble() < openness) UNLIMITED else random.nextInt(6).toDouble(),
        cost(),
    )

    private fun line(block: IntRange): Line {
        val weights = columns.indices.map {
            if ((it < master.size || it in block) && random.nextInt(4) > 0) random.nextInt(-3, 4).toDouble() else 0.0
        }
        val middle = dot(weights, inside) + if (random.nextDouble() < misfit) random.nextInt(-9, 10) else 0
        return when (random.nextInt(6)) {
            0 -> Line(weights, middle, middle)
            1 -> Line(weights, middle - random.nextInt(4), middle + random.nextInt(4))
            2, 3 -> Line(weights, middle - random.nextInt(4), UNLIMITED)
            else -> Line(weights, -UNLIMITED, middle + random.nextInt(4))
        }
    }

    /** The optimum of a model without ties, from every master point and every vertex; null if there is no solution. */
    fun enumerated(): Double? {
        val near = bestWithin(FAR) ?: return null
        val sign = if (case.maximizes) -1 else 1
        return sign * if (checkNotNull(bestWithin(2 * FAR)) < near - 1) -UNLIMITED else near
    }

    private fun bestWithin(reach: Double): Double? {
        val costs = columns.map { if (case.maximizes) -it.cost else it.cost }
        return master.fold(listOf(emptyList<Double>())) { points, column ->
            points.flatMap { p -> (column.min.toInt()..column.max.toInt()).map { p + it.toDouble() } }
        }.filter { y -> ownLines.all { dot(it.weights, y) in it.min..it.max } }.minOfOrNull { y ->
            dot(costs, y) + widths.indices.sumOf { b ->
                vertices(halfSpaces(b, y, reach), widths[b]).minOfOrNull { dot(costs.slice(places(b)), it) }
                    ?: UNLIMITED
            }
        }?.takeIf { it < UNLIMITED }
    }

    /** Each is the weights on a block's columns, and then the most that their sum may be. */
    private fun halfSpaces(block: Int, y: List<Double>, reach: Double): List<List<Double>> {
        val bounds = places(block).map { j ->
            val unit = columns.indices.map { if (it == j) 1.0 else 0.0 }
            Line(unit, maxOf(columns[j].min, -reach), minOf(columns[j].max, reach))
        }
        return (blockLines[block] + bounds).flatMap { line ->
            val own = line.weights.slice(places(block))
            val used = dot(line.weights, y)
            listOf(own + (line.max - used), own.map { -it } + (used - line.min))
        }.filter { it.last() < UNLIMITED }
    }
}

private const val FAR = 1e5

private fun dot(weights: List<Double>, x: List<Double>) = x.indices.sumOf { weights[it] * x[it] }

private fun vertices(halfSpaces: List<List<Double>>, width: Int): List<List<Double>> =
    subsets(halfSpaces, width).mapNotNull { tight ->
        val whole = determinant(tight.map { it.take(width) })
        List(width) { k -> determinant(tight.map { row -> List(width) { row[if (it == k) width else it] } }) / whole }
            .takeIf { x -> abs(whole) > 0.5 && halfSpaces.all { dot(it, x) <= it.last() + 1e-7 } }
    }

private fun <T> subsets(items: List<T>, size: Int): List<List<T>> = when (size) {
    0 -> listOf(emptyList())
    else -> items.indices.flatMap { k -> subsets(items.drop(k + 1), size - 1).map { it + items[k] } }
}

private fun determinant(matrix: List<List<Double>>): Double = when (matrix.size) {
    1 -> matrix[0][0]

    else -> matrix.indices.sumOf { k ->
        (1 - k % 2 * 2) * matrix[k][0] * determinant(matrix.filterIndexed { i, _ -> i != k }.map { it.drop(1) })
    }
}
