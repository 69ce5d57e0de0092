package kerf.data

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.*
import kerf.format.DecimalMark
import kerf.format.inEachLocale

class SolutionCsvSpec : StringSpec({
    "a family has a column for each part of its key" {
        val model = Model()
        val ship by model.continuous(listOf("Oslo", "Rome"), listOf(-1), max = 2.5)
        val spare by model.integer(listOf("Rome" to -1), max = 3)
        model.maximize(ship["Rome", -1] - ship["Oslo", -1] + sum(spare))
        val solution = model.solve()
        inEachLocale { solution.toCsv(ship, spare) shouldBe "key1,key2,ship,spare\nOslo,-1,0,\nRome,-1,2.5,3\n" }
        solution.toCsv(ship, keyNames = listOf("town", "day"), zeros = false, decimalMark = DecimalMark.COMMA) shouldBe
            "town;day;ship\nRome;-1;2,5\n"
        shouldThrow<IllegalArgumentException> { solution.toCsv(ship, keyNames = listOf("a")) }.message shouldContain "2"
    }

    "no text becomes a formula, and all of it reads back" {
        val formulas = listOf("=1+1", "+1", "-2", "@SUM(A1)", "'=x")
        val keys = formulas + listOf("a,b", "a;b", "say \"hi\"", "two\nlines", "Москва", "'quoted", "# 7")
        val model = Model()
        val x = model.continuous(keys, min = 1, name = "=x")
        val file = tempdir().resolve("x.csv")
        model.solve().writeCsv(file.path, x)
        file.readLines().take(6) shouldBe listOf("\ufeffkey,'=x") + formulas.map { "'$it,1" }
        readTable(file.path).map { it.text("key") to it.number("=x") } shouldBe keys.map { it to 1.0 }
    }
})
