@file:JvmName("SolutionCsv")

package kerf.data

import kerf.Assignment
import kerf.VariableFamily
import kerf.format.DecimalMark
import kerf.format.OutputFile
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
    val width = keys.map {
        Parts.members(it).size
    }.distinct().ifEmpty { listOf(maxOf(1, keyNames.size)) }.singleOrNull()
    requireNotNull(width) {
        "The keys of ${families.joinToString { it.name }} differ in their parts. Write each alone."
    }
    val keyHeaders = keyNames.ifEmpty { if (width == 1) listOf("key") else List(width) { "key${it + 1}" } }
    require(keyHeaders.size == width) { "The keys have $width parts, but keyNames has ${keyNames.size}." }
    val rows = keys.filter { key -> zeros || columns.any { (it[key] ?: 0.0) != 0.0 } }
        .map { key -> Parts.members(key).map(::cellOf) + columns.map { it[key] } }
    return TableText.csv(
        listOf(
            keyHeaders + families.map {
                it.name
            },
        ) + rows,
        TableText.separatorFor(decimalMark),
        decimalMark,
    )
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
    OutputFile(file).write(TableText.marked(text))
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

/** Numbers of other types, and dates, are written as they print. */
private fun cellOf(part: Any?): Any? = when (part) {
    null, is Int, is Long -> part
    is Double -> if (part.isFinite()) part else part.toString()
    else -> part.toString()
}
