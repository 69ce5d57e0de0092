package kerf.data

import kerf.Variable
import kerf.VariableFamily

/**
 * Finds a family's variables by the text of their keys.
 *
 * @param parts For each of the table's [columns], the part of each key that it holds.
 */
internal class KeyIndex(private val family: VariableFamily<*>, val columns: List<Int>, parts: List<List<Any?>>) {
    private val texts = parts.map(::KeyTexts)
    private val places = (0 until family.size).associateBy<Int, List<String?>> { key -> texts.map { it.all[key] } }

    fun find(row: TableRow): Variable? = places[texts.zip(columns) { part, column -> part.find(row, column) }]
        ?.let(family.values::get)

    companion object {
        fun of(family: VariableFamily<*>, table: Table, families: List<String>): KeyIndex {
            val keys = KeyColumns(family.keys, listOf(family.name))
            val names = keys.names()
            val needed = identifying(keys)
            val ownNames = names.slice(keys.indices - keys.unnamed.toSet())
            val taken = (families + ownNames).filter(table::has).map(table::index)
            val spare = table.columns.indices - taken.toSet()
            val byName = needed.map { part ->
                if (table.has(names[part])) table.index(names[part]) else spare.getOrNull(keys.unnamed.indexOf(part))
            }
            val members = family.keys.map(Parts::members)
            val leading = table.columns.indices.takeWhile { column -> families.none { table.index(it) == column } }
            val fitsTuples = members.all { it.size == leading.size }
            return when {
                null !in byName -> KeyIndex(family, byName.filterNotNull(), needed.map(keys::values))

                // The columns have names that were given, or are those of toCsv, which splits only tuples.
                leading.size == names.size -> KeyIndex(family, leading.slice(needed), needed.map(keys::values))

                fitsTuples -> KeyIndex(family, leading, leading.map { c -> members.map { it[c] } })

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
