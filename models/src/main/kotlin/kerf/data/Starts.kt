package kerf.data

import kerf.Model
import kerf.Variable
import kerf.VariableFamily
import kerf.variableFamilies
import kerf.variables

/** The values that a table gives to a model's variables. */
internal fun startOf(table: Table, model: Model): Map<Variable, Double> {
    if (table.has(VARIABLE) && table.has(VALUE)) {
        val byName = model.variables.associateBy { it.name }
        val column = table.index(VARIABLE)
        return valuesIn(table, VALUE) { byName[it.textAt(column)] }.ifEmpty { refuseUnlessEmpty(table, column, model) }
    }
    // A key's column may happen to have a family's name, but then the last columns are still the values.
    val named = model.variableFamilies.filter { table.has(it.name) }.sortedByDescending { table.index(it.name) }
    if (named.isEmpty()) {
        val families = NameIndex.listed(model.variableFamilies.map { it.name })
        throw table.headerError(
            "a column with the name of a family ($families), or the columns $VARIABLE and $VALUE",
            "Make the table with toTable.",
        )
    }
    val start = HashMap<Variable, Double>()
    val keyColumns = HashSet<Int>()
    for (family in named.filter { it.size > 0 }) {
        if (table.index(family.name) in keyColumns) continue
        val index = KeyIndex.of(family, table, named.map { it.name })
        keyColumns += index.columns
        start += valuesIn(table, family.name, index::find)
    }
    return start.ifEmpty { refuseUnlessEmpty(table, keyColumns.minOrNull() ?: 0, model) }
}

private fun refuseUnlessEmpty(table: Table, column: Int, model: Model): Map<Variable, Double> {
    if (table.isEmpty()) return emptyMap()
    throw table.error(0, column, "a value for a variable of model '${model.name}'", "No row of the table has one.")
}

private fun valuesIn(table: Table, column: String, variableOf: (TableRow) -> Variable?): Map<Variable, Double> {
    val values = HashMap<Variable, Double>()
    for ((place, row) in table.withIndex()) {
        val variable = variableOf(row)?.takeUnless { row.isEmpty(column) } ?: continue
        val value = row.number(column)
        if (!value.isFinite()) throw table.error(place, table.index(column), "a finite value for $variable", "")
        if (values.put(variable, value) != null) {
            throw table.error(place, table.index(column), "one value for $variable", "An earlier row gives another.")
        }
    }
    return values
}

/**
 * Finds a family's variables by the text of their keys.
 *
 * @param parts For each of the table's [columns], the part of each key that it holds.
 */
private class KeyIndex(private val family: VariableFamily<*>, val columns: List<Int>, parts: List<List<Any?>>) {
    private val texts = parts.map { part -> part.map { CellValues.text(CellValues.of(it)) } }
    private val known = texts.map { it.toSet() }
    private val places = (0 until family.size).associateBy { key -> texts.map { it[key] } }

    /** A spreadsheet may have saved a number or a date in another spelling. */
    fun find(row: TableRow): Variable? = columns.mapIndexed { part, column ->
        row.textAt(column).takeIf { it in known[part] } ?: CellValues.text(row.value(column))
    }.let(places::get)?.let(family.values::get)

    companion object {
        fun of(family: VariableFamily<*>, table: Table, families: List<String>): KeyIndex {
            val keys = KeyColumns(family.keys, listOf(family.name))
            val names = keys.names()
            val needed = identifying(keys)
            val taken = (
                families + names.slice(
                    keys.indices - keys.unnamed.toSet(),
                )
                ).filter(table::has).map(table::index)
            val spare = table.columns.indices - taken.toSet()
            val byName = needed.map { part ->
                if (table.has(names[part])) table.index(names[part]) else spare.getOrNull(keys.unnamed.indexOf(part))
            }
            val members = family.keys.map(Parts::members)
            val leading = table.columns.indices.takeWhile { column -> families.none { table.index(it) == column } }
            return when {
                null !in byName -> KeyIndex(family, byName.filterNotNull(), needed.map(keys::values))

                // The columns have names that were given, or are those of toCsv, which splits only tuples.
                leading.size == names.size -> KeyIndex(family, leading.slice(needed), needed.map(keys::values))

                members.all {
                    it.size == leading.size
                } -> KeyIndex(family, leading, leading.map { c -> members.map { it[c] } })

                else -> throw table.headerError(
                    "columns for the keys of ${family.name}: ${NameIndex.listed(names)}",
                    "",
                )
            }
        }

        /** The columns that tell the keys apart. Of a table's row, those are the first few. */
        private fun identifying(keys: KeyColumns): List<Int> {
            val (optional, needed) = keys.indices.partition(keys::describes)
            fun count(columns: List<Int>) = columns.map(keys::values).let { parts ->
                parts.first().indices.mapTo(HashSet()) { key -> parts.map { it[key] } }.size
            }
            return optional.fold(needed) { so, column -> if (count(so + column) > count(so)) so + column else so }
        }
    }
}
