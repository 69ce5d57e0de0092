package kerf.engine

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import kerf.*
import kotlin.random.Random

/** Trucks from a depot at 0, with a generator that gives one row at a time, so that the root takes many rounds. */
private class Deliveries(seed: Int) {
    private val random = Random(seed)
    private val stops = List(CUSTOMERS + 1) { random.nextDouble(100.0) to random.nextDouble(100.0) }
    private val demand = stops.map { random.nextInt(10, 50) }
    private val roads = stops.indices.flatMap { a -> (0 until a).map { b -> a to b } }

    /** A set of customers is a number whose bit c - 1 stands for customer c. */
    private val sets = 1 until (1 shl CUSTOMERS)

    private fun members(set: Int) = (1..CUSTOMERS).filter { set shr (it - 1) and 1 == 1 }

    private fun trucks(set: Int) = (members(set).sumOf { demand[it] } + CAPACITY - 1) / CAPACITY

    private fun way(a: Int, b: Int) =
        Math.round(Math.hypot(stops[a].first - stops[b].first, stops[a].second - stops[b].second))

    fun model(): Model = model {
        val use = integer(roads, max = { if (it.second == 0) 2 else 1 })
        constraints(1..CUSTOMERS) { c -> sum(roads.filter { c in it.toList() }) { use[it] } eq 2 }
        val limits = sets.map { set ->
            val inside = members(set)
            sum(roads.filter { inside.containsAll(it.toList()) }) { use[it] } to inside.size - trucks(set)
        }
        lazyConstraints(true, Int.MAX_VALUE, Int.MAX_VALUE) { point ->
            listOfNotNull(limits.find { (used, most) -> point[used] > most + 1e-6 }?.run { first le second })
        }
        minimize(sum(roads) { way(it.first, it.second) * use[it] })
    }

    fun leastCost(): Long {
        val least = LongArray(sets.last + 1)
        val trips = sets.filter { trucks(it) == 1 }.associateWith { trip(0, members(it)) }
        for (set in sets) least[set] = trips.filterKeys { it and set == it }.minOf { it.value + least[set - it.key] }
        return least.last()
    }

    private fun trip(from: Int, left: List<Int>): Long =
        left.minOfOrNull { way(from, it) + trip(it, left - it) } ?: way(from, 0)
}

private const val CUSTOMERS = 9
private const val CAPACITY = 100

class LongRootSpec : StringSpec({
    "a root that generators keep busy has a cautious solution meanwhile, and ends at the optimum" {
        val finders = List(12) { seed ->
            val case = Deliveries(seed)
            val solution = case.model().solve(SolveOptions().withSolver(kerf.Solver.GLPK))
            withClue(seed) {
                solution.status shouldBe Status.OPTIMAL
                solution.objective shouldBe case.leastCost().toDouble()
            }
            solution.statistics.solutions.first().finder
        }
        finders.count { it == "caution" } shouldBeGreaterThan finders.size / 2
    }
})
