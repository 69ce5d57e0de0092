package kerf.models.tsp

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.doubles.shouldBeLessThanOrEqual
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.longs.shouldBeLessThan
import io.kotest.matchers.longs.shouldBeLessThanOrEqual
import io.kotest.matchers.nulls.shouldNotBeNull
import io.kotest.matchers.shouldBe
import kerf.*
import java.time.Duration
import kotlin.random.Random

private fun Random.table(cities: Int): TspInstance {
    val range = listOf(0..1, -9..9, 1..1000, 999_999_900..1_000_000_000).random(this)
    val half = List(cities) { a -> List(a + 1) { range.random(this) } }
    val whole = Array(cities) { a -> IntArray(cities) { b -> half[maxOf(a, b)][minOf(a, b)] } }
    return TspInstance.ofMatrix("table", whole)
}

private fun Random.plane(cities: Int): TspInstance {
    val (x, y) = List(2) { DoubleArray(cities) { nextDouble(1000.0) } }
    return TspInstance.ofPoints("plane", Metric.EUC_2D, x, y)
}

private fun Random.small() = if (nextBoolean()) table(nextInt(3, 12)) else plane(nextInt(3, 12))

/** The length of a shortest tour, by Held and Karp's recurrence. */
private fun TspInstance.shortest(): Long {
    val n = cities()
    val path = Array(1 shl n) { LongArray(n) { Long.MAX_VALUE / 2 } }
    path[1][0] = 0
    for (set in 1 until (1 shl n) step 2) {
        for (last in (1 until n).filter { set shr it and 1 == 1 }) {
            path[set][last] = (0 until n).minOf { path[set - (1 shl last)][it] + distance(it, last) }
        }
    }
    return (1 until n).minOf { path.last()[it] + distance(it, 0) }
}

/** The length of an answer, which must be a tour. */
private fun TspInstance.measure(tour: Tour?): Long {
    val order = tour.shouldNotBeNull().cities.toList()
    order.sorted() shouldBe (0 until cities()).toList()
    tour.length shouldBe (order + order[0]).zipWithNext { a, b -> distance(a, b).toLong() }.sum()
    return tour.length
}

private fun TspInstance.inOrder() = Tour.through(this, IntArray(cities()) { it })

class ToursSpec : FunSpec({
    test("the tour is as short as dynamic programming finds") {
        for (seed in 1..80) {
            val instance = Random(seed).small()
            val result = Tours.solve(instance)
            withClue("seed $seed") {
                result.status shouldBe Status.OPTIMAL
                instance.measure(result.answer) shouldBe instance.shortest()
            }
        }
    }

    test("the formulation alone is as good, with no start and no edge ruled out") {
        for (seed in 1..60) {
            val instance = Random(seed).small()
            withClue("seed $seed") { Tours.model(instance).solve().objective shouldBe instance.shortest().toDouble() }
        }
    }

    test("elimination keeps a shortest tour when the known one is just longer") {
        var improved = 0
        for (seed in 1..12) {
            val instance = Random(seed).plane(45)
            val shortest = Tours.model(instance).solve().objective.toLong()
            val search = LocalSearch(instance) { false }
            val known = search.improve(instance.inOrder(), Neighbours.nearest(instance) { false }, 0)
            val tree = HeldKarp.ascend(instance, known.length) { false }.shouldNotBeNull()
            val candidates = Array(45) { a ->
                val costs = DoubleArray(45).also { tree.reducedCosts(a, it) }
                (a + 1 until 45).filter { tree.bound() + costs[it] <= shortest }.toIntArray()
            }
            val wide = CandidateModel(instance, known, candidates)
            val narrow = CandidateModel(instance, known, wide.survivors(wide.relax(SolveOptions()), shortest + 1e-6))
            Tour.through(instance, narrow.order(narrow.model.solve())).length shouldBe shortest
            Tours.solve(instance).objective shouldBe shortest.toDouble()
            if (known.length > shortest) improved++
        }
        improved shouldBeGreaterThan 1
    }

    test("local search never lengthens a tour, and more kicks shorten it") {
        val instance = Random(1).plane(200)
        val neighbours = Neighbours.nearest(instance) { false }
        val lengths = (0..400 step 100).map { kicks ->
            instance.measure(LocalSearch(instance) { false }.improve(instance.inOrder(), neighbours, kicks))
        }
        lengths shouldBe lengths.sortedDescending()
        lengths.last() shouldBeLessThan lengths.first()
    }

    test("the same input gives the same tour") {
        val instance = Random(2).table(30)
        Tours.solve(instance).answer?.cities shouldBe Tours.solve(instance).answer?.cities
    }

    test("a search that is stopped still has a tour and a true bound") {
        val instance = Random(3).plane(90)
        val shortest = Tours.solve(instance).objective
        val stops = mapOf(
            Stop.TIME_LIMIT to SolveOptions().withTimeLimit(Duration.ZERO),
            Stop.INTERRUPTED to SolveOptions().withCancellation(Cancellation().apply { cancel() }),
            Stop.NODE_LIMIT to SolveOptions().withNodeLimit(0),
            Stop.GAP to SolveOptions().withGap(0.1),
        )
        for ((stop, options) in stops) {
            val result = Tours.solve(instance, options)
            result.stop shouldBe stop
            result.status shouldBe Status.FEASIBLE
            shortest.toLong() shouldBeLessThanOrEqual instance.measure(result.answer)
            result.bound shouldBeLessThanOrEqual shortest
        }
    }

    test("a time limit ends the search of far more cities than can be solved") {
        val instance = Random(4).plane(20_000)
        val result = Tours.solve(instance, SolveOptions().withTimeLimit(Duration.ofMillis(200)))
        result.stop shouldBe Stop.TIME_LIMIT
        instance.measure(result.answer).toDouble() shouldBe result.objective
    }
})
