package kerf.models.tsp

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.ints.shouldBeInRange
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldStartWith
import kerf.format.InputException
import kerf.format.inEachLocale
import kerf.format.mutated
import kerf.format.saved
import kerf.format.textOf
import kotlin.random.Random

private fun points(type: String, lines: String = "1 0 0\n2 3.5 4\n3 0 10.2\n") =
    "NAME : three\nTYPE : TSP\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : $type\nNODE_COORD_SECTION\n${lines}EOF\n"

private fun table(layout: String, numbers: String) =
    "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: $layout\nEDGE_WEIGHT_SECTION\n$numbers\n"

private fun TspInstance.distances() = (0 until cities()).flatMap { a -> (a + 1 until cities()).map { distance(a, it) } }

private fun distancesIn(content: String) = TspReader.read(textOf(content)).distances()

class TspFilesSpec : FunSpec({
    test("each metric rounds in its own way") {
        distancesIn(points("EUC_2D")) shouldBe listOf(5, 10, 7)
        distancesIn(points("CEIL_2D")) shouldBe listOf(6, 11, 8)
        distancesIn(points("ATT")) shouldBe listOf(2, 4, 3)
        // A degree of a great circle is 111.3 km, and 0.30 is half of one.
        distancesIn(points("GEO", "1 0 0\n2 0 -0.30\n3 90 0\n")) shouldBe listOf(56, 10020, 10020)
    }

    test("a comment may stand anywhere, and says nothing about how the numbers are written") {
        for (cities in listOf("1 0 0\n2 3.500 4\n3 0 10.200\n", "1 0 0\n2 3,5 4\n3 0 10,2\n")) {
            val lines = points("EUC_2D", cities).lines()
            for (comment in listOf("COMMENT: 1,5 km", "comment : a; b", "COMMENT by Ann, v 1.5")) {
                for (place in lines.indices) {
                    val form = (lines.take(place) + comment + lines.drop(place)).joinToString("\n")
                    withClue(form) { distancesIn(form) shouldBe listOf(5, 10, 7) }
                }
            }
        }
    }

    test("every layout of a table reads the same") {
        mapOf(
            "FULL_MATRIX" to "0 12 13 14 12 0 23 24 13 23 9e99 34 14 24 34 0",
            "UPPER_ROW" to "12 13 14 23 24 34",
            "LOWER_COL" to "12 13 14 23 24 34",
            "LOWER_ROW" to "12 13 23 14 24 34",
            "UPPER_COL" to "12 13 23 14 24 34",
            "UPPER_DIAG_ROW" to "0 12 13 14 0 23 24 0 34 0",
            "LOWER_DIAG_COL" to "0 12 13 14 0 23 24 0 34 0",
            "LOWER_DIAG_ROW" to "0 12 0 13 23 0 14 24 34 0",
            "UPPER_DIAG_COL" to "0 12 0 13 23 0 14 24 34 0",
        ).forEach { (layout, numbers) -> distancesIn(table(layout, numbers)) shouldBe listOf(12, 13, 14, 23, 24, 34) }
    }

    test("a file reads the same however it is typed and saved") {
        val random = Random(1)
        inEachLocale {
            repeat(100) {
                val blank = listOf(" ", "\t", "\u00a0", ";").random(random)
                val colon = listOf(": ", " : ", ":", blank).random(random)
                val header = listOf(
                    "COMMENT" to "Города, 1,5 # x",
                    "Type" to "tsp (A. N.)",
                    "DIMENSION" to "3.0",
                    "EDGE_WEIGHT_TYPE" to "EUC_2D",
                )
                val lines = listOf("1 0 0", "2 3.5 +4", "3 0e0 10.2").shuffled(random)
                    .joinToString(listOf("\n", "\n\n", blank).random(random)) { it.replace(" ", blank) }
                val content = listOf("", "Three towns\n").random(random) +
                    header.shuffled(random).joinToString("") { (key, value) -> "$key$colon$value\n" } +
                    "NODE_COORD_SECTION" + listOf("", ":", " :").random(random) + "\n" +
                    lines.replace('.', ".,".random(random)) + listOf("", "\nEOF", "\n EOF\n\n").random(random)
                withClue(content) { TspReader.read(random.saved(content)).distances() shouldBe listOf(5, 10, 7) }
            }
        }
    }

    test("a refusal has its place and its cause") {
        listOf(
            Triple(points("EUC_3D"), "in:4:1", "EUC_3D"),
            Triple(points("GEO").replace(": TSP", ": ATSP"), "in:2:1", "only the symmetric"),
            Triple(points("GEO").replace(": 3", ": 2000000000"), "in:3:1", "from 3 to 100000"),
            Triple(points("GEO", "1 0 0\n2 1 1\n"), "in:8:1", "2 are listed"),
            Triple(points("GEO", "1 0 0\n2 1 1\n3 2 2\n4 3 3\n"), "in:9:1", "more are listed"),
            Triple(points("GEO", "1 0 0\n1 1 1\n3 2 2\n"), "in:7:1", "a new city"),
            Triple(points("GEO", "1 0 NaN\n"), "in:6:5", "a coordinate"),
            Triple(points("GEO", "1 0 1e12\n"), "in:6:5", "Scale"),
            Triple(points("GEO").replace("EOF", "FIXED_EDGES_SECTION\n1 2\n-1"), "in:9:1", "FIXED_EDGES_SECTION"),
            Triple(points("GEO") + points("ATT"), "in:10:1", "after EOF"),
            Triple(points("EXPLICIT"), "in:9:4", "EDGE_WEIGHT_SECTION"),
            Triple(table("UPPER_ROW", "1 2 3 4 5"), "in:5:10", "has 6 numbers"),
            Triple(table("UPPER_ROW", "1 2 3 4 5 6 7"), "in:5:13", "has 6 numbers"),
            Triple(table("UPPER_ROW", "1 2 3.5 4 5 6"), "in:5:5", "whole"),
            Triple(table("UPPER_ROW", "1").replace(": 4", ": 100000"), "in:5:2", "4999950000 numbers"),
            Triple(table("FULL_MATRIX", "0 1 1 1 2 0 1 1 1 1 0 1 1 1 1 0"), "in:5:9", "symmetric"),
            Triple("4 6\n0 1 1\n", "in:1:1", "a TSPLIB keyword"),
        ).forEach { (content, place, cause) ->
            val message = withClue(content) { shouldThrow<InputException> { distancesIn(content) }.message }
            message shouldStartWith "$place:"
            message shouldContain cause
        }
    }

    test("any damage gives a result or a message with a place") {
        val random = Random(2)
        val damaged = listOf(points("GEO"), table("UPPER_ROW", "1 2 3\n4 5\n6")).flatMap {
            List(1000) { _ -> random.mutated(it) }
        }
        val faults = damaged.mapNotNull { content ->
            runCatching { distancesIn(content) }.exceptionOrNull()?.also {
                withClue(content) {
                    shouldThrow<InputException> { throw it }.line shouldBeInRange
                        1..content.lines().size
                }
            }
        }
        faults.size shouldBeGreaterThan 1000
    }

    test("a tour is written from city 1 towards its lower neighbour") {
        val instance = TspReader.read(textOf(points("EUC_2D")))
        TourWriter.write(instance, Tour.through(instance, intArrayOf(2, 1, 0))) shouldBe
            "NAME : three.tour\nCOMMENT : Length 22\nTYPE : TOUR\nDIMENSION : 3\nTOUR_SECTION\n1\n2\n3\n-1\nEOF\n"
    }
})
