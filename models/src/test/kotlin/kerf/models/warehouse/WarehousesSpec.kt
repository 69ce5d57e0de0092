package kerf.models.warehouse

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeGreaterThanOrEqual
import io.kotest.matchers.doubles.shouldBeLessThanOrEqual
import io.kotest.matchers.ints.shouldBeInRange
import io.kotest.matchers.longs.shouldBeGreaterThan
import io.kotest.matchers.longs.shouldBeLessThanOrEqual
import io.kotest.matchers.nulls.shouldNotBeNull
import io.kotest.matchers.shouldBe
import kerf.*
import kerf.models.Deadline
import java.time.Duration
import kotlin.random.Random

private val SEEDS = Integer.getInteger("kerf.seeds", 150)

private fun near(value: Double) = value plusOrMinus 1e-8 * value

private fun WarehouseInstance.optimum(method: WarehouseMethod): Double? {
    val result = Warehouses.solve(this, method, SolveOptions())
    result.stop shouldBe Stop.PROVED
    result.status shouldBe if (result.answer == null) Status.INFEASIBLE else Status.OPTIMAL
    return result.answer?.let(::costOf)?.also { result.bound shouldBe near(it) }
}

private fun instance(capacity: List<Double>, demand: List<Double>) = WarehouseInstance(
    capacity.toDoubleArray(),
    DoubleArray(capacity.size) { it + 1.0 },
    demand.toDoubleArray(),
    Array(capacity.size) { DoubleArray(demand.size) { 1.0 } },
)

class WarehousesSpec : FunSpec({
    for (method in listOf(WarehouseMethod.DIRECT, WarehouseMethod.BENDERS)) {
        for (isWide in listOf(false, true)) {
            test("$method agrees with brute force ${if (isWide) "over nine decades" else "on zeros and ties"}") {
                val feasible = (1..SEEDS).count { seed ->
                    val instance = Random(seed).smallInstance(isWide)
                    val best = instance.bruteForce()
                    withClue("seed $seed") {
                        val found = instance.optimum(method)
                        if (best == null) found shouldBe null else found.shouldNotBeNull() shouldBe near(best)
                    }
                    best != null
                }
                feasible shouldBeInRange SEEDS / 3..SEEDS * 9 / 10
            }
        }

        test("$method decides a tie in total capacity by the last decimal") {
            instance(listOf(0.1, 0.2), listOf(0.3)).optimum(method) shouldBe 4.0
            instance(listOf(9999.99999, 1e4), listOf(5e3, 5e3)).optimum(method) shouldBe 4.0
            instance(listOf(0.0, 0.0), listOf(0.0, 0.0)).optimum(method) shouldBe 3.0
            Warehouses.solve(instance(listOf(0.1, 0.2), listOf(0.30001)), method, SolveOptions()).reason shouldBe
                "the total demand, 0.30001, exceeds the total capacity, 0.3"
        }

        test("$method has a plan and a true bound however soon it is stopped") {
            val instance = Random(3).planeInstance(14, 20)
            val best = instance.optimum(WarehouseMethod.DIRECT).shouldNotBeNull()
            val limits = listOf(0L, 1, 3).map(SolveOptions()::withNodeLimit) + listOf(
                SolveOptions().withTimeLimit(Duration.ZERO),
                SolveOptions().withCancellation(Cancellation().apply { cancel() }),
            ) + listOf(1e-3, 0.02, 0.3).map(SolveOptions()::withGap)
            for (options in limits) {
                val result = Warehouses.solve(instance, method, options)
                instance.costOf(result.answer.shouldNotBeNull()) shouldBeGreaterThanOrEqual best * (1 - 1e-9)
                result.bound shouldBeLessThanOrEqual best * (1 + 1e-9)
                if (result.status == Status.OPTIMAL) result.objective shouldBe near(best)
                if (options.gap > 0) result.gap() shouldBeLessThanOrEqual options.gap
            }
        }
    }

    test("the methods agree where the search must branch") {
        val nodes = (1..SEEDS / 10).sumOf { seed ->
            val instance = Random(seed).planeInstance(18, 24, isAlike = seed % 2 == 0)
            // The bare model shares no kernel with the other method.
            val best = DirectWarehouses(instance).solve().objective
            withClue("seed $seed") { instance.optimum(WarehouseMethod.BENDERS).shouldNotBeNull() shouldBe near(best) }
            Warehouses.solve(instance, WarehouseMethod.BENDERS, SolveOptions()).statistics.nodes
        }
        nodes shouldBeGreaterThan SEEDS / 5L
    }

    test("the Benders model finds the optimum when constraints rule out its start") {
        // At seed 151, GLPK's primal method calls the warm LP infeasible.
        for (seed in (1..SEEDS / 15) + 151) {
            val instance = Random(seed).planeInstance(7, 6)
            val model = BendersWarehouses(instance)
            val banned = model.solve().chosen(model.open).first()
            model.constraint(model.open[banned] eq 0)
            val best = instance.bruteForce { banned !in it }.shouldNotBeNull()
            withClue("seed $seed") { model.solve().objective shouldBe near(best) }
        }
    }

    test("the Benders model does not prune by its own objective when given another") {
        for (seed in 1..5) {
            val instance = Random(seed).planeInstance(10, 12)
            val cheap =
                WarehouseInstance(instance.capacity, DoubleArray(10) { 40.0 }, instance.demand, instance.useCost)
            val model = BendersWarehouses(instance).apply { minimize(40 * sum(open) + useCost) }
            model.solve().objective shouldBe near(DirectWarehouses(cheap).solve().objective)
        }
    }

    test("a search that is stopped short of a proof has closed a coarse gap first") {
        val instance = Random(2).planeInstance(60, 60)
        val coarse = Warehouses.solve(instance, WarehouseMethod.BENDERS, SolveOptions().withGap(1e-3)).statistics.nodes
        val stopped = Warehouses.solve(instance, WarehouseMethod.BENDERS, SolveOptions().withNodeLimit(coarse + 1))
        coarse shouldBeGreaterThan 10
        stopped.statistics.nodes shouldBeLessThanOrEqual coarse + 1
        stopped.gap() shouldBeLessThanOrEqual 1e-3
    }

    test("progress runs on through the stages") {
        val seen = ArrayList<Progress>()
        val proof = Proof(Survey(Network(Random(2).planeInstance(60, 60)), 0.0) { false })
        val model = BendersWarehouses(Random(2).planeInstance(60, 60))
        val deadline = Deadline(SolveOptions().withProgress { seen += it })
        val first = model.solve(proof.next(deadline).withGap(1e-3))
        proof.add(first, model.open)
        val moment = first.history.first()
        proof.next(deadline).progress.shouldNotBeNull().onProgress(moment)
        seen.last().nodes shouldBe first.statistics.nodes + moment.nodes
        seen.last().bound shouldBeGreaterThanOrEqual first.bound
        seen.last().seconds shouldBeGreaterThanOrEqual first.statistics.seconds + moment.seconds
    }

    test("the default method depends on the data") {
        Warehouses.solve(Random(1).planeInstance(20, 4, isAlike = true)).method shouldBe "direct"
        Warehouses.solve(Random(1).planeInstance(20, 4)).method shouldBe "benders"
        Warehouses.solve(Random(1).planeInstance(8, 20, isAlike = true)).method shouldBe "benders"
    }

    test("the same input gives the same plan") {
        val instance = Random(1).planeInstance(40, 40, isAlike = true)
        val runs = List(2) { Warehouses.solve(instance, WarehouseMethod.AUTO, SolveOptions().withNodeLimit(200)) }
        runs[0].statistics.nodes shouldBe runs[1].statistics.nodes
        runs[0].answer?.share?.map { it.toList() } shouldBe runs[1].answer.shouldNotBeNull().share.map { it.toList() }
    }
})
