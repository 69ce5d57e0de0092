package kerf.engine

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.shouldBe
import kerf.*
import kotlin.random.Random

/** Plants with a fixed charge, a capacity and a price for each unit, which together meet one demand. */
private class Production(seed: Int) {
    private val random = Random(seed)
    private val plants = 0 until 10
    private val capacity = plants.map { random.nextDouble(10.0, 100.0) }
    private val charge = plants.map { capacity[it] * random.nextDouble(2.0, 3.0) }
    private val price = plants.map { random.nextDouble(1.0, 2.0) }.sorted()
    private val demand = capacity.sum() * random.nextDouble(0.2, 0.8)

    fun model() = model {
        val open by binary(plants)
        val made by continuous(plants)
        constraints(plants) { made[it] le capacity[it] * open[it] }
        constraint(sum(made) ge demand)
        minimize(sum(plants) { charge[it] * open[it] + price[it] * made[it] })
    }

    fun leastCost() = (0 until (1 shl plants.count())).minOf { mask -> cost(plants.filter { mask shr it and 1 == 1 }) }

    private fun cost(cheapestFirst: List<Int>): Double {
        var left = demand
        val total = cheapestFirst.sumOf { plant ->
            val made = minOf(left, capacity[plant])
            left -= made
            charge[plant] + price[plant] * made
        }
        return if (left > 0) Double.POSITIVE_INFINITY else total
    }
}

class DefaultsSpec : StringSpec({
    "general cuts on rows of whole and real variables lose no optimum" {
        repeat(100) { seed ->
            val production = Production(seed)
            withClue(seed) { production.model().solve().objective shouldBe (production.leastCost() plusOrMinus 1e-6) }
        }
    }

    "the only solution survives when large rows pass through it or just beside it" {
        val rows = listOf(
            listOf(2080275, 5506221, 7853138) to 13359358,
            listOf(6969658, 8460815, -2098875) to 8460815,
            listOf(-4616234, -1906428, -5359729) to -6522663,
            listOf(9501789, 9662512, -2294244) to 19164300,
            listOf(-2087962, 3039321, -5286328) to 3039320,
            listOf(-5309560, 4031498, 4976281) to 4976281,
        )
        val solution = model {
            val x by binary(0..2)
            for ((weights, most) in rows) constraint(sum(0..2) { weights[it] * x[it] } le most)
            minimize(6 * x[0] - 3 * x[1] - 4 * x[2])
        }.solve()
        solution.status shouldBe Status.OPTIMAL
        solution.objective shouldBe 2.0
    }

    "a dive does not climb an unbounded variable for ever" {
        val solution = model {
            val x by integer()
            val y by integer()
            val spare by binary()
            constraint(10 * x - 10 * y + 9 * spare ge 1)
            constraint(10 * x - 10 * y le 9)
            minimize(spare)
        }.solve(nodeLimit = 50)
        solution.objective shouldBe 1.0
    }
})
