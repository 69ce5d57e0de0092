package kerf.data

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.*
import kerf.format.InputException
import java.time.LocalDate
import java.time.LocalTime

private data class Shift(val person: String, val day: LocalDate, val hours: Double)

private val SHIFTS = listOf("007", "1.50", "=x").map { Shift(it, LocalDate.of(2024, 3, 1), 7.5) }

/** A model in which any values are optimal, so that a solve gives back its start. */
private class Indifferent<K>(keys: List<K>) : Model() {
    val x by integer(keys, max = 9)

    init {
        constraint(sum(x) ge 1)
    }

    fun from(table: Table): List<Double> = apply { startFrom(table) }.solve().toArray(x).asList()
}

private fun <K> counted(keys: List<K>): Pair<Solution, VariableFamily<K>> = with(Indifferent(keys)) {
    x.forEachIndexed { place, variable -> variable.fix(2 * place) }
    solve() to x
}

class StartSpec : StringSpec({
    "a table of a solution starts a new model, whatever its keys and the file that it went through" {
        val staff = parseTable("name,team\nAnn,1\nAnn,2\nBo,1")
        val folder = tempdir()
        val hours = listOf(8, 0, 16).map { LocalDate.of(2024, 3, 1).atTime(it, 0) }
        val tuples = listOf(staff.map { it to "Mon" }, SHIFTS.map { 1 to it })
        for (keys in listOf(SHIFTS, staff, listOf(3, 1, 2), hours) + tuples) {
            val (solution, x) = counted(keys)
            val names = List(solution.toTable(x).columns.size - 1) { "part$it" }
            val tables = listOf(solution.toTable(x, zeros = false), solution.toTable(x, keyNames = names))
            for (table in tables) {
                for (file in listOf("a.xlsx", "a.csv").map { folder.resolve(it).path }) {
                    table.write(file)
                    Indifferent(keys).from(readTable(file)) shouldBe listOf(0.0, 2.0, 4.0)
                }
            }
        }
    }

    "so do the list of all variables, and what toCsv writes" {
        val (solution, x) = counted(SHIFTS)
        Indifferent(SHIFTS).from(solution.toTable()) shouldBe listOf(0.0, 2.0, 4.0)
        Indifferent(SHIFTS).from(parseTable(solution.toCsv(x))) shouldBe listOf(0.0, 2.0, 4.0)
    }

    "a planner may reorder columns, add some, respell dates, and keep rows that the model has lost" {
        val edited = "note;X;hours;Day;person\nok;3;7,5;01.03.2024;1.50\n;5;7,5;02.03.2024;007\n;;7,5;01.03.2024;007"
        Indifferent(SHIFTS).from(parseTable(edited)) shouldBe listOf(0.0, 3.0, 0.0)
    }

    "a key is found in any case, spacing, Unicode form or spelling of its time, unless that fits two" {
        val names = listOf("Crème brûlée", "ab", "AB")
        Indifferent(names).from(parseTable("key,x\nCRE\u0300ME  brûlée,1\nAB,2\nAb,3")) shouldBe listOf(1.0, 0.0, 2.0)
        val times = listOf(LocalTime.of(8, 0), LocalTime.MIDNIGHT, LocalTime.of(10, 5))
        Indifferent(times).from(parseTable("key,x\n8:00,1\n0:00:00,2\n10:05:00,3")) shouldBe listOf(1.0, 2.0, 3.0)
    }

    "the rows for other keys are given back" {
        Indifferent(listOf("a", "b")).startFrom(parseTable("key,x\na,1\ngone,2\nb,")).map { it.line } shouldBe listOf(3)
    }

    "variables that share a name are told apart" {
        fun twins() = model { constraint(sum(List(3) { integer(max = 9, name = "y") }) ge 1) }
        val table = twins().apply { variables.zip(listOf(0, 4, 2), Variable::fix) }.solve().toTable(zeros = false)
        table.toCsv() shouldBe "variable,value\ny#2,4\ny#3,2\n"
        twins().apply { startFrom(table) }.solve().toMap().values.toList() shouldBe listOf(0.0, 4.0, 2.0)
    }

    "the first sheet with values is taken, unless one was named" {
        val file = tempdir().resolve("plan.xlsx").path
        val sums = listOf("a" to 1, "b" to 1, "Total" to 2).map { (key, n) -> mapOf("key" to key, "n" to n) }.toTable()
        writeWorkbook(file, "Grid" to parseTable("key,Mon\na,1"), "Sums" to sums, "Plan" to parseTable("key,x\nb,3"))
        Indifferent(listOf("a", "b")).from(readTable(file)) shouldBe listOf(0.0, 3.0)
        shouldThrow<InputException> { Indifferent(listOf("a", "b")).from(readTable(file, "Grid")) }
    }

    "a row of a table is the same key when its price has changed" {
        val (solution, x) = counted(parseTable("food,price\nBread,1\nMilk,2"))
        Indifferent(parseTable("food,price\nMilk,3\nBread,4")).from(solution.toTable(x)) shouldBe listOf(2.0, 0.0)
    }

    "a table that cannot be a start is refused with the cause" {
        fun refusal(text: String) = shouldThrow<InputException> { Indifferent(SHIFTS).from(parseTable(text)) }.message
        refusal("key,y\na,1") shouldContain "a column with the name of a family (\"x\")"
        refusal("person,day,x\n007,2024-03-01,1") shouldContain "columns for the keys of x"
        refusal("person,day,hours,x\nAnn,2024-03-01,7.5,1") shouldContain "No row of the table has one"
        refusal("person,day,hours,x" + "\n007,2024-03-01,7.5,1".repeat(2)) shouldContain
            "table:3:20: expected one value"
        refusal("person,day,hours,x\n007,2024-03-01,7.5,inf") shouldContain "a finite value"
    }
})
