package kerf.models.warehouse

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeGreaterThan
import io.kotest.matchers.doubles.shouldBeLessThanOrEqual
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.nulls.shouldNotBeNull
import io.kotest.matchers.shouldBe
import kerf.*
import kotlin.random.Random

/** Capacities up to a tenth apart, and now and then a customer without demand. */
private fun Random.nearlyAlike(warehouses: Int, customers: Int) =
    planeInstance(warehouses, customers, isAlike = true).apply {
        if (nextBoolean()) capacity.indices.forEach { capacity[it] = Math.rint(capacity[it] * nextDouble(0.9, 1.0)) }
        if (nextBoolean()) demand[0] = 0.0
    }

class RegionsSpec : FunSpec({
    test("no regions and no multipliers take a row above the true cost of any layout") {
        repeat(20) { seed ->
            val random = Random(seed)
            val instance = random.nearlyAlike(6, 7)
            val network = Network(instance)
            val regions = Regions(network)
            val worth = DoubleArray(7 + Regions.SLOTS)
            for (c in 0 until 7) worth[c] = instance.useCost.minOf { it[c] } * random.nextDouble(1.0, 1.5)
            for (slot in listOf(0, 63, 64, Regions.SLOTS - 1)) {
                regions.set(slot, BooleanArray(7) { random.nextBoolean() }, BooleanArray(6) { random.nextInt(3) == 0 })
                worth[7 + slot] = random.nextDouble(100.0)
            }
            val savings = Savings(network, regions)
            val paid = savings.compute(worth)
            for (open in (1 until 64).map { set -> (0..5).filter { set shr it and 1 == 1 } }) {
                val cost = instance.bruteForce { it == open } ?: continue
                val bound = paid + open.sumOf { instance.openCost[it] - savings.saving[it] }
                withClue("seed $seed, $open") { bound shouldBeLessThanOrEqual cost * (1 + 1e-12) }
            }
        }
    }

    test("rounding cuts lift the bound past the strong LP's, and never past the optimum") {
        val lifted = (1..12).count { seed ->
            val instance = Random(seed).nearlyAlike(20, 30)
            val best = DirectWarehouses(instance).solve().objective
            val survey = Survey.thorough(instance)
            withClue("seed $seed") {
                survey.bound shouldBeLessThanOrEqual best * (1 + 1e-9)
                BendersWarehouses(instance).solve().objective shouldBe
                    (best plusOrMinus 1e-8 * best)
            }
            val relaxed = DirectWarehouses(instance).solveRelaxation().objective
            instance.capacity.distinct().size == 1 && survey.bound > relaxed + 0.5 * (best - relaxed) + 1e-6
        }
        lifted shouldBeGreaterThan 1
    }

    test("a search that takes up regions after a first tree ends where one with them from the start does") {
        val (instance, result) = generateSequence(1, Int::inc).take(10)
            .map { Random(it).planeInstance(50, 50, isAlike = true) }
            .map { it to Warehouses.solve(it, WarehouseMethod.BENDERS, SolveOptions()) }
            .first { (_, result) -> result.statistics.nodes > 100 }
        result.status shouldBe Status.OPTIMAL
        result.objective shouldBe (BendersWarehouses(instance).solve().objective plusOrMinus 1e-8 * result.objective)
        Warehouses.solve(instance, WarehouseMethod.BENDERS, SolveOptions().withNodeLimit(40)).stop shouldBe
            Stop.NODE_LIMIT
    }

    test("a dive from the first layout's worths finds a better one, at its true cost") {
        val instance = Random(1).planeInstance(30, 30, isAlike = true)
        val network = Network(instance)
        val first = Layout.exact(network, network.greedyCover())
        val appraiser = Appraiser(network, first) { false }
        Dive(appraiser, LocalSearch(appraiser), Regions(network)).from(first.shipment.worth, Choice.undecided(30))
        first.cost shouldBeGreaterThan instance.costOf(appraiser.best().plan(network).shouldNotBeNull())
    }
})
