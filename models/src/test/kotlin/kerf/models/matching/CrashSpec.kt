package kerf.models.matching

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeGreaterThanOrEqual
import io.kotest.matchers.longs.shouldBeLessThan
import io.kotest.matchers.nulls.shouldNotBeNull
import io.kotest.matchers.shouldBe
import kerf.*
import kotlin.random.Random

private fun MatchingInstance.fractionalOptimum() = model {
    val links = (0 until edges()).filter { from[it] != to[it] }
    val x by continuous(links)
    constraints(0 until vertices) { v -> sum(links.filter { from[it] == v || to[it] == v }) { x[it] } eq 1 }
    minimize(sum(links) { weight[it] * x[it] })
}.solve().takeIf { it.hasValues }?.objective

private fun ShrunkGraph.dualSum() = (0 until nodes()).sumOf(::dual)

class CrashSpec : FunSpec({
    val graphs = (1..150).map { Random(it).smallGraph() } + (1..10).map { Random(it).planeGraph(80) }

    test("the fractional matching's duals are optimal for the degree equations") {
        for ((k, instance) in graphs.withIndex()) {
            val graph = ShrunkGraph(instance)
            val best = instance.fractionalOptimum()
            withClue("graph $k") {
                FractionalMatching(graph).complete { false } shouldBe (best != null)
                if (best != null) graph.dualSum() shouldBe (best plusOrMinus 1e-3)
            }
        }
    }

    test("a crash has one basic for each node, and its duals and reduced weights make up the weights") {
        for ((k, instance) in graphs.withIndex()) {
            val crash = Crash.of(instance) { false }
            withClue("graph $k") { (crash == null) shouldBe (instance.fractionalOptimum() == null) }
            val graph = crash?.graph ?: continue
            val weights = DoubleArray(instance.edges(), graph::reducedWeight)
            withClue("graph $k") {
                crash.isBasic.count { it } + crash.isSlack.count { it } shouldBe graph.nodes()
                weights.min() shouldBeGreaterThanOrEqual 0.0
                weights.filterIndexed { e, _ -> crash.isBasic[e] }.toSet() shouldBe setOf(0.0)
                for (node in 0 until graph.nodes()) graph.arcs[node].forEach { weights[it / 2] += graph.dual(node) }
                for (e in weights.indices.filter { instance.from[it] != instance.to[it] }) {
                    weights[e] shouldBe instance.weight[e].toDouble()
                }
            }
        }
    }

    test("the LP opens a set that every perfect matching leaves three times") {
        val triangle = List(3) { Link(it, (it + 1) % 3, 1) }
        val hub = graphOf(
            12,
            triangle + triangle.flatMap { (v) ->
                triangle.map { (a, b) -> Link(3 + 3 * v + a, 3 + 3 * v + b, 1) } + Link(v, 3 + 3 * v, 100)
            },
        )
        Crash.of(hub) { false }.shouldNotBeNull()
        Matchings.solve(hub).answer?.weight shouldBe 303
    }

    test("a crash leaves the simplex method far fewer steps than there are vertices") {
        Matchings.solve(Random(1).nestedGraph(600, noise = 20)).statistics.iterations shouldBeLessThan 150
    }

    test("a crash ends when it is told to") {
        Crash.of(Random(1).planeGraph(80)) { true } shouldBe null
    }
})
