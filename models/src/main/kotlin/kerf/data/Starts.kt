package kerf.data

import kerf.Model
import kerf.Variable
import kerf.format.InputException
import kerf.internal.text.DistinctNames
import kerf.variableFamilies
import kerf.variables
import java.nio.file.Path

private fun Table.listsVariables() = has(VARIABLE) && has(VALUE)

/** A plan is often not its workbook's first sheet, and `--start` can name none. */
internal fun sheetWithValues(first: Table, model: Model): Table {
    val grid = first.sheet().grid()
    fun tableOrNull(sheet: String) = try {
        readTable(Path.of(grid.name()), sheet)
    } catch (ignored: InputException) {
        // A sheet of notes or charts need not be a table.
        null
    }
    return (sequenceOf(first) + grid.otherSheets().asSequence().mapNotNull(::tableOrNull))
        .firstOrNull { table -> table.listsVariables() || model.variableFamilies.any { table.has(it.name) } } ?: first
}

/** The values that a table gives to a model's variables. */
internal class TableStart(private val table: Table, private val model: Model) {
    val values = HashMap<Variable, Double>()
    private val matched = HashSet<TableRow>()

    /** The rows whose keys the model does not have. */
    val skipped: List<TableRow> get() = table.filter { it !in matched }

    init {
        val keyColumn = if (table.listsVariables()) readVariables() else readFamilies()
        if (values.isEmpty() && table.isNotEmpty()) {
            val expected = "a value for a variable of model '${model.name}'"
            throw table.error(0, keyColumn, expected, "No row of the table has one.")
        }
    }

    /** Gives the column of the names. */
    private fun readVariables(): Int {
        val variables = model.variables
        val names = KeyTexts(DistinctNames.of(variables))
        val byName = names.all.zip(variables).toMap()
        val column = table.index(VARIABLE)
        read(VALUE) { byName[names.find(it, column)] }
        return column
    }

    /** Gives the first column of the keys. */
    private fun readFamilies(): Int {
        // A key's column may happen to have a family's name, but then the last columns are still the values.
        val named = model.variableFamilies.filter { table.has(it.name) }.sortedByDescending { table.index(it.name) }
        if (named.isEmpty()) {
            val families = NameIndex.listed(model.variableFamilies.map { it.name })
            val expected = "a column with the name of a family ($families), or the columns $VARIABLE and $VALUE"
            val grid = table.sheet().grid()
            val found = NameIndex(table.columns).some()
            throw grid.error(table.sheet().header(), 0, expected, found, "Make the table with toTable.")
        }
        val keyColumns = HashSet<Int>()
        for (family in named.filter { it.size > 0 }) {
            if (table.index(family.name) in keyColumns) continue
            val index = KeyIndex.of(family, table, named.map { it.name })
            keyColumns += index.columns
            read(family.name, index::find)
        }
        return keyColumns.minOrNull() ?: 0
    }

    private fun read(column: String, variableOf: (TableRow) -> Variable?) {
        for ((place, row) in table.withIndex()) {
            val variable = variableOf(row) ?: continue
            matched += row
            if (!row.isEmpty(column)) put(variable, place, column)
        }
    }

    private fun put(variable: Variable, row: Int, column: String) {
        val value = table[row].number(column)
        if (!value.isFinite()) throw table.error(row, table.index(column), "a finite value for $variable", "")
        if (values.put(variable, value) != null) {
            throw table.error(row, table.index(column), "one value for $variable", "An earlier row gives another.")
        }
    }
}
