@file:JvmName("SolutionCsv")

package kerf.data

import de.siegmar.fastcsv.writer.CsvWriter
import de.siegmar.fastcsv.writer.LineDelimiter
import de.siegmar.fastcsv.writer.QuoteStrategy
import kerf.Assignment
import kerf.Quadruple
import kerf.VariableFamily
import kerf.format.DecimalMark
import kerf.format.OutputFile
import java.io.StringWriter
import java.math.BigDecimal
import java.math.MathContext
import java.nio.file.Path

/**
 * The values of [families] as CSV: a row for each key, a column for each part of the key, then one for each family.
 * Text that a spreadsheet would run as a formula gets an apostrophe before it, which [readTable] takes off again.
 *
 * @param keyNames The headers of the key's parts; by default `key`, or `key1`, `key2` and so on.
 * @param zeros Whether to keep rows in which every value is zero.
 * @param decimalMark With [DecimalMark.COMMA], semicolons separate the cells.
 */
@JvmOverloads
public fun Assignment.toCsv(
    vararg families: VariableFamily<*>,
    keyNames: List<String> = emptyList(),
    zeros: Boolean = true,
    decimalMark: DecimalMark = DecimalMark.POINT,
): String {
    require(families.isNotEmpty()) { "Name at least one family to write, as in toCsv(ship)." }
    val columns = families.map { HashMap<Any?, Double>(this[it]) }
    val keys = families.flatMapTo(LinkedHashSet()) { it.keys }
    val width = keys.map { parts(it).size }.distinct().ifEmpty { listOf(maxOf(1, keyNames.size)) }.singleOrNull()
    requireNotNull(width) {
        "The keys of ${families.joinToString { it.name }} differ in their parts. Write each alone."
    }
    val keyHeaders = keyNames.ifEmpty { if (width == 1) listOf("key") else List(width) { "key${it + 1}" } }
    require(keyHeaders.size == width) { "The keys have $width parts, but keyNames has ${keyNames.size}." }
    val rows = keys.filter { key -> zeros || columns.any { (it[key] ?: 0.0) != 0.0 } }
        .map { key -> parts(key) + columns.map { it[key] } }
    return csv(listOf(keyHeaders + families.map { it.name }) + rows, decimalMark)
}

/**
 * Writes [toCsv] to a file as UTF-8, with the byte-order mark that Excel needs if there is anything but ASCII.
 *
 * @throws kerf.format.OutputException if it cannot be written. The file is then as it was.
 */
@JvmOverloads
public fun Assignment.writeCsv(
    file: Path,
    vararg families: VariableFamily<*>,
    keyNames: List<String> = emptyList(),
    zeros: Boolean = true,
    decimalMark: DecimalMark = DecimalMark.POINT,
) {
    val text = toCsv(families = families, keyNames, zeros, decimalMark)
    OutputFile(file).write(if (text.any { it > '~' }) "\ufeff$text" else text)
}

/** Writes [toCsv] to the file at a path. */
@JvmOverloads
public fun Assignment.writeCsv(
    file: String,
    vararg families: VariableFamily<*>,
    keyNames: List<String> = emptyList(),
    zeros: Boolean = true,
    decimalMark: DecimalMark = DecimalMark.POINT,
): Unit = writeCsv(Path.of(file), families = families, keyNames, zeros, decimalMark)

private fun parts(key: Any?): List<Any?> = when (key) {
    is Pair<*, *> -> key.toList().flatMap(::parts)
    is Triple<*, *, *> -> key.toList().flatMap(::parts)
    is Quadruple<*, *, *, *> -> key.toList().flatMap(::parts)
    else -> listOf(key)
}

private fun csv(rows: List<List<Any?>>, mark: DecimalMark): String {
    val out = StringWriter()
    val separator = if (mark == DecimalMark.COMMA) ';' else ','
    CsvWriter.builder().fieldSeparator(separator).lineDelimiter(LineDelimiter.LF).quoteStrategy(AnySeparator).build(out)
        .use { writer -> rows.forEach { row -> writer.writeRecord(row.map { cell(it, mark) }) } }
    return out.toString()
}

/** As many as a spreadsheet keeps. */
private val DIGITS = MathContext(15)

private fun cell(value: Any?, mark: DecimalMark): String = when {
    value == null -> ""

    value is Double && value.isFinite() -> BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString()
        .replace('.', if (mark == DecimalMark.COMMA) ',' else '.')

    value is Int || value is Long -> value.toString()

    else -> Cells.guard(value.toString())
}

/** A spreadsheet may be set to split at another separator than ours. */
private object AnySeparator : QuoteStrategy {
    override fun quoteValue(lineNo: Int, fieldIdx: Int, value: String): Boolean = value.any { it in ";\t|" }
}
