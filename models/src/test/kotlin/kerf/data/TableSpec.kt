package kerf.data

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.format.DecimalMark
import kerf.format.InputException
import kerf.format.inEachLocale
import kerf.format.saved
import java.time.LocalDate
import kotlin.random.Random

private fun prices(text: String, mark: DecimalMark? = null) = parseTable(text, mark).map { it.number("price") }

private fun refusal(text: String) = shouldThrow<InputException> { prices(text) }.message

private fun Random.spreadsheet(rows: List<List<Any>>): String {
    val separator = listOf(",", ";", "\t", "|").random(this)
    val mark = listOf('.', ',').random(this)
    val quoteAll = nextBoolean()
    val margin = List(nextInt(2)) { "" }
    val padding = List(nextInt(3)) { "" }
    fun line(cells: List<Any>) = (margin + cells + padding).joinToString(separator) { cell ->
        val text = if (cell is Double) cell.toString().replace('.', mark) else cell.toString()
        if (quoteAll || text.any { it in "$separator\"\n" }) "\"${text.replace("\"", "\"\"")}\"" else text
    }
    val blank = line(rows[0].map { "" })
    val top = listOf("", "sep=$separator\n", "Prices for 2024\n\n", line(listOf("Цены товаров", "", "")) + "\n$blank\n")
    return top.random(this) + rows.joinToString(listOf("\n", "\n$blank\n").random(this), transform = ::line)
}

class TableSpec : StringSpec({
    "a table reads the same however a spreadsheet saves it, under any locale" {
        val random = Random(1)
        val names = listOf("Bread", "Молоко", "Salt, fine", "a;b", "5\" nails", "two\nlines", "007")
        inEachLocale {
            repeat(300) {
                val rows = List(random.nextInt(1, 6)) {
                    listOf(names.random(random), random.nextInt(-999, 99_999) / 100.0, random.nextInt(99))
                }
                val form = random.spreadsheet(listOf(listOf("name", "price", "stock")) + rows)
                withClue(form) {
                    val table = Table.read(random.saved(form))
                    table.columns shouldBe listOf("name", "price", "stock")
                    table.map { listOf(it.text("name"), it.number("price"), it.integer("stock")) } shouldBe rows
                }
            }
        }
    }

    "formatted numbers have the values that the spreadsheet holds" {
        prices("a;price\nx;1.234,50 €\nx;1\u00a0234\nx;12,3%\nx;(5)\nx;-$7\nx;2.000") shouldBe
            listOf(1234.5, 1234.0, 0.123, -5.0, -7.0, 2000.0)
        prices("a,price,b\nx,\"1,234\",0.5") shouldBe listOf(1234.0)
        prices("price\n０．５") shouldBe listOf(0.5)
        prices("a,price\nx,1.234") shouldBe listOf(1.234)
        prices("price\n\"1,5\"\n2") shouldBe listOf(1.5, 2.0)
    }

    "a number that could mean two things is refused unless the mark is named" {
        refusal("a;price\nx;1.234") shouldContain "table:2:3: expected a number in column \"price\", found \"1.234\""
        refusal("a,price\nx,\"1,234\"") shouldContain "thousands"
        refusal("sizes,price\n\"1,2\",1.234") shouldContain "thousands"
        refusal("version;price\n1.1;1.234\n1.1b;5") shouldContain "thousands"
        prices("a;price\nx;1.234", DecimalMark.COMMA) shouldBe listOf(1234.0)
    }

    "rows are found by their first cell and columns whatever their case" {
        val table = parseTable(",Oslo, New  York\nNorth,1,2\nSouth,3,\n")
        table.row("North").number("new york") shouldBe 2.0
        table.row("South").number("New York", 9.0) shouldBe 9.0
        table.map { "$it:${it.line}" } shouldBe listOf("North:2", "South:3")
        shouldThrow<InputException> { table.row("West") }.found shouldBe "only \"North\", \"South\""
        shouldThrow<InputException> { parseTable("a,b\nx,1\nx,2").row("x") }.line shouldBe 3
        parseTable(",2020,2021\nx,1,2").row("x").integer("2021") shouldBe 2
    }

    "comments are skipped, but not rows whose key begins with a hash" {
        parseTable("# a, b\nid,price,n\n#1,,\n# note\n#red,2\nx,3,4").map { "$it" } shouldBe listOf("#1", "#red", "x")
    }

    "a row with a hash in its key and the header's count of fields is data" {
        parseTable("#made,,\nid,price\n#A7,\n# note,\n#---,\n#off\nx,3").map { "$it" } shouldBe listOf("#A7", "x")
        parseTable("id,price\n#A7,\n#B2,\n#C1,").size shouldBe 3
    }

    "a header whose last name is empty is still the header, and a padded title is still a title" {
        for (body in listOf("Oslo,Rome,air\nRome,Bern,rail", "Oslo,Rome,5\nRome,Bern,", "Oslo,Rome,air\nRome,Bern")) {
            parseTable("from,to,\n$body").map { it.text("to") } shouldBe listOf("Rome", "Bern")
        }
        prices("Prices,draft,\nname,price,stock\nBread,2,3") shouldBe listOf(2.0)
        parseTable("Lanes,draft,\n,,\nfrom,to,by\nOslo,Rome,air").columns shouldBe listOf("from", "to", "by")
    }

    "what a quoted cell holds does not change the separator" {
        for ((separator, other) in listOf(',' to ';', ';' to ',', ',' to '\t', '|' to ';')) {
            val note = List(5) { "a${other}b" }.joinToString("\n")
            parseTable("price${separator}note\n2$separator\"$note\"").map {
                it.number("price") to it.text("note")
            } shouldBe
                listOf(2.0 to note)
        }
    }

    "the separator can be named" {
        parseTable("a;b,price\nx;y,2", separator = ',').columns shouldBe listOf("a;b", "price")
        val file = tempdir().resolve("data.txt")
        for (separator in ": #") {
            file.writeText("name${separator}price\nx,y${separator}1,5\n")
            readTable(file.path, separator = separator).map { "$it" to it.number("price") } shouldBe
                listOf("x,y" to 1.5)
        }
        shouldThrow<IllegalArgumentException> { parseTable("a", separator = '"') }
    }

    "infinity is a number, as pandas writes it, but no whole number" {
        val inf = Double.POSITIVE_INFINITY
        prices("inf,price\na,inf\nb,-inf\nc,Infinity\nd,2.5") shouldBe listOf(inf, -inf, inf, 2.5)
        refusal("price\ninfo") shouldContain "expected a number"
        refusal("price\nnan") shouldContain "expected a number"
        shouldThrow<InputException> { parseTable("n\ninf")[0].integer("n") }.expected shouldContain "whole"
    }

    "flags and dates" {
        val table = parseTable("on,iso,us,open\nTRUE,2024-03-01,3/1/2024,1/2/2024\nno,02.03.2024,3/13/2024,1/2/2024")
        table.map { it.flag("on") } shouldBe listOf(true, false)
        table.map { it.date("iso") } shouldBe listOf(LocalDate.of(2024, 3, 1), LocalDate.of(2024, 3, 2))
        table[0].date("us") shouldBe LocalDate.of(2024, 3, 1)
        shouldThrow<InputException> { table[0].date("open") }.fix shouldContain "which is the month"
        parseTable("d\n1 Mar 2024\n01-mar-2024\n\"March 1, 2024\"").map { it.date("d") }.distinct() shouldBe
            listOf(LocalDate.of(2024, 3, 1))
        for (other in listOf("Mar 2024", "1 Mxr 2024", "31 Feb 2024", "45352")) {
            shouldThrow<InputException> { parseTable("d\n$other")[0].date("d") }
        }
    }

    "each fault is named at its place" {
        refusal("") shouldContain "a table with a header"
        refusal("a,cost\nx,1") shouldContain "table:1:1: expected a column named \"price\", found only \"a\", \"cost\""
        refusal("price,price\n1,2") shouldContain "table:1:7"
        refusal("a,price\n\"x,\ny\",n/a") shouldContain "table:3:4"
        refusal("a,price\nx,\ny,2") shouldContain "found an empty cell"
        refusal("a,price\nx,1,5\ny,2,5") shouldContain "table:2:5: expected at most 2 cells"
        refusal("price\n1,5\n2,5") shouldContain "Quote numbers"
        refusal("a,price\nx,1\n\"y,2\nz,3") shouldContain "table:3:1"
        refusal("a,price\nx,1\ny,2\nTotal,3") shouldContain "sums the others"
        shouldThrow<InputException> { parseTable("n\n1.5")[0].integer("n") }.expected shouldContain "whole"
    }

    "files are read by path" {
        val file = tempdir().resolve("my data.csv").apply { writeText("n\n3\n") }
        readTable(file.path).single().integer("n") shouldBe 3
        readTokens(file.path).skipTitle().nextInt("n") shouldBe 3
    }

    "an empty cell's stand-in may be named, and whole" {
        parseTable("a,b\n1,\n2,5").map { it.number("b", ifEmpty = 7) } shouldBe listOf(7.0, 5.0)
    }
})
