package kerf.notebook

import kotlin.math.PI
import kotlin.math.atan2
import kotlin.math.cos
import kotlin.math.hypot
import kotlin.math.sin

private const val SWEEPS = 100
private const val CORNER_STEPS = 16

/** A place in the plane, or a step between two. */
internal data class Spot(val x: Double, val y: Double) {
    val length: Double get() = hypot(x, y)

    operator fun plus(other: Spot) = Spot(x + other.x, y + other.y)

    operator fun minus(other: Spot) = Spot(x - other.x, y - other.y)

    operator fun times(factor: Double) = Spot(x * factor, y * factor)
}

internal fun spotOf(owner: Any?, position: Pair<Number, Number>): Spot {
    val spot = Spot(position.first.toDouble(), position.second.toDouble())
    require(spot.x.isFinite() && spot.y.isFinite()) { "The position of $owner is $position. Use finite numbers." }
    return spot
}

internal fun onCircle(step: Int, steps: Int) = (2 * PI * step / steps).let { Spot(cos(it), sin(it)) }

/** Places for vertices whose distances imitate those in the graph, by stress majorisation from a circle. */
internal fun layOut(size: Int, links: Collection<Pair<Int, Int>>): List<Spot> {
    val hops = hopsBetween(size, links)
    val spots = MutableList(size) { onCircle(it, size) }
    if (size < 2) return spots
    repeat(SWEEPS) {
        for (a in spots.indices) {
            var pull = Spot(0.0, 0.0)
            var weights = 0.0
            for (b in spots.indices) {
                val apart = spots[a] - spots[b]
                if (apart.length == 0.0) continue
                val weight = 1.0 / (hops[a][b] * hops[a][b])
                pull += (spots[b] + apart * (hops[a][b] / apart.length)) * weight
                weights += weight
            }
            spots[a] = pull * (1 / weights)
        }
    }
    return lyingFlat(spots).let { flat -> if (flat[0].x > 0) flat.map { it * -1.0 } else flat }
}

/** The edges on a shortest path for each pair. Components are set a little further apart than any such path. */
private fun hopsBetween(size: Int, links: Collection<Pair<Int, Int>>): List<IntArray> {
    val neighbours = (links + links.map { (a, b) -> b to a }).groupBy({ it.first }, { it.second })
    val hops = List(size) { source ->
        val row = IntArray(size) { if (it == source) 0 else -1 }
        val queue = ArrayDeque(listOf(source))
        while (queue.isNotEmpty()) {
            val near = queue.removeFirst()
            queue += neighbours[near].orEmpty().filter { row[it] < 0 }.onEach { row[it] = row[near] + 1 }
        }
        row
    }
    val beyond = 1 + (hops.maxOfOrNull { it.max() } ?: 0)
    return hops.map { row -> IntArray(size) { if (row[it] < 0) beyond else row[it] } }
}

/** Turns the spots so that their longest axis runs across the page. */
private fun lyingFlat(spots: List<Spot>): List<Spot> {
    val centre = spots.reduce(Spot::plus) * (1.0 / spots.size)
    val around = spots.map { it - centre }
    val angle = atan2(2 * around.sumOf { it.x * it.y }, around.sumOf { it.x * it.x - it.y * it.y }) / 2
    return around.map { Spot(it.x * cos(angle) + it.y * sin(angle), it.y * cos(angle) - it.x * sin(angle)) }
}

/** The corners of a rounded convex shape that keeps [margin] away from [spots]. */
internal fun outline(spots: List<Spot>, margin: Double): List<Spot> =
    hull(hull(spots).flatMap { spot -> List(CORNER_STEPS) { spot + onCircle(it, CORNER_STEPS) * margin } })

private fun hull(spots: List<Spot>): List<Spot> {
    val sorted = spots.distinct().sortedWith(compareBy({ it.x }, { it.y }))
    fun turnsLeft(a: Spot, b: Spot, c: Spot) = (b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x)
    fun half(order: List<Spot>) = buildList {
        for (spot in order) {
            while (size >= 2 && !turnsLeft(get(size - 2), get(size - 1), spot)) removeAt(size - 1)
            add(spot)
        }
    }.dropLast(1)
    return if (sorted.size <= 2) sorted else half(sorted) + half(sorted.asReversed())
}
