package kerf.models.warehouse

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.ints.shouldBeInRange
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.format.InputException
import kerf.format.inEachLocale
import kerf.format.saved
import kerf.format.textOf
import kerf.format.typed
import kotlin.random.Random

/** A random problem, and its lines in each format. */
private class Sheets(random: Random, val n: Int, val m: Int) {
    private val sites = List(n) { List(2) { random.nextInt(100_000) / 100.0 } }
    private val demand = List(m) { random.nextInt(100).toDouble() }
    private val cost = List(n) { List(m) { random.nextInt(100_000) / 100.0 } }
    private val head: List<List<Number>> = listOf(listOf(n, m)) + sites
    private val byCustomer = List(m) { c -> cost.map { it[c] } }
    val numbers = listOf(sites.map { it[0] }, sites.map { it[1] }, demand) + cost

    fun task(wrap: Int = m) = head + (listOf(demand) + cost).flatMap { it.chunked(wrap) }

    fun orlib() = head + List(m) { c -> listOf(listOf(demand[c])) + byCustomer[c].chunked(7) }.flatten()

    fun orlibRows() = head + List(m) { c -> listOf(demand[c]) + byCustomer[c] }

    fun transposed() = head + listOf(demand) + byCustomer
}

private fun WarehouseInput.numbers() =
    with(instance) { (listOf(capacity, openCost, demand) + useCost).map { it.toList() } }

private fun plain(lines: List<List<Number>>) = lines.joinToString("\n") { it.joinToString(" ") }

private fun refusal(text: String) = shouldThrow<InputException> { WarehouseReader.read(textOf(text)) }.message

class WarehouseReaderSpec : StringSpec({
    "a problem reads the same in any form, in either format and under any locale" {
        val random = Random(1)
        inEachLocale {
            repeat(200) {
                val sheets = Sheets(random, random.nextInt(2, 17), random.nextInt(1, 19))
                val forms = listOf(sheets.task(), sheets.orlib()).map { random.typed(it) } +
                    random.typed(sheets.task(), keepLines = false)
                for (form in forms) {
                    withClue(form) { WarehouseReader.read(random.saved(form)).numbers() shouldBe sheets.numbers }
                }
            }
        }
    }

    "wrapped lines are read rightly or refused as ambiguous, and a named format settles it" {
        val random = Random(2)
        var refused = 0
        for (n in 1..20) {
            for (m in 1..22) {
                val sheets = Sheets(random, n, m)
                val forms = listOf(sheets.task(), sheets.task(10), sheets.task(7)).map { it to WarehouseFormat.TASK } +
                    (sheets.orlib() to WarehouseFormat.ORLIB) +
                    // With one customer more than warehouses, these rows are exactly the task's.
                    listOfNotNull((sheets.orlibRows() to WarehouseFormat.ORLIB).takeIf { m != n + 1 })
                for ((lines, format) in forms) {
                    val text = textOf(plain(lines))
                    WarehouseReader.read(text, format, null).numbers() shouldBe sheets.numbers
                    try {
                        val detected = WarehouseReader.read(text)
                        withClue(text.content()) { detected.numbers() shouldBe sheets.numbers }
                    } catch (e: InputException) {
                        e.fix shouldContain "--format"
                        withClue(text.content()) { (lines == sheets.task()) shouldBe false }
                        refused++
                    }
                }
            }
        }
        refused shouldBeInRange 1..100
    }

    "the format that was read is named" {
        val sheets = Sheets(Random(3), 16, 50)
        WarehouseReader.read(textOf(plain(sheets.orlib()))).format shouldBe WarehouseFormat.ORLIB
        WarehouseReader.read(textOf(plain(sheets.task(10)))).format shouldBe WarehouseFormat.TASK
    }

    "OR-Library's numbers on one line, and a transposed matrix, are not taken for the task's format" {
        val sheets = Sheets(Random(4), 5, 12)
        refusal(plain(sheets.orlib()).replace('\n', ' ')) shouldContain "--format orlib"
        refusal(plain(sheets.transposed())) shouldContain "Transpose"
    }

    "the word capacity needs a number" {
        val text = "2 1\ncapacity 5.\ncapacity 6.\n3\n1 2\n"
        refusal(text) shouldContain "in:2:1: expected a capacity, found \"capacity\". This file leaves"
        WarehouseReader.read(textOf(text), null, 8.0).instance.capacity.toList() shouldBe listOf(8.0, 8.0)
    }

    "each fault is named at its place" {
        refusal("") shouldContain "in:1:1: expected the number of warehouses, found the end of the input"
        refusal("0 1") shouldContain "from 1 to 1000000"
        refusal("1 2\n5 1\n3 -4\n1 1") shouldContain "in:3:3: expected a demand of zero or more, found \"-4\""
        refusal("1 2\n5 1\n3 4\n1 NaN") shouldContain "in:4:3: expected a use cost, found \"NaN\""
        refusal("1 2\n5 1\n3\n1 1") shouldContain "in:3:1: expected a line of 2 demands"
        refusal("1 2\n5 1\n3 4") shouldContain "in:3:4: expected another number, found the end of the input"
        refusal("1 2\n5 1\n3 4\n1 1\n7") shouldContain "in:5:1: expected the end of the input, found \"7\""
        refusal("1000000 1000000\n1 1") shouldContain "but the file has 2"
        refusal("4 2\n0 1 5\n2 3 5") shouldContain "kerf matching"
        refusal("p edge 2 1\ne 1 2 3") shouldContain "kerf matching"
    }
})
