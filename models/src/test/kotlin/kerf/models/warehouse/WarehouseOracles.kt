package kerf.models.warehouse

import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeGreaterThanOrEqual
import io.kotest.matchers.doubles.shouldBeLessThanOrEqual
import io.kotest.matchers.shouldBe
import java.math.BigDecimal
import java.math.MathContext
import kotlin.math.hypot
import kotlin.math.pow
import kotlin.math.sqrt
import kotlin.random.Random

private const val PER_UNIT = 100_000.0

private fun Double.units() = Math.round(this * PER_UNIT)

private fun Double.rounded() = units() / PER_UNIT

/** Up to six of each, rich in zeros and ties. Every fourth has just enough capacity, or one unit less. */
internal fun Random.smallInstance(isWide: Boolean = false): WarehouseInstance {
    fun number(top: Int) = when {
        nextInt(5) == 0 -> 0.0
        isWide -> 10.0.pow(nextDouble(-5.0, 4.0)).rounded()
        else -> nextInt(top) / 10.0
    }
    val demand = DoubleArray(nextInt(1, 7)) { number(8) }
    val capacity = DoubleArray(nextInt(1, 7)) { number(16) }
    val rest = demand.sumOf { it.units() } - capacity.drop(1).sumOf { it.units() } - nextInt(2)
    if (nextInt(4) == 0 && rest >= 0) capacity[0] = rest / PER_UNIT
    val useCost = Array(capacity.size) { DoubleArray(demand.size) { number(9) } }
    return WarehouseInstance(capacity, DoubleArray(capacity.size) { number(12) }, demand, useCost)
}

/** Points in a square. Opening costs grow with size, which makes the search branch. */
internal fun Random.planeInstance(warehouses: Int, customers: Int, isAlike: Boolean = false): WarehouseInstance {
    val demand = DoubleArray(customers) { nextDouble(5.0, 35.0).rounded() }
    val size = List(warehouses) { if (isAlike) 50.0 else nextDouble(10.0, 160.0) }
    val places = List(warehouses + customers) { nextDouble() to nextDouble() }
    return WarehouseInstance(
        size.map { (it * 3.3 * demand.sum() / size.sum()).rounded() }.toDoubleArray(),
        size.map { if (isAlike) 100.0 else nextDouble(30.0) + 30 * sqrt(it) }.toDoubleArray(),
        demand,
        Array(warehouses) { w ->
            val (x, y) = places[customers + w]
            DoubleArray(customers) { 10 * demand[it] * hypot(x - places[it].first, y - places[it].second) }
        },
    )
}

/** The least cost over every set of warehouses that [allows] accepts, or null if none can serve. */
internal fun WarehouseInstance.bruteForce(allows: (List<Int>) -> Boolean = { true }): Double? =
    (1 until (1 shl warehouses()))
        .map { set -> capacity.indices.filter { set shr it and 1 == 1 } }
        .filter { open -> allows(open) && open.sumOf { capacity[it].units() } >= demand.sumOf { it.units() } }
        .minOfOrNull { open ->
            val weightless = demand.indices.filter { demand[it] == 0.0 }.sumOf { c -> open.minOf { useCost[it][c] } }
            open.sumOf { openCost[it] } + weightless + flowCost(open)
        }

private class Arc(val from: Int, val to: Int, var room: Long, val cost: BigDecimal)

/** Augments along Bellman and Ford's shortest paths, whose lengths are summed without rounding. */
private fun WarehouseInstance.flowCost(open: List<Int>): Double {
    val arcs = ArrayList<Arc>()
    fun link(from: Int, to: Int, room: Long, cost: BigDecimal = BigDecimal.ZERO) {
        arcs += listOf(Arc(from, to, room, cost), Arc(to, from, 0, -cost))
    }
    for (w in open) link(-1, w, capacity[w].units())
    for (c in demand.indices.filter { demand[it] > 0 }) {
        val units = demand[c].units()
        link(warehouses() + c, -2, units)
        for (w in open) {
            link(
                w,
                warehouses() + c,
                units,
                BigDecimal(useCost[w][c]).divide(BigDecimal(units), MathContext.DECIMAL128),
            )
        }
    }
    var total = BigDecimal.ZERO
    for (path in generateSequence { shortestPath(arcs) }) {
        val amount = path.minOf { arcs[it].room }
        for (a in path) {
            arcs[a].room -= amount
            arcs[a xor 1].room += amount
            total += arcs[a].cost * BigDecimal(amount)
        }
    }
    return total.toDouble()
}

private fun shortestPath(arcs: List<Arc>): List<Int>? {
    val best = hashMapOf(-1 to (BigDecimal.ZERO to emptyList<Int>()))
    fun shortens(a: Int): Boolean {
        val arc = arcs[a]
        val (length, path) = best[arc.from] ?: return false
        val isShorter = arc.room > 0 && best[arc.to]?.let { length + arc.cost < it.first } != false
        if (isShorter) best[arc.to] = length + arc.cost to path + a
        return isShorter
    }
    do {
        val changes = arcs.indices.count(::shortens)
    } while (changes > 0)
    return best[-2]?.second
}

/** Checks a plan by the task's rules, and returns its cost. */
internal fun WarehouseInstance.costOf(plan: WarehousePlan): Double {
    plan.open.toList() shouldBe plan.open.distinct().sorted()
    for (c in demand.indices) plan.open.sumOf { plan.share[it][c] } shouldBe (1.0 plusOrMinus 1e-12)
    for (w in capacity.indices) {
        plan.share[w].min() shouldBeGreaterThanOrEqual 0.0
        demand.indices.sumOf { demand[it] * plan.share[w][it] } shouldBeLessThanOrEqual capacity[w] * (1 + 1e-12)
        if (w !in plan.open) plan.share[w].max() shouldBe 0.0
    }
    val cost = plan.open.sumOf { w -> openCost[w] + demand.indices.sumOf { useCost[w][it] * plan.share[w][it] } }
    plan.cost shouldBe (cost plusOrMinus 1e-12 * cost)
    return cost
}
