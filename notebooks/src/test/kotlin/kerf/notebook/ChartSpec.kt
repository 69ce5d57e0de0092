package kerf.notebook

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.inspectors.forAll
import io.kotest.matchers.collections.shouldContain
import io.kotest.matchers.collections.shouldContainAll
import io.kotest.matchers.collections.shouldNotContain
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import kerf.*
import kerf.graph.*
import kerf.models.matching.Matching
import kerf.models.matching.MatchingInstance
import kerf.models.tsp.Tour
import kerf.models.tsp.TspInstance
import kerf.models.warehouse.WarehouseInstance
import kerf.models.warehouse.WarehousePlan

private val Chart.texts get() = parsed(svg).all("text").map { it.textContent.trim().replace("\u200B", "") }

/** The elements of a kind that are drawn in one of the [Ink] colours. */
private fun Chart.count(tag: String, colour: String): Int {
    val rgb = colour.drop(1).chunked(2).joinToString(",", "rgb(", ")") { it.toInt(16).toString() }
    return parsed(svg).all(tag).count { it.getAttribute("stroke") == rgb }
}

class ChartSpec : FunSpec({
    val triangles = Graph(6) {
        for (first in listOf(0, 3)) for (k in 0..2) edge(first + k, first + (k + 1) % 3)
        edge(2, 3)
    }
    val halves = { edge: Graph.Edge -> if (edge.index < 6) 0.5 else 0.0 }
    val sites = WarehouseInstance(
        doubleArrayOf(10.0, 99.0, 20.0),
        DoubleArray(3),
        doubleArrayOf(8.0, 4.0),
        Array(3) { DoubleArray(2) },
    )
    val shares = arrayOf(doubleArrayOf(1.0, 0.5), DoubleArray(2), doubleArrayOf(0.0, 0.5))
    val plan = WarehousePlan(intArrayOf(0, 2), shares, 7.0)

    test("a fractional point shows its values and its violated odd sets") {
        val chart = triangles.draw(cuts = triangles.oddCuts(value = halves), value = halves)
        chart.texts.sorted() shouldBe List(6) { "$it" } + List(6) { "½" }
        chart.count("line", Ink.ORANGE) shouldBe 6
        chart.count("line", Ink.BLUE) shouldBe 0
        Ink.sets.take(3).map { chart.count("path", it) } shouldBe listOf(1, 1, 0)
    }

    test("a matching and a tour have a solid line for each edge") {
        val path = MatchingInstance(4, intArrayOf(0, 1, 2), intArrayOf(1, 2, 3), longArrayOf(1, 1, 1))
        path.draw(Matching(intArrayOf(0, 2), 2)).count("line", Ink.BLUE) shouldBe 2
        val table = TspInstance.ofMatrix("", Array(5) { IntArray(5) })
        table.draw(Tour(intArrayOf(0, 2, 4, 1, 3), 0)).count("line", Ink.BLUE) shouldBe 5
    }

    test("a plan shows its loads and who serves whom") {
        sites.drawLoads(plan).texts shouldContainAll listOf("10 of 10", "2 of 20")
        with(sites.drawService(plan)) { count("rect", Ink.BLUE) to count("rect", Ink.ORANGE) } shouldBe (1 to 2)
        with(sites.drawMap(plan, { it to 0 }, { it to 1 })) {
            count("line", Ink.BLUE) to count("line", Ink.ORANGE)
        } shouldBe (1 to 2)
    }

    test("progress shows the bound and the best solution, on no background") {
        val chart = model { maximize(integer(max = 2.5)) }.solve().drawProgress()
        chart.texts shouldContainAll listOf("bound", "best solution", "seconds")
        parsed(chart.svg).all("rect").filter { it.getAttribute("fill-opacity") != "0.0" }
            .map { it.getAttribute("fill") } shouldNotContain "rgb(255,255,255)"
    }

    test("names stay text") {
        val network = Network(listOf(MARKUP, "b"), listOf(MARKUP to "b")) { it }
        listOf(
            network.draw(),
            triangles.draw(title = MARKUP),
            sites.drawLoads(plan) { MARKUP },
            sites.drawService(plan, title = MARKUP),
            sideBySide(network.draw(), network.draw()) as Chart,
        ).forAll {
            it.texts shouldContain MARKUP
            it.html shouldNotContain "<b>"
        }
    }

    test("charts in a row are one picture with distinct identifiers, the same each time") {
        fun row() = sideBySide(List(3) { triangles.draw(width = 400) }) as Chart
        val ids = parsed(row().svg).all("*").map { it.getAttribute("id") }.filter { it != "" }
        ids shouldBe ids.distinct()
        row().width shouldBe 816
        row().svg shouldBe row().svg
    }

    test("graphs with no vertex, one place, loops or parallel edges are drawn") {
        Graph(0) {}.draw().texts shouldBe emptyList()
        val tangle = Graph(2) { repeat(2) { edge(0, 1) }.also { edge(1, 1) } }
        tangle.draw { 0.5 }.count("line", Ink.BLUE) shouldBe 1
        tangle.draw(at = { 5 to 5 }, title = "one place") { 0.2 }.texts shouldContain "one place"
    }

    test("what cannot be drawn is refused with the reason") {
        mapOf<String, () -> Chart>(
            "The position of 0" to { triangles.draw(at = { Double.NaN to 0 }) },
            "has the value NaN" to { triangles.draw { Double.NaN } },
            "0 pixels wide" to { triangles.draw(width = 0) },
            "Give their positions" to { Graph(501) {}.draw() },
            "not a vertex here" to { Graph(1) {}.draw(cuts = triangles.oddCuts(value = halves)) },
            "not for 3 warehouses" to { sites.drawLoads(WarehousePlan(intArrayOf(), arrayOf(), 0.0)) },
        ).entries.forAll { (words, draw) ->
            shouldThrow<IllegalArgumentException> { draw() }.message shouldContain words
        }
    }
})
