package kerf.docs

import kotlin.math.abs

const val NO_WAY = Double.POSITIVE_INFINITY

fun <T> subsets(items: List<T>): List<List<T>> =
    items.fold(listOf(emptyList())) { sets, item -> sets + sets.map { it + item } }

fun choices(tops: List<Int>): List<List<Int>> =
    tops.fold(listOf(emptyList())) { heads, top -> heads.flatMap { head -> (0..top).map { head + it } } }

/**
 * The least cost of columns, in any amounts, that cover two needs. A column is its cost and its two positive contents.
 * Some cheapest mix has only one column, or two that meet both needs exactly.
 */
fun cheapestCover(columns: List<List<Double>>, first: Double, second: Double): Double =
    columns.minOf { (cost, a, b) ->
        val alone = cost * maxOf(first / a, second / b)
        val mixes = columns.map { (otherCost, c, d) ->
            val determinant = a * d - b * c
            val amount = (first * d - second * c) / determinant
            val otherAmount = (second * a - first * b) / determinant
            val isMix = abs(determinant) > 1e-9 && amount >= 0 && otherAmount >= 0
            if (isMix) cost * amount + otherCost * otherAmount else NO_WAY
        }
        minOf(alone, mixes.min())
    }

/** A lane is its two towns, its cost and its capacity. Some cheapest flow is whole. */
fun cheapestFlow(stock: List<Int>, lanes: List<List<Int>>): Double = choices(lanes.map { it[3] }).minOf { flow ->
    val left = stock.toIntArray()
    for ((lane, amount) in lanes.zip(flow)) {
        left[lane[0]] -= amount
        left[lane[1]] += amount
    }
    if (left.min() < 0) NO_WAY else lanes.indices.sumOf { lanes[it][2] * flow[it] }.toDouble()
}

/** Every way to fill in the dots of 81 cells. */
fun completions(cells: String): List<String> {
    fun isPeer(a: Int, b: Int) = a / 9 == b / 9 || a % 9 == b % 9 || (a / 27 == b / 27 && a % 9 / 3 == b % 9 / 3)
    fun options(cell: Int) = ('1'..'9') - cells.filterIndexed { other, _ -> isPeer(cell, other) }.toSet()
    val cell = cells.indices.filter { cells[it] == '.' }.minByOrNull { options(it).size } ?: return listOf(cells)
    return options(cell).flatMap { completions(cells.replaceRange(cell, cell + 1, "$it")) }
}

/** Tries every order of starting the steps, each a machine and a time, as early as they can be. */
fun soonestEnd(jobs: List<List<List<Int>>>, jobFree: List<Int>, machineFree: Map<Int, Int>): Int =
    jobs.indices.filter { jobs[it].isNotEmpty() }.minOfOrNull { job ->
        val (machine, minutes) = jobs[job].first()
        val end = maxOf(jobFree[job], machineFree[machine] ?: 0) + minutes
        soonestEnd(
            jobs.mapIndexed { other, steps -> if (other == job) steps.drop(1) else steps },
            jobFree.mapIndexed { other, free -> if (other == job) end else free },
            machineFree + (machine to end),
        )
    } ?: jobFree.max()

/** The fewest rolls, in fractions, for two widths: a cover by every pattern. */
fun fewestRollsRelaxed(roll: Int, widths: List<Int>, orders: List<Int>): Double {
    val patterns = choices(widths.map { roll / it }).filter { (a, b) -> a * widths[0] + b * widths[1] <= roll }
    val columns = patterns.map { (a, b) -> listOf(1.0, a.toDouble(), b.toDouble()) }
    return cheapestCover(columns, orders[0].toDouble(), orders[1].toDouble())
}

/** The least spanning tree, by Prim's method, of the terminals and the best set of other vertices. */
fun lightestSteinerTree(weights: List<List<Int>>, terminals: List<Int>): Int =
    subsets(weights.indices - terminals.toSet()).minOf { others ->
        val inside = mutableListOf(terminals.first())
        val outside = (terminals.drop(1) + others).toMutableList()
        fun distance(vertex: Int) = inside.minOf { weights[minOf(it, vertex)][maxOf(it, vertex)] }
        List(outside.size) {
            val nearest = outside.minBy(::distance)
            distance(nearest).also {
                inside += nearest
                outside -= nearest
            }
        }.sum()
    }

/** Tries every next stop, be it a customer or the depot. An edge's length is the entry above the diagonal. */
fun shortestRoutes(lengths: List<List<Int>>, demand: List<Int>, capacity: Int): Int {
    val known = HashMap<Triple<Int, Int, Set<Int>>, Int>()
    fun rest(at: Int, room: Int, left: Set<Int>): Int = known.getOrPut(Triple(at, room, left)) {
        val onward = left.filter { demand[it] <= room }
            .map { lengths[minOf(at, it)][maxOf(at, it)] + rest(it, room - demand[it], left - it) }
        (if (at == 0) onward else onward + (lengths[0][at] + rest(0, capacity, left))).minOrNull() ?: 0
    }
    return rest(0, capacity, (1 until demand.size).toSet())
}
