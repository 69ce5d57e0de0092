@file:JvmName("SolutionTables")

package kerf.data

import kerf.Assignment
import kerf.Model
import kerf.VariableFamily
import kerf.internal.text.DistinctNames
import kerf.startFrom
import kotlin.math.abs

/** A value this small is a solver's rounding. */
private const val NEGLIGIBLE = 1e-9

/** The columns of a table that lists variables by name. */
internal const val VARIABLE = "variable"
internal const val VALUE = "value"

/**
 * The values of [families] as a table: a row for each key, a column for each part of the key, then one for each family.
 * A key that is a data class or a [TableRow] is split into its named columns. With no family, the table lists all the
 * model's variables, in the columns `variable` and `value`.
 *
 * @param keyNames The headers of the key's columns: of all, or of those that would be `key`, `key1` or the like.
 * @param zeros Whether to keep rows in which every value is zero.
 */
@JvmOverloads
public fun Assignment.toTable(
    vararg families: VariableFamily<*>,
    keyNames: List<String> = emptyList(),
    zeros: Boolean = true,
): Table {
    fun isKept(values: List<Double?>) = zeros || values.any { abs(it ?: 0.0) > NEGLIGIBLE }
    if (families.isEmpty()) {
        val all = toMap()
        val rows = all.entries.zip(DistinctNames.of(all.keys)) { (variable, value), name ->
            listOf(name, value).takeIf { !variable.isHelper && isKept(listOf(value)) }
        }.filterNotNull()
        return Table(MadeGrid.sheet(listOf(VARIABLE, VALUE), rows), null, emptyList<List<*>>())
    }
    val keys = families.singleOrNull()?.keys ?: families.flatMapTo(LinkedHashSet()) { it.keys }
    val names = HashSet<String>().let { taken -> families.map { Parts.unused(it.name, taken) } }
    val columns = KeyColumns(keys, names)
    val values = families.map { family -> valuesByKey(family) }
    val rows = keys.mapIndexedNotNull { place, key ->
        values.map { it[key] }.takeIf(::isKept)?.let { columns.row(place) + it }
    }
    val declared = columns.indices.map { columns.values(it).distinct() }
    return Table(MadeGrid.sheet(columns.names(keyNames) + names, rows), null, declared)
}

private fun <K> Assignment.valuesByKey(family: VariableFamily<K>): Map<out Any?, Double> = this[family]

/**
 * Gives the search a solution to begin with, from a table such as [toTable] makes. Each column that has the name of a
 * family gives its values, and the others hold the keys. Rows whose keys the model does not have are skipped, so last
 * week's plan can start this week's. Variables that the table leaves out are taken as zero or solved for. Of a workbook
 * that was read with no sheet named, the first sheet that has such a column is taken.
 *
 * @return The rows that were skipped.
 * @throws kerf.format.InputException if no column is a family's, or no row is for a variable of the model.
 */
public fun Model.startFrom(table: Table): List<TableRow> {
    val start = TableStart(sheetWithValues(table, this), this)
    startFrom(start.values)
    return start.skipped
}
