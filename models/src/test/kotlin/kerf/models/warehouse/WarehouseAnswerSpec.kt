package kerf.models.warehouse

import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.format.inEachLocale
import kerf.format.textOf

private fun problem(text: String) = WarehouseReader.read(textOf(text)).instance

private fun shares(vararg rows: List<Double>) = Array(rows.size) { rows[it].toDoubleArray() }

class WarehouseAnswerSpec : StringSpec({
    val example = problem("3 4\n12 3\n50 100\n5 4\n6 7 2 1\n6 14 20 42\n0 5 0 0\n600 14 2 41")
    val answer = "2\n1 3\n1.000000 0.714286 0.000000 0.000000\n0.000000 0.285714 1.000000 1.000000\n"
    fun violation(text: String) = WarehouseChecker.check(example, textOf(text)).violation

    "shares have six decimals and no sign under any locale" {
        val share = shares(listOf(1.0, 5.0 / 7, -0.0, -1e-17), List(4) { 0.0 }, listOf(0.0, 2.0 / 7, 1.0, 1.0))
        inEachLocale { WarehouseWriter.write(example, WarehousePlan(intArrayOf(0, 2), share, 70.0)) shouldBe answer }
    }

    "shares get more decimals when six would move a load or the cost" {
        val both = intArrayOf(0, 1)
        val byLoad = WarehousePlan(both, shares(listOf(0.0001006), listOf(0.9998994)), 7.9996982)
        WarehouseWriter.write(problem("2 1\n1.006 0\n10000 5\n10000\n0\n3"), byLoad) shouldBe
            "2\n1 2\n0.0001006\n0.9998994\n"
        val byCost = WarehousePlan(both, shares(listOf(1e-9), listOf(1 - 1e-9)), 1e-4)
        WarehouseWriter.write(problem("2 1\n1 0\n1 0\n0\n100000\n0"), byCost) shouldBe
            "2\n1 2\n0.000000001\n0.999999999\n"
    }

    "a valid answer is priced from the input" {
        WarehouseChecker.check(example, textOf(answer)).cost shouldBe (70.0 plusOrMinus 1e-9)
        WarehouseChecker.check(example, textOf("1\n2\n1 1 1 0.9995")).cost shouldBe 105.0
    }

    "the first violation is named" {
        violation("0") shouldContain "from 1 to 3"
        violation("2\n3 1\n") shouldContain "in:2:3: expected a warehouse number above 3"
        violation("1\n2\n1 1 1") shouldContain "warehouse 2's share of customer 4"
        violation("1\n2\n1 1 1 1 1") shouldContain "expected the end"
        violation("2\n1 2\n-1 0 0 0\n2 1 1 1") shouldContain "in:3:1: expected a share of zero or more"
        violation("1\n2\n1 1 0.9980 1") shouldBe "in: customer 3's shares add up to 0.998, not 1."
        violation("1\n1\n1 1 1 1") shouldBe "in: warehouse 1 holds 16, over its capacity of 12."
    }
})
