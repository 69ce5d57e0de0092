package kerf.format

import java.io.ByteArrayOutputStream
import java.util.Locale
import java.util.zip.GZIPOutputStream
import kotlin.random.Random

fun textOf(content: String): Text = Text.of(content, "in")

/** Saves a text in a random encoding with random line ends and padding, gzipped or not, and reads it back. */
fun Random.saved(content: String): Text {
    val ended = content.replace("\n", listOf("\n", "\r\n", "\r").random(this)) +
        listOf("", "", "\u001a", "\u0000\u0000\u0000").random(this)
    val (mark, name) = listOf(
        "" to "UTF-8",
        "\ufeff" to "UTF-8",
        "\ufeff" to "UTF-16LE",
        "\ufeff" to "UTF-16BE",
        "" to "UTF-16LE",
        "" to "windows-1251",
    ).random(this)
    val bytes = (mark + ended).toByteArray(charset(name))
    val packed = ByteArrayOutputStream().also { out -> GZIPOutputStream(out).use { it.write(bytes) } }.toByteArray()
    return Text.read((if (nextInt(4) == 0) packed else bytes).inputStream(), "in")
}

/** Types lines of numbers, each with at most two decimals, as some person or spreadsheet might. */
fun Random.typed(lines: List<List<Number>>, keepLines: Boolean = true): String {
    val separator = listOf(" ", "\t", "   ", "\u00a0", ",", ", ", ";").random(this)
    val decimalComma = ',' !in separator && nextBoolean()
    val padded = separator in listOf(",", ";") && keepLines && nextBoolean()
    val width = lines.maxOf { it.size }
    val title = listOf("", "", "Plan 7, v1.2\n", "Склады на 2024 год\n\n", "# 1,5 2;3\n").random(this)
    val rows = lines.map { line ->
        val cells = line.map { spelled(it.toDouble()).replace('.', if (decimalComma) ',' else '.') }
        (cells + List(if (padded) width - cells.size else 0) { "" }).joinToString(separator)
    }
    val gap = if (keepLines) listOf("\n", "\n\n", " # 9 9\n", "\n// note\n").random(this) else separator
    return title + rows.joinToString(gap) + listOf("", "\n").random(this)
}

private fun Random.spelled(value: Double): String {
    val plain = value.toBigDecimal().stripTrailingZeros().toPlainString()
    return when (nextInt(8)) {
        0 -> "%.4f".format(Locale.ROOT, value)
        1 -> "%.9E".format(Locale.ROOT, value)
        2 -> if (value < 0) plain else "+$plain"
        else -> plain
    }
}

private val SPLINTERS = listOf(
    "", " ", "\n", ",", ";", ".", "-", "+", "\"", "#", "e", "0", "9", "99999999999", "1e400", "1e30", "NaN", "inf", "x",
    ":", "<=", "=", "[", "*", "\\", "\t", "\u0000", "\u00a0", "é", "\n\n1 1\n", "capacity", "\nEnd\n", "\nRHS\n",
)

/** Damages a text in one to three places. */
fun Random.mutated(content: String): String = (0..nextInt(3)).fold(content) { text, _ ->
    val from = nextInt(text.length + 1)
    val to = minOf(text.length, from + listOf(0, 1, 1, 3, 20, 1000).random(this))
    val copy = text.substring(from, to)
    text.replaceRange(from, to, if (nextInt(6) == 0) copy + copy else SPLINTERS.random(this))
}

/** Runs a block under English, German and Russian defaults in turn. */
fun inEachLocale(block: () -> Unit) {
    val before = Locale.getDefault()
    try {
        for (tag in listOf("en-US", "de-DE", "ru-RU")) {
            Locale.setDefault(Locale.forLanguageTag(tag))
            block()
        }
    } finally {
        Locale.setDefault(before)
    }
}
