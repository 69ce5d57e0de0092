package kerf.notebook

import kerf.*
import kerf.models.Result
import kotlin.math.abs

private const val FAMILIES_SHOWN = 12
private const val GRID_COLUMNS = 16
private const val ZEROS_SHOWN_UP_TO = 12
private const val OBJECTIVE_DIGITS = 10
private const val NEGLIGIBLE = 1e-9

/** A summary, the course of the search if it was long, and a table for each family. */
internal fun Solution.view(): View {
    val summary = summary(status, stop, if (hasValues) objective else null, bound, statistics)
    val chart = if (isCharted) drawProgress() else null
    if (!hasValues) return stacked(summary, note(advice()), chart)
    val (families, singles) = declarations(toMap().keys.toList()).partition { it.first().family != null }
    val tables = listOfNotNull(singles.takeIf { it.isNotEmpty() }?.let { singlesTable(it.flatten()) }) +
        families.take(FAMILIES_SHOWN).map { familyTable(checkNotNull(it.first().family)) }
    val hidden = families.size - FAMILIES_SHOWN
    val remarks = refusals + listOfNotNull("and $hidden more of the families".takeIf { hidden > 0 })
    return stacked(summary, chart, sideBySide(tables), stacked(remarks.map(::note)))
}

/** Whether the search took long enough for its course to be of interest. */
internal val Solution.isCharted: Boolean get() = statistics.seconds >= PATIENCE_SECONDS && history.size > 2

internal fun Result<*>.view(): View =
    stacked(summary(status, stop, objective.takeIf { answer != null }, bound, statistics), note(reason ?: "method: $method"))

internal fun objectiveText(value: Double): String = number(value, OBJECTIVE_DIGITS)

private fun summary(status: Status, stop: Stop, objective: Double?, bound: Double, statistics: Statistics): View {
    val isOpen = stop != Stop.PROVED
    val figures = listOfNotNull(
        objective?.let { "objective ${objectiveText(it)}" },
        "bound ${objectiveText(bound)}".takeIf { isOpen },
        objective?.takeIf { isOpen }?.let { "gap ${percent(abs(it - bound) / abs(it))}" },
        "stopped: ${stop.words}".takeIf { isOpen },
        counted(statistics.nodes, "node").takeIf { statistics.nodes > 1 },
        counted(statistics.lazyRows, "lazy row").takeIf { statistics.lazyRows > 0 },
        "${number(statistics.seconds, 2)} s",
    )
    val colour = when (status) {
        Status.OPTIMAL -> Ink.GREEN
        Status.FEASIBLE, Status.UNKNOWN -> Ink.ORANGE
        Status.INFEASIBLE, Status.UNBOUNDED -> Ink.RED
    }
    return headline(status.words.replaceFirstChar(Char::uppercaseChar), figures, colour)
}

private val Enum<*>.words: String get() = name.lowercase().replace('_', ' ')

private fun Solution.advice(): String = when (status) {
    Status.INFEASIBLE -> "No values satisfy every constraint. The model's conflict() says which ones clash."
    Status.UNBOUNDED -> "The objective can be improved without end. Look for a missing bound or constraint."
    else -> "The search stopped before it found a solution. Allow it more, or give it a start."
}

private fun Solution.singlesTable(variables: List<Variable>) = valueList("variable", "value", variables.map(::get)) { variables[it].name }

private fun Solution.familyTable(family: VariableFamily<*>): View {
    val values = toArray(family).asList()
    return pairGrid(family, values) ?: valueList(family.name, "value", values) { partsOf(family.keys[it]).joinToString() }
}

/** A long list leaves out its zeros. */
private fun valueList(title: String, heading: String, values: List<Double>, name: (Int) -> String): View {
    val shown = values.indices.filter { values.size <= ZEROS_SHOWN_UP_TO || abs(values[it]) > NEGLIGIBLE }
    val zeros = values.size - shown.size
    return stacked(
        listing(listOf(title, heading), shown) { listOf(name(it), values[it]) },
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
    val cells = pairs.zip(values) { pair, value -> pair to if (abs(value) > NEGLIGIBLE) Marked(value) else 0 }.toMap()
    return grid(
        listOf(family.name) + columns.map(::label),
        rows.map { row -> listOf(label(row)) + columns.map { column -> cells[row to column] } },
    )
}
