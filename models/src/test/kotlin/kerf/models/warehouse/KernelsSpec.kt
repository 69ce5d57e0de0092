package kerf.models.warehouse

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.nulls.shouldNotBeNull
import io.kotest.matchers.shouldBe
import kerf.*
import kotlin.random.Random

class KernelsSpec : FunSpec({
    test("the covering knapsack agrees with enumeration under any choices") {
        repeat(60) { seed ->
            val random = Random(seed)
            val network = Network(random.planeInstance(10, 3))
            val cover = Cover(network)
            repeat(5) {
                val value = DoubleArray(10) { network.coverage(it) * 100 + random.nextDouble(-20.0, 10.0) }
                val choice = Array(10) { Choice.entries[maxOf(0, random.nextInt(-4, 3))] }
                val best = (0 until 1024).map { set -> (0..9).filter { set shr it and 1 == 1 } }
                    .filter { open -> (0..9).all { choice[it] != if (it in open) Choice.CLOSED else Choice.OPEN } }
                    .filter { open -> open.sumOf { network.capacity[it] } >= network.demand.sum() }
                    .minOfOrNull { open -> open.sumOf { value[it] } }
                cover.price(value)
                withClue("seed $seed") { cover.solve(choice, 1e6) shouldBe ((best ?: 1e6) plusOrMinus 1e-9) }
            }
        }
    }

    test("a fractional flow from any prices costs what the strong LP does, and its duals prove it") {
        repeat(30) { seed ->
            val random = Random(seed)
            val instance = random.planeInstance(8, 10).apply { demand[0] = 0.0 }
            val network = Network(instance)
            val level = DoubleArray(8) { if (it == 0) 0.0 else minOf(1.0, random.nextDouble(0.6, 1.2)) }
            val lp = model {
                val x by continuous(level.indices, 0..9)
                constraints(0..9) { c -> sum(level.indices) { x[it, c] } eq 1 }
                constraints(level.indices, 0..9) { w, c -> x[w, c] le level[w] }
                constraints(level.indices) { w ->
                    sum(0..9) { instance.demand[it] * x[w, it] } le
                        minOf(instance.capacity[w], instance.demand.sum()) * level[w]
                }
                minimize(sum(x.keys) { (w, c) -> instance.useCost[w][c] * x[w, c] })
            }.solve().objective
            val price = DoubleArray(8) { random.nextDouble() * network.unitCost[1][it] }
            val flow = Transport(network) { false }.solve(level, price, null, Double.POSITIVE_INFINITY)
            val savings = Savings(network)
            val dual =
                savings.compute(flow.shouldNotBeNull().worth) - level.indices.sumOf { savings.saving[it] * level[it] }
            withClue("seed $seed") {
                flow.cost shouldBe (lp plusOrMinus 1e-8 * lp)
                dual shouldBe (lp plusOrMinus 1e-8 * lp)
            }
        }
    }

    test("the knapsacks save what a full sort does, however the worths have moved") {
        val random = Random(1)
        val network = Network(random.planeInstance(12, 30))
        val savings = Savings(network)
        repeat(100) { call ->
            // Long runs of low worths make the lists of near customers shrink again.
            val worth = DoubleArray(30) { random.nextDouble(if (call % 40 < 5) 300.0 else 60.0) }
            savings.compute(worth)
            for (w in 0 until 12) {
                var room = network.capacity[w].toDouble()
                val gains = worth.indices.map { worth[it] - network.cost[it][w] to network.demand[it] }
                val sorted = gains.filter { it.first > 0 }.sortedBy { (gain, demand) -> -gain / demand }
                val best = sorted.sumOf { (gain, demand) ->
                    gain *
                        minOf(1.0, room / demand).also { room -= it * demand }
                }
                savings.saving[w] shouldBe (best plusOrMinus 1e-9)
            }
        }
    }

    test("an exact flow ends when it is told to, and the best layout stays") {
        val network = Network(Random(1).planeInstance(400, 400, isAlike = true))
        val first = Layout.exact(network, BooleanArray(400) { true })
        val appraiser = Appraiser(network, first) { false }
        appraiser.exact(network.greedyCover()) { true } shouldBe null
        appraiser.best() shouldBe first
    }

    test("arcs of tiny capacity do not throttle the flow") {
        repeat(10) { seed ->
            val network = Network(Random(seed).planeInstance(60, 60, isAlike = true))
            val level = DoubleArray(60) { if (it % 3 == 0) 1.0 else 1e-9 }
            // It is asked whether to stop after every 256 paths.
            var polls = 0
            val flow = Transport(network) { ++polls > 40 }.solve(level, DoubleArray(60), null, Double.POSITIVE_INFINITY)
            withClue("seed $seed") { flow.shouldNotBeNull() }
        }
    }
})
