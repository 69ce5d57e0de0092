package kerf

import kotlin.math.pow
import kotlin.random.Random

/** A small all-integer problem as plain numbers, which can be solved by enumeration with no help from Kerf. */
class SmallProblem(val tops: List<Int>, val costs: List<Double>, val limits: List<Limit>, val maximizes: Boolean) {
    class Limit(val weights: List<Long>, val most: Long) {
        fun allows(point: List<Int>) = point.indices.sumOf { weights[it] * point[it] } <= most
    }

    fun points(): List<List<Int>> =
        tops.fold(listOf(emptyList())) { partial, top -> partial.flatMap { p -> (0..top).map { p + it } } }

    fun best(): Double? {
        val values = points().filter { p ->
            limits.all { it.allows(p) }
        }.map { p -> p.indices.sumOf { costs[it] * p[it] } }
        return if (maximizes) values.maxOrNull() else values.minOrNull()
    }

    /** The model, with the rows from [firstLazy] on given by a generator. */
    fun model(firstLazy: Int = limits.size, fractional: Boolean = false): Model = model("small") {
        val x by integer(tops.indices, max = { tops[it] })
        val relations = limits.map { row -> sum(tops.indices) { row.weights[it] * x[it] } le row.most }
        relations.take(firstLazy).forEach { constraint(it) }
        if (firstLazy < limits.size) lazyConstraints(fractional) { relations.drop(firstLazy) }
        val total = sum(tops.indices) { costs[it] * x[it] }
        if (maximizes) maximize(total) else minimize(total)
    }
}

/** Rows pass through or just beside a whole point, so that they are tight. [scale] multiplies the weights. */
fun smallProblem(seed: Int, scale: Long = 1, costDecades: Int = 0): SmallProblem {
    val random = Random(seed)
    val tops = List(random.nextInt(2, 8)) { random.nextInt(1, 4) }
    val rows = List(random.nextInt(1, 7)) {
        val weights = tops.map { random.nextLong(-6, 10) * scale + random.nextLong(scale.coerceAtMost(5)) }
        SmallProblem.Limit(
            weights,
            tops.indices.sumOf { weights[it] * random.nextInt(tops[it] + 1) } - random.nextInt(2),
        )
    }
    val costs = tops.map { random.nextInt(-9, 10) * 10.0.pow(random.nextInt(-costDecades, costDecades + 1)) }
    return SmallProblem(tops, costs, rows, random.nextBoolean())
}

/** A knapsack with many dimensions and correlated profits: easy to fill, and far too hard to prove. */
fun hardKnapsack(items: Int = 120, dimensions: Int = 25): Model = model("knapsack") {
    val random = Random(1)
    val take by binary(0 until items)
    val weights = List(dimensions) { List(items) { random.nextInt(1, 1000) } }
    constraints(weights.indices) { d -> sum(take.keys) { weights[d][it] * take[it] } le weights[d].sum() / 2 }
    maximize(sum(take.keys) { i -> (weights.sumOf { it[i] } / dimensions + random.nextDouble(100.0)) * take[i] })
}
