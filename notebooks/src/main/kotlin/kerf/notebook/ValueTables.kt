package kerf.notebook

import kerf.*
import kotlin.math.abs

private const val FAMILIES_SHOWN = 12
private const val CHOICES_SHOWN = 100
private const val GRID_COLUMNS = 16
private const val ZEROS_SHOWN_UP_TO = 12

/** A table of the single variables, and one for each family. Variables that were declared later are left out. */
internal fun Assignment.valueTables(): View {
    val known = declarations(model.variables).takeWhile { hasValueFor(it.last()) }.filterNot { it.first().isHelper }
    val (families, singles) = known.partition { it.first().family != null }
    val variables = singles.flatten()
    val tables = listOfNotNull(
        valueList("variable", variables.map(::get)) { variables[it].name }.takeIf { variables.isNotEmpty() },
    ) + families.take(FAMILIES_SHOWN).map { familyTable(checkNotNull(it.first().family)) }
    val hidden = families.size - FAMILIES_SHOWN
    return stacked(sideBySide(tables), if (hidden > 0) note("and $hidden more of the families") else null)
}

private fun Assignment.hasValueFor(variable: Variable): Boolean = try {
    !get(variable).isNaN()
} catch (_: ModelException) {
    false
}

private fun Assignment.familyTable(family: VariableFamily<*>): View {
    val values = toArray(family).asList()
    return pairGrid(family, values)
        ?: choiceList(family, values)
        ?: valueList(family.name, values) { partsOf(family.keys[it]).joinToString() }
}

/** A long family of zeros and ones as the keys of the ones. */
private fun choiceList(family: VariableFamily<*>, values: List<Double>): View? {
    val isChoice = 1.0 in values && values.all { it == 0.0 || it == 1.0 }
    if (values.size <= ZEROS_SHOWN_UP_TO || !isChoice) return null
    val (ones, zeros) = values.indices.partition { values[it] == 1.0 }
    val rest = "and ${grouped(ones.size - CHOICES_SHOWN)} more"
    val keys = ones.joinToString(limit = CHOICES_SHOWN, truncated = rest) { label(family.keys[it]) }
    val others = listOf(Prose("the other ${grouped(zeros.size)}"), 0).takeIf { zeros.isNotEmpty() }
    return grid(listOf(family.name, "value"), listOfNotNull(listOf(Prose(keys), Marked(1)), others))
}

/** A long list leaves out its zeros. */
private fun valueList(title: String, values: List<Double>, name: (Int) -> String): View {
    val shown = values.indices.filter { values.size <= ZEROS_SHOWN_UP_TO || abs(values[it]) > NEGLIGIBLE }
    val zeros = values.size - shown.size
    return stacked(
        listing(listOf(title, "value"), shown) { listOf(name(it), markedUnlessZero(values[it])) },
        if (zeros > 0) note("${counted(zeros, "zero")} not shown") else null,
    )
}

/** A family over two sets as a grid, if that fits on a page. A pair that is not a key stays blank. */
private fun pairGrid(family: VariableFamily<*>, values: List<Double>): View? {
    if (family.size > ROWS_SHOWN * GRID_COLUMNS) return null
    val pairs = family.keys.map { it as? Pair<*, *> ?: return null }
    val rows = pairs.map { it.first }.distinct()
    val columns = pairs.map { it.second }.distinct()
    if (rows.size > ROWS_SHOWN || columns.size > GRID_COLUMNS) return null
    val cells = pairs.zip(values.map(::markedUnlessZero)).toMap()
    return grid(
        listOf(family.name) + columns.map(::label),
        rows.map { row -> listOf(label(row)) + columns.map { column -> cells[row to column] } },
    )
}
