package kerf.format

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.io.ByteArrayOutputStream
import java.io.InputStream
import java.util.zip.GZIPOutputStream

private fun read(bytes: ByteArray): Text = Text.read(bytes.inputStream(), "in")

private fun gzip(bytes: ByteArray): ByteArray =
    ByteArrayOutputStream().also { out -> GZIPOutputStream(out).use { it.write(bytes) } }.toByteArray()

class TextSpec : StringSpec({
    "every Unicode encoding reads the same, with or without a byte-order mark" {
        val text = "Склад Zürich\n3 4\n"
        for (name in listOf("UTF-8", "UTF-16LE", "UTF-16BE")) {
            read(text.toByteArray(charset(name))).content() shouldBe text
        }
        for (name in listOf("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            read("\ufeff$text".toByteArray(charset(name))).content() shouldBe text
        }
    }

    "a legacy code page is recognised by its words" {
        val russian = "город;цена\nМосква;5\nСанкт-Петербург;7\n"
        val samples = listOf("windows-1251", "KOI8-R", "IBM866").map { it to russian } +
            listOf("Zürich, Besançon, São Paulo; 5 €", "café", "Größe").map { "windows-1252" to it }
        for ((name, text) in samples) {
            read(text.toByteArray(charset(name))).requireKnownEncoding().content() shouldBe text
        }
    }

    "an unknown code page is refused where letters matter, and can be named" {
        for ((name, text) in listOf("Shift_JIS" to "x\n東京 大阪 名古屋", "windows-1250" to "x\nŁódź Wrocław")) {
            val file = tempdir().resolve("a.csv").apply { writeBytes(text.toByteArray(charset(name))) }.toPath()
            shouldThrow<InputException> { Text.read(file).requireKnownEncoding() }.line shouldBe 2
            Text.read(file, charset(name)).requireKnownEncoding().content() shouldBe text
        }
    }

    "line ends are unified and padding is dropped" {
        read("a\r\nb\rc\n\u001a\u0000\u0000".toByteArray()).content() shouldBe "a\nb\nc\n"
    }

    "a NUL inside the text is refused at its place" {
        val error = shouldThrow<InputException> { read("1 2 3 4 5 6 7 8\n9 \u0000 1".toByteArray()) }
        error.line to error.column shouldBe (2 to 3)
    }

    "gzip is unpacked, every member of it, even from a pipe that has nothing ready" {
        val bytes = (gzip("1 2\n".toByteArray()) + gzip("3 4\n".toByteArray())).inputStream()
        val pipe = object : InputStream() {
            override fun read(): Int = bytes.read()

            override fun read(buffer: ByteArray, offset: Int, length: Int): Int =
                bytes.read(buffer, offset, minOf(length, 1))
        }
        Text.read(pipe, "in").content() shouldBe "1 2\n3 4\n"
    }

    "a cut archive and a workbook are named" {
        shouldThrow<InputException> { read(gzip(ByteArray(99) { 49 }).copyOf(14)) }.message shouldContain "gzip"
        shouldThrow<InputException> { read("PK\u0003\u0004....".toByteArray()) }.fix shouldContain "CSV"
    }

    "an archive that unpacks beyond the limit is refused, and so are too many lines" {
        val member = gzip(ByteArray(1_000_000) { 32 })
        val archive = ByteArrayOutputStream().apply { repeat(2000) { write(member) } }.toByteArray()
        shouldThrow<InputException> { read(archive) }.expected shouldBe "at most 64 MB of text"
        shouldThrow<InputException> { Text.of("\n".repeat(8_000_001), "in") }.expected shouldContain "lines"
    }

    "a missing file and a folder are told apart" {
        val folder = tempdir().toPath()
        shouldThrow<InputException> { Text.read(folder) }.found shouldBe "a folder"
        shouldThrow<InputException> { Text.read(folder.resolve("no such.txt")) }.found shouldBe "no such file"
    }

    "quoted text is short and has no control characters" {
        Text.quote("a\u001b[2J") shouldBe "\"a\\u001b[2J\""
        Text.quote("x".repeat(1000)) shouldBe "\"${"x".repeat(40)}...\""
    }
})
