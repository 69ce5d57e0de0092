package kerf.format

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.ints.shouldBeInRange
import kerf.data.Table
import kerf.models.matching.MatchingReader
import kerf.models.warehouse.WarehouseReader
import kotlin.random.Random

private class Sample(val name: String, val content: String, val read: (Text) -> Any)

private val SAMPLES = listOf(
    Sample("a warehouse file", "2 3\n12 3\n50 1.5\n6 7 2\n6 14 20\n0 5 0\n") { WarehouseReader.read(it) },
    Sample("an OR-Library file", "2 2\ncapacity 3.\ncapacity 1.\n6\n1 2\n7\n3 4\n") {
        WarehouseReader.read(it, null, 9.0)
    },
    Sample("an edge list", "Graph\n4;3\n0;1;1\n0;2;9\n2;3;-3\n") { MatchingReader.read(it) },
    Sample("a DIMACS file", "c graph\np edge 4 2\ne 1 2 5\ne 3 4 -1\n") { MatchingReader.read(it) },
    Sample("a table", "Foods\nname;price;day\n\"a;b\";1,5 €;1/13/2024\nc;2.000;2/3/2024\n") { text ->
        Table.read(text).map { listOf(it.text("name"), it.number("price"), it.date("day")) }
    },
)

class MutationSpec : StringSpec({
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
