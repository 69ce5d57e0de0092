package kerf.data

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.*
import kerf.format.DecimalMark
import kerf.format.OutputException
import kerf.format.inEachLocale
import java.time.DayOfWeek
import java.time.LocalDate
import java.time.LocalTime
import kotlin.time.Duration
import kotlin.time.Duration.Companion.seconds

private data class Lane(val plant: String, val depot: String, val week: Int) {
    val label = "$plant-$depot"
}

private data class Trip(val lane: Lane, val driver: TableRow)

private data class Timed(val took: Duration)

@JvmRecord
data class Scenario(val budget: Int, val cost: Double)

private val DAY = LocalDate.of(2024, 3, 1)
private val LANES = listOf(Lane("P", "Oslo", 2), Lane("Q", "Oslo", 2), Lane("P", "Rome", 1), Lane("P", "Bern", 1))

/** A table of a family over some keys, in which the variables are 0, 1, 2 and so on. */
private fun counting(keys: List<Any>, keyNames: List<String> = emptyList(), zeros: Boolean = true): Table {
    val model = Model()
    val x by model.continuous(keys)
    x.forEachIndexed { place, variable -> variable.fix(place) }
    return model.solve().toTable(x, keyNames = keyNames, zeros = zeros)
}

class TablesOutSpec : StringSpec({
    val folder = tempdir()

    "a key is split into named columns" {
        val staff = parseTable("name,wage,x\nAnn,\"1,5\",007")
        counting(LANES.take(2)).toCsv() shouldBe "plant,depot,week,x\nP,Oslo,2,0\nQ,Oslo,2,1\n"
        counting(LANES.take(2), listOf("a", "b", "c"), zeros = false).toCsv() shouldBe "a,b,c,x\nQ,Oslo,2,1\n"
        counting(listOf(staff[0] to DAY), listOf("day")).toCsv() shouldBe
            "name,wage,x2,day,x\nAnn,1.5,007,2024-03-01,0\n"
        counting(listOf(Trip(LANES[0], staff[0]))).columns shouldBe
            listOf("lane.plant", "lane.depot", "lane.week", "driver", "x")
        counting(listOf(Quadruple(1, 2, 3, 4))).columns shouldBe listOf("key1", "key2", "key3", "key4", "x")
        counting(listOf()).toCsv() shouldBe "key,x\n"
        shouldThrow<IllegalArgumentException> { counting(LANES, listOf("a")) }.message shouldContain
            "[plant, depot, week]"
        shouldThrow<IllegalArgumentException> { counting(listOf(1, 1 to 2)) }.message shouldContain "differ"
    }

    "several families share their keys, and no family means every variable" {
        val model = Model()
        val make by model.continuous(listOf("a", "b"), min = 1)
        val sell by model.continuous(listOf("b"), min = 2)
        model.minimize(abs(model.continuous(max = 5, name = "spare") - 3) + sum(make) + sum(sell))
        val solution = model.solve()
        solution.toTable(make, sell).toString() shouldBe "key  make  sell\na       1\nb       1     2"
        solution.toTable().toCsv() shouldBe "variable,value\nmake[a],1\nmake[b],1\nsell[b],2\nspare,3\n"
    }

    "a pivot adds numbers, lists text, and keeps the order of a family's keys" {
        counting(LANES).pivot(rows = "depot", columns = "week", values = "x").toCsv() shouldBe
            "depot,1,2\nOslo,,1\nRome,2,\nBern,3,\n"
        counting(LANES).pivot("week", "plant", "depot").toCsv() shouldBe "week,P,Q\n1,\"Rome, Bern\",\n2,Oslo,Oslo\n"
        counting(
            listOf("Ann" to "Mon", "Ann" to "Tue", "Bo" to "Mon"),
            zeros = false,
        ).pivot("key1", "key2", "x").toCsv() shouldBe
            "key1,Mon,Tue\nAnn,,1\nBo,2,\n"
        parseTable("a;b;n\nx;10;1,5\nx;9;2\nx;10;1\n;9;4").pivot("a", "b", "n").toCsv() shouldBe
            "a,9,10\nx,2,2.5\n(empty),4,\n"
    }

    "one's own rows are data classes, records, maps or the rows of a table" {
        listOf(Scenario(10, 7.5)).toTable().toCsv() shouldBe "budget,cost\n10,7.5\n"
        listOf(mapOf("n" to 1), mapOf("gap" to 0.1f, "n" to Double.NaN)).toTable().toColumns() shouldBe
            mapOf("n" to listOf(1.0, null), "gap" to listOf(null, 0.1))
        parseTable("a,b\nx,1\ny,2").filter { it.integer("b") > 1 }.toTable().toCsv() shouldBe "a,b\ny,2\n"
        LANES.toTable().map { it.integer("week") } shouldBe listOf(2, 2, 1, 1)
        shouldThrow<IllegalArgumentException> { listOf(1 to 2).toTable() }.message shouldContain "data class"
        shouldThrow<IllegalArgumentException> { listOf(Timed(1.seconds)).toTable() }.message shouldContain "Duration"
    }

    "another library finds the right types in a workbook" {
        val noon = DAY.atTime(12, 30, 5)
        val cells = listOf(
            1.0 / 3 to 1.0 / 3, 7 to 7.0, true to true, DAY to DAY.atStartOfDay(), noon to noon, "007" to "007",
            "12" to "12",
            DayOfWeek.MONDAY to "MONDAY", Long.MAX_VALUE to "${Long.MAX_VALUE}", Double.NEGATIVE_INFINITY to "-inf",
            LocalDate.of(1815, 6, 18) to "1815-06-18", LocalTime.NOON to LocalDate.of(1899, 12, 31).atTime(12, 0),
        )
        val file = folder.resolve("types.xlsx")
        inEachLocale {
            val read = parseTable("id;n;on;day\n007;1,5;TRUE;1.3.2024")
            val pivot = counting(listOf("a" to DAY)).pivot("key1", "key2", "x")
            writeWorkbook(
                file.path,
                "R&D <1>" to cells.map { mapOf("v" to it.first) }.toTable(),
                "Read" to read,
                "Pivot" to pivot,
            )
            sheetsIn(file) shouldBe mapOf(
                "R&D <1>" to listOf(listOf("v")) + cells.map { listOf(it.second) },
                "Read" to listOf(listOf("id", "n", "on", "day"), listOf("007", 1.5, true, DAY.atStartOfDay())),
                "Pivot" to listOf(listOf("key1", DAY.atStartOfDay()), listOf("a", 0.0)),
            )
        }
    }

    "text stays text, and reads back from every kind of file" {
        val texts = listOf("=1+1", "-2", "@x", "'=x", "a,b;c", "say \"hi\"", "two\nlines", "<&>") +
            listOf("Москва😀", "a\u0001b", "_x0041_", "#A7")
        val table = texts.map {
            mapOf("=name" to it, "n" to -2.5, "day" to DAY, "max" to Double.POSITIVE_INFINITY)
        }.toTable()
        for (name in listOf("a.xlsx", "a.CSV", "a.tsv", "a.csv.gz")) {
            for (mark in DecimalMark.entries) {
                table.write(folder.resolve(name).path, mark)
                readTable(folder.resolve(name).path).toColumns() shouldBe table.toColumns()
            }
        }
        sheetsIn(folder.resolve("a.xlsx")).values.single().map { it[0] } shouldBe listOf("=name") + texts
        folder.resolve("a.CSV").readLines()[1] shouldBe "'=1+1;-2,5;2024-03-01;inf"
    }

    "a file is replaced whole or not at all" {
        val file = tempdir().resolve("plan.xlsx").apply { writeText("last week") }
        val table = LANES.toTable()
        val faults = listOf(
            { listOf(mapOf("a" to "x".repeat(40_000))).toTable().write(file.path) } to "32,767",
            { writeWorkbook(file.path, "a/b" to table) } to "cannot be called",
            { writeWorkbook(file.path, "plan" to table, "Plan" to table) } to "cannot be called",
            { writeWorkbook(file.path, "plan" to table, "plan" to table) } to "same name",
            { writeWorkbook(file.path) } to "at least one",
            { writeWorkbook("${file.path}.csv", "plan" to table) } to ".xlsx",
            { table.write("${file.path}.xls") } to ".xlsx, .csv or .tsv",
        )
        for ((write, hint) in faults) shouldThrow<IllegalArgumentException>(write).message shouldContain hint
        shouldThrow<OutputException> { table.write(file.resolveSibling("no/plan.xlsx").path) }
        file.parentFile.listFiles().orEmpty().map { it.readText() } shouldBe listOf("last week")
    }
})
