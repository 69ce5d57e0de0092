package kerf.format

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.ints.shouldBeInRange
import io.kotest.matchers.shouldBe
import kerf.data.Table
import kerf.models.matching.MatchingReader
import kerf.models.warehouse.WarehouseReader
import kerf.readModel
import kerf.toLp
import kerf.toMps
import kotlin.random.Random

private class Sample(val name: String, val content: String, val read: (Text) -> Any)

private const val LP = "Maximize\n z: 3 x + y - 2\nSubject To\n a: -1 <= x - 2.5 y <= 4\n x + y >= 1\n" +
    "Bounds\n x <= 4\n y free\nGenerals\n x\nEnd\n"

private const val MPS = "NAME t\nROWS\n N z\n L a\n E b\nCOLUMNS\n M 'MARKER' 'INTORG'\n x z 3 a 1\n" +
    " M 'MARKER' 'INTEND'\n y a -2.5 b 1\nRHS\n s a 4 z 2\nRANGES\n s a 5\nBOUNDS\n UP s x 4\n FR s y\nENDATA\n"

private val SAMPLES = listOf(
    Sample("a warehouse file", "2 3\n12 3\n50 1.5\n6 7 2\n6 14 20\n0 5 0\n") { WarehouseReader.read(it) },
    Sample("an OR-Library file", "2 2\ncapacity 3.\ncapacity 1.\n6\n1 2\n7\n3 4\n") {
        WarehouseReader.read(it, null, 9.0)
    },
    Sample("an edge list", "Graph\n4;3\n0;1;1\n0;2;9\n2;3;-3\n") { MatchingReader.read(it) },
    Sample("a DIMACS file", "c graph\np edge 4 2\ne 1 2 5\ne 3 4 -1\n") { MatchingReader.read(it) },
    Sample("an LP file", LP) { readModel(it).toMps() },
    Sample("an MPS file", MPS) { readModel(it).toLp() },
    Sample("a table", "Foods\nname;price;day\n\"a;b\";1,5 €;1/13/2024\nc;2.000;2/3/2024\n") { text ->
        Table.read(text).map { listOf(it.text("name"), it.number("price"), it.date("day")) }
    },
)

class MutationSpec : StringSpec({
    "a model file reads the same however it is saved, under any locale" {
        val random = Random(1)
        for (content in listOf(LP, MPS)) {
            val expected = readModel(textOf(content)).toLp()
            inEachLocale {
                repeat(30) {
                    val spaced = content.replace(" ", listOf(" ", "\t", "\u00a0", "  ").random(random))
                        .replace("\n", listOf("\n", "\n\n", " \n").random(random))
                    withClue(spaced) { readModel(random.saved(spaced)).toLp() shouldBe expected }
                }
            }
        }
    }

    for (sample in SAMPLES) {
        "any damage to ${sample.name} gives a result or a message with a place" {
            sample.read(textOf(sample.content))
            val random = Random(7)
            val refused = List(2000) { random.mutated(sample.content) }.count { damaged ->
                withClue(damaged) {
                    try {
                        sample.read(textOf(damaged))
                        false
                    } catch (e: InputException) {
                        e.line shouldBeInRange 1..damaged.lines().size
                        e.column shouldBeInRange 1..damaged.lines()[e.line - 1].length + 1
                        true
                    }
                }
            }
            refused shouldBeGreaterThan 500
        }
    }
})
