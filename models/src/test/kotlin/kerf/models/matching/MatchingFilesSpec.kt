package kerf.models.matching

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import kerf.format.InputException
import kerf.format.inEachLocale
import kerf.format.saved
import kerf.format.textOf
import kerf.format.typed
import kotlin.random.Random

private fun MatchingInput.lines() = with(instance) {
    listOf(listOf(vertices, edges())) + List(edges()) { listOf(from[it], to[it], weight[it].toInt()) }
}

private fun refusal(text: String) = shouldThrow<InputException> { MatchingReader.read(textOf(text)) }.message

class MatchingFilesSpec : StringSpec({
    "a graph reads the same in any form, in either format and under any locale" {
        val random = Random(1)
        inEachLocale {
            repeat(300) {
                val n = random.nextInt(1, 300)
                val edges = List(random.nextInt(1, 12)) { List(2) { random.nextInt(n) } + random.nextInt(-9, 1000) }
                val lines = listOf(listOf(n, edges.size)) + edges
                val dimacs = "c 1, 2\np edge $n ${edges.size}\n" +
                    edges.joinToString("\nc\n") { (a, b, w) -> "e ${a + 1} ${b + 1} $w" }
                for (form in listOf(random.typed(lines), random.typed(lines, keepLines = false), dimacs)) {
                    withClue(form) { MatchingReader.read(random.saved(form)).lines() shouldBe lines }
                }
            }
        }
    }

    "DIMACS edges with no weights weigh 1, however many there are" {
        val input = MatchingReader.read(textOf("p edge 2 3000\n" + "e 1 2\n".repeat(3000)))
        input.format shouldBe MatchingFormat.DIMACS
        input.lines() shouldBe listOf(listOf(2, 3000)) + List(3000) { listOf(0, 1, 1) }
    }

    "DIMACS's optional lines and comments of any shape may stand anywhere" {
        val lines = listOf("p edge 4 2", "e 1 2 5", "e 3 4 1.000")
        for (extra in listOf("c----", "cFILE: a; 1,5", "C 1 2", "n 1 7", "d 2 L2", "v 1 0,5 2,5", "x seed 3")) {
            for (place in 0..lines.size) {
                val form = (lines.take(place) + extra + lines.drop(place)).joinToString("\n")
                withClue(form) {
                    MatchingReader.read(textOf(form)).lines() shouldBe
                        listOf(listOf(4, 2), listOf(0, 1, 5), listOf(2, 3, 1))
                }
            }
        }
        refusal("p edge 2 1\nc---- note\ne 1 3") shouldContain "in:3:5"
    }

    "a list that is evidently 1-based is told so" {
        refusal("4 2\n1 2 5\n3 4 5") shouldContain "1-based"
        refusal("4 2\n0 2 5\n3 4 5") shouldNotContain "1-based"
    }

    "each fault is named at its place" {
        refusal("2 1\n0 7 1") shouldContain "in:2:3: expected a vertex from 0 to 1, found \"7\""
        refusal("2 1\n0 1 2.5") shouldContain "in:2:5: expected an edge's weight, found \"2.5\". It must be a whole"
        refusal("2 1\n0 1 1e10") shouldContain "a weight from -1e9 to 1e9"
        refusal("2 2\n0 1 1") shouldContain "in:2:6: expected edge 2 of 2, found the end of the input"
        refusal("2 1\n0 1 1\n0 1 1") shouldContain "in:3:1: expected the end of the input, found \"0\""
        refusal("2 2\n0 1\n0 1 1 1") shouldContain "in:2:1: expected a line with two vertices and a weight"
        refusal("2 10000000\n0 1 1") shouldContain "edge 2 of 10000000"
        refusal("2000000000 1\n0 1 1") shouldContain "from 0 to 10000000"
        refusal("2 2\n5 1\n5 1\n3 4\n1 1\n1 1") shouldContain "kerf warehouse"
        refusal("p edge 2 1\ne 0 1 1") shouldContain "in:2:3: expected a vertex from 1 to 2"
        refusal("p edge 2 2\ne 1 2 1\ne 1 2") shouldContain "Give every edge a weight"
        refusal("p sp 2 1\na 1 2 1") shouldContain "undirected"
    }

    "an answer is the weight, then the edges" {
        MatchingWriter.write(Matching(intArrayOf(3, 5), -10)) shouldBe "-10\n3 5\n"
    }

    "the checker weighs a perfect matching and names the first violation of any other answer" {
        val graph = MatchingReader.read(textOf("4 4\n0 1 1\n2 3 9\n1 2 3\n3 3 0")).instance
        fun check(answer: String) = MatchingChecker.check(graph, textOf(answer))
        check("10\n1 0").cost shouldBe 10.0
        check("10\n1 0").isValid shouldBe true
        check("9\n1 0").violation shouldContain "in:1:1: expected the weight of the listed edges, 10"
        check("4\n0 2").violation shouldContain "Edge 0 already covers vertex 1"
        check("1\n0").violation shouldContain "covers vertex 2"
        check("1\n0 3").violation shouldContain "loop"
        check("1\n4").violation shouldContain "from 0 to 3"
    }
})
