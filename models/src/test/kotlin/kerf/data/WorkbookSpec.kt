package kerf.data

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldEndWith
import kerf.format.DecimalMark
import kerf.format.InputException
import kerf.format.inEachLocale
import org.apache.poi.ss.util.CellRangeAddress
import java.io.File
import java.nio.ByteBuffer
import java.nio.ByteOrder
import java.time.LocalDate
import java.util.zip.Deflater
import java.util.zip.ZipEntry
import java.util.zip.ZipOutputStream
import kotlin.random.Random

private val DAY = LocalDate.of(2024, 3, 1)

private fun refusal(read: () -> Any) = shouldThrow<InputException> { read() }.message

private fun File.zipOfBlanks(name: String, megabytes: Int): File = resolve("blanks.xlsx").also { file ->
    ZipOutputStream(file.outputStream().buffered()).use { zip ->
        zip.setLevel(Deflater.BEST_SPEED)
        zip.putNextEntry(ZipEntry(name))
        val blanks = ByteArray(1_000_000) { ' '.code.toByte() }
        repeat(megabytes) { zip.write(blanks) }
    }
}

class WorkbookSpec : StringSpec({
    val folder = tempdir()

    "a sheet may have a merged title, a margin, empty rows, numbers as text and formulas" {
        val file = folder.workbook {
            sheet("Notes", listOf("Ask Ann"))
            sheet(
                "Price list",
                listOf(null, "Prices for 2024"),
                listOf(),
                listOf(null, " Name ", "price", "stock", "on"),
                listOf(null, "Bread", 1.234, " 7 ", true),
                listOf(null, null, ""),
                listOf(null, Formula("\"Mi\"&\"lk\""), "1,5", Formula("0.1*3*10"), Formula("1>2")),
                listOf(null, "'=x", Shown(0.12, "0%"), Shown(2.0, "#,##0 \"days\";[Red]0"), "yes"),
            ).addMergedRegion(CellRangeAddress.valueOf("B1:E1"))
        }
        inEachLocale {
            val table = readTable(file, sheet = "price list")
            table.columns shouldBe listOf("Name", "price", "stock", "on")
            table.map { listOf("$it", it.number("price"), it.integer("stock"), it.flag("on"), it.line) } shouldBe
                listOf(
                    listOf("Bread", 1.234, 7, true, 4),
                    listOf("Milk", 1.5, 3, false, 6),
                    listOf("'=x", 0.12, 2, true, 7),
                )
        }
        refusal { readTable(file, sheet = "Lanes") } shouldEndWith "found only \"Notes\", \"Price list\"."
        refusal { readTable(file).pivot("a", "b", "c") } shouldEndWith "To read another sheet, name it: \"Price list\"."
    }

    "a number keeps all its digits, and its text is what the sheet shows" {
        val cells =
            listOf(0.1 + 0.2, 3, 1e21, Shown(42.0, "00000"), "007", Shown(0.354166666666, "h:mm"), Shown(1.5, "[h]:mm"))
        val table = readTable(folder.workbook { sheet("a", listOf("n"), *cells.map(::listOf).toTypedArray()) })
        table.map { it.text("n") } shouldBe listOf("0.3", "3", "1" + "0".repeat(21), "00042", "007", "08:30", "36:00")
        table[0].number("n") shouldBe 0.1 + 0.2
        refusal { table[6].number("n") } shouldContain "found \"36:00\" at a!A8"
    }

    "a date is a date in any format and from either epoch, and is no number" {
        for (from1904 in listOf(false, true)) {
            val serial = if (from1904) 43890.0 else 45352.0
            val dates = listOf(DAY, "01.03.2024") + listOf("d-mmm", "[$-407]dddd, d\\. mmmm", "yyyy-mm-dd h:mm").map {
                Shown(serial, it)
            }
            val file = folder.workbook {
                ctWorkbook.workbookPr.date1904 = from1904
                sheet("a", listOf("day", DAY), *dates.map { listOf(it, 1) }.toTypedArray())
            }
            val table = readTable(file)
            table.columns shouldBe listOf("day", "2024-03-01")
            table.map { it.date("day") } shouldBe dates.map { DAY }
            refusal { table[0].number("day") } shouldContain "found \"2024-03-01\" at a!A2"
        }
    }

    "a number stored as text that could mean two things is refused, whatever the true numbers look like" {
        val file = folder.workbook { sheet("a", listOf("n"), listOf("1,234"), listOf(0.5)) }
        refusal { readTable(file)[0].number("n") } shouldContain "thousands"
        readTable(file, "a", DecimalMark.COMMA).map { it.number("n") } shouldBe listOf(1.234, 0.5)
    }

    "an error or a merged cell is named with its address, and only where its value is needed" {
        val file = folder.workbook {
            sheet(
                "My lanes",
                listOf("plant", "cost", "note"),
                listOf("Oslo", 1, Formula("NA()")),
                listOf(null, Formula("1/0"), Formula("\"\"")),
            ).addMergedRegion(CellRangeAddress.valueOf("A2:A3"))
        }
        val table = readTable(file)
        table[0].text("plant") to table[0].number("cost") shouldBe ("Oslo" to 1.0)
        table[1].isEmpty("note") shouldBe true
        refusal { table[1].number("cost", 0.0) } shouldContain
            "plan.xlsx:3:2: expected a value in column \"cost\", found the error #DIV/0! at \"My lanes\"!B3."
        refusal { table[0].text("note") } shouldContain "#N/A at \"My lanes\"!C2"
        for (use in listOf({
            table[1].text("plant")
        }, { table.row("Oslo") }, { table.pivot("plant", "plant", "plant") })) {
            refusal(use) shouldContain "the merged cells A2:A3 at \"My lanes\"!A3"
        }
        table.toCsv() shouldBe "plant,cost,note\nOslo,1,#N/A\n,#DIV/0!,\n"
    }

    "a formula that was never calculated is not taken for an empty cell" {
        val file = folder.workbook(calculates = false) { sheet("a", listOf("id", "n"), listOf("x", Formula("1+1"))) }
        refusal { readTable(file)[0].number("n", 0.0) } shouldContain "never been calculated at a!B2"
    }

    "nor for the 0 that some libraries save in its place" {
        for (awaits in listOf(true, false)) {
            val file = folder.workbook {
                sheet("a", listOf("n"), listOf(Formula("1-1")))
                forceFormulaRecalculation = awaits
            }
            runCatching { readTable(file)[0].number("n") }.getOrNull() shouldBe 0.0.takeUnless { awaits }
        }
    }

    "with no name, the sheet is the first that is visible and has cells" {
        val file = folder.workbook {
            sheet("Old", listOf("n"), listOf(1))
            sheet("Blank")
            sheet("New", listOf("n"), listOf(2))
            setActiveSheet(2)
            setSheetHidden(0, true)
        }
        readTable(file).single().integer("n") shouldBe 2
        refusal { readTable(file, "Blank") } shouldContain "expected a table with a header"
    }

    "what is no workbook is named" {
        val file = folder.resolve("other.xlsx").apply { writeText("n\n1\n") }
        readTable(file.path).size shouldBe 1
        refusal { readTable(file.path, "a") } shouldContain "Name no sheet"
        file.writeBytes(byteArrayOf(-48, -49, 17, -32, 0))
        refusal { readTable(file.path) } shouldContain ".xls workbook"
        refusal { readTable(folder.zipOfBlanks("content.xml", 1).path) } shouldContain "another kind of zip archive"
        refusal { readTable(folder.resolve("none.xlsx").path, "a") } shouldContain "no such file"
    }

    "a workbook that unpacks beyond the limit is refused, even if it understates its size" {
        val file = folder.zipOfBlanks("[Content_Types].xml", 257)
        refusal { readTable(file.path) } shouldContain "unpacks to at most 256 MB"
        val bytes = file.readBytes()
        val listing = String(bytes, Charsets.ISO_8859_1).lastIndexOf("PK\u0001\u0002")
        file.writeBytes(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(listing + 24, 1000).array())
        shouldThrow<InputException> { readTable(file.path) }.cause?.message shouldContain "not as the archive lists it"
    }

    "a damaged workbook gives its values or a message" {
        val file = File(folder.workbook { sheet("a", listOf("id", "n"), listOf("x", 12.5)) })
        val whole = file.readBytes()
        val random = Random(1)
        val refused = List(200) {
            val place = random.nextInt(4, whole.size)
            file.writeBytes(if (it % 4 == 0) whole.copyOf(place) else whole.copyOf().apply { this[place]++ })
            runCatching {
                readTable(file.path).single().number("n")
            }.onSuccess { n -> n shouldBe 12.5 }.exceptionOrNull()
        }
        refused.mapNotNull { it?.javaClass }.toSet() shouldBe setOf(InputException::class.java)
    }
})
