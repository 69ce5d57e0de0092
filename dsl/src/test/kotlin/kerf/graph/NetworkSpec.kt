package kerf.graph

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.ModelException

class NetworkSpec : FunSpec({
    val graph = Graph(3) {
        edge(0, 1, weight = 4)
        edge(0, 1, weight = 4)
        edge(1, 1)
        edge(2, 1, weight = -2.5)
    }

    test("a loop counts twice towards a degree, and parallel edges are distinct") {
        graph.edgesAt(1).map { it.index } shouldBe listOf(0, 1, 2, 2, 3)
        graph.edges.toSet().size shouldBe 4
        graph.edges.map { it.weight } shouldBe listOf(4.0, 4.0, 1.0, -2.5)
    }

    test("edges have a direction") {
        graph.edgesOutOf(1).map { it.index } shouldBe listOf(2)
        graph.edgesInto(1).map { it.index } shouldBe listOf(0, 1, 2, 3)
        graph.edgesInto(2).shouldBeEmpty()
    }

    test("a complete graph has each pair once") {
        Graph.complete(3) { a, b -> 10 * a + b }.edges.map { "$it ${it.weight}" } shouldBe
            listOf("0-1 1.0", "0-2 2.0", "1-2 12.0")
    }

    test("an empty graph has no cuts") {
        val empty = Graph(0) {}
        (empty.oddCuts { 0.0 } + empty.subtours { 0.0 } + empty.connectivityCuts { 0.0 }).shouldBeEmpty()
        empty.blossoms { 0.0 }.shouldBeEmpty()
    }

    test("a long even cycle at one half has no odd cut, and does not overflow the stack") {
        val size = 100_000
        Graph(size) { repeat(size) { edge(it, (it + 1) % size) } }.oddCuts { 0.5 }.shouldBeEmpty()
    }

    test("mistakes are named") {
        fun complaint(mistake: () -> Unit) = shouldThrow<ModelException>(mistake).message
        complaint { Graph(2) { edge(0, 2) } } shouldContain "0-2 ends at 2"
        complaint { Graph(-1) {} } shouldContain "-1 vertices"
        complaint { Network(listOf("a", "a"), listOf<String>()) { it to it } } shouldContain "a is listed twice"
        complaint { graph.edgesAt(7) } shouldContain "7 is not a vertex"
        complaint { graph.directedCuts(0, listOf(9)) { 1.0 } } shouldContain "9 is not a vertex"
        complaint { graph.connectivityCuts(demand = Double.NaN) { 1.0 } } shouldContain "demand is NaN"
        complaint { graph.oddCuts { Double.NaN } } shouldContain "0-1 has the value NaN"
        complaint { graph.subtours { it.weight } } shouldContain "2-1 has the value -2.5"
    }
})
