package kerf.models.matching

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.doubles.shouldBeLessThanOrEqual
import io.kotest.matchers.ints.shouldBeInRange
import io.kotest.matchers.longs.shouldBeLessThanOrEqual
import io.kotest.matchers.nulls.shouldNotBeNull
import io.kotest.matchers.shouldBe
import kerf.*
import kerf.graph.*
import java.time.Duration
import kotlin.random.Random

private class PlainMatching(graph: Graph) : Model() {
    val taken by binary(graph.edges)

    val degree by constraints(graph.vertices) { v -> sum(graph.edgesAt(v)) { taken[it] } eq 1 }

    val blossom by lazyConstraints(fractional = true) { point ->
        graph.oddCuts { point[taken[it]] }.map { cut -> sum(cut.edges) { taken[it] } ge 1 }
    }

    init {
        minimize(sum(graph.edges) { it.weight * taken[it] })
    }
}

private fun MatchingInstance.optimum(method: MatchingMethod): Long? {
    val result = Matchings.solve(this, method, SolveOptions())
    result.stop shouldBe Stop.PROVED
    result.status shouldBe if (result.answer == null) Status.INFEASIBLE else Status.OPTIMAL
    (result.reason == null) shouldBe (result.answer != null)
    val weight = result.answer?.let(::weigh) ?: return null
    result.objective shouldBe weight.toDouble()
    result.bound shouldBe weight.toDouble()
    return weight
}

private fun reasonFor(vertices: Int, edges: String) = Matchings.solve(
    graphOf(vertices, edges.split(" ").map { Link(it[0].digitToInt(), it[1].digitToInt(), 1) }),
).reason

class MatchingsSpec : FunSpec({
    for (method in MatchingMethod.entries - MatchingMethod.AUTO) {
        test("$method agrees with brute force on small graphs") {
            val feasible = (1..200).count { seed ->
                val graph = Random(seed).smallGraph()
                withClue("seed $seed") { graph.optimum(method).also { it shouldBe graph.bruteForce() } != null }
            }
            feasible shouldBeInRange 50..150
        }
    }

    val sizes = mapOf(MatchingMethod.AUTO to 500, MatchingMethod.EXACT to 200, MatchingMethod.COMPONENTS to 60)
    for ((method, vertices) in sizes) {
        test("$method agrees with Blossom V on $vertices vertices") {
            for (random in (1..3).map(::Random)) {
                val graphs = listOf(
                    random.planeGraph(vertices),
                    random.nestedGraph(vertices, noise = 1),
                    random.nestedGraph(vertices, noise = 20),
                    random.nestedGraph(vertices, noise = 5, scale = 1_000_000),
                )
                graphs.map { it.optimum(method) } shouldBe graphs.map { it.blossomV() }
            }
        }
    }

    test("the default method needs no branching") {
        Matchings.solve(Random(4).planeGraph(300)).statistics.nodes shouldBeLessThanOrEqual 1
    }

    test("the model needs no more than the stateless separator") {
        for (instance in (1..60).map { Random(it).smallGraph() }) {
            val graph = Graph(instance.vertices) {
                instance.weight.forEachIndexed { e, w -> edge(instance.from[e], instance.to[e], w) }
            }
            PlainMatching(graph).solve().takeIf { it.hasValues }?.objective shouldBe instance.bruteForce()?.toDouble()
        }
    }

    test("the model for export has the instance's own weights") {
        val graph = Random(5).nestedGraph(30, noise = 9)
        Matchings.model(graph, MatchingMethod.AUTO).solve().objective shouldBe graph.blossomV().toDouble()
    }

    test("a graph with no vertices has the empty matching") {
        graphOf(0, listOf()).optimum(MatchingMethod.AUTO) shouldBe 0
    }

    test("an infeasible graph says why") {
        reasonFor(3, "01 12") shouldBe "the number of vertices, 3, is odd"
        reasonFor(4, "01 13 22") shouldBe "vertex 2 is isolated: no edge joins it to another"
        reasonFor(8, "01 23 34 56 67") shouldBe "vertex 2 lies in an odd component, of 3 vertices"
        reasonFor(10, "01 04 07 12 23 13 45 56 46 78 89 79") shouldBe
            "removing vertex 0 leaves 3 odd components, and each needs a partner of its own"
        reasonFor(6, "02 03 04 05 12 13 14 15") shouldBe
            "removing 2 vertices (0, 1) leaves 4 odd components, and each needs a partner of its own"
    }

    test("a bound is whole, and rounding error never lifts it past the optimum") {
        listOf(835666.0000000002, 835665.25, -0.25, Double.NEGATIVE_INFINITY).map(Matchings::wholeBound) shouldBe
            listOf(835666.0, 835666.0, 0.0, Double.NEGATIVE_INFINITY)
    }

    test("a search that is stopped still has a matching and a true bound") {
        val graph = Random(6).nestedGraph(1000, noise = 20)
        val cancelled = Cancellation().apply { cancel() }
        val stops = mapOf(
            Stop.TIME_LIMIT to SolveOptions().withTimeLimit(Duration.ZERO),
            Stop.INTERRUPTED to SolveOptions().withCancellation(cancelled),
            Stop.NODE_LIMIT to SolveOptions().withNodeLimit(1),
        )
        for ((stop, options) in stops) {
            val result = Matchings.solve(graph, MatchingMethod.DEGREE, options)
            result.stop shouldBe stop
            result.status shouldBe Status.FEASIBLE
            graph.weigh(result.answer.shouldNotBeNull()).toDouble() shouldBe result.objective
            result.bound shouldBeLessThanOrEqual graph.blossomV().toDouble()
        }
    }
})
