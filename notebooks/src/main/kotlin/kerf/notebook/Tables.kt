@file:JvmName("Views")
@file:JvmMultifileClass

package kerf.notebook

import kotlin.math.abs

internal const val ROWS_SHOWN = 25

/**
 * Shows columns of equal length as a table, abbreviated if it is long.
 *
 * @param columns The values of each column, by its heading, as [columns] gives them.
 */
public fun table(columns: Map<String, List<Any?>>): View {
    val length = columns.values.firstOrNull()?.size ?: 0
    for ((name, values) in columns) {
        require(values.size == length) {
            "Column $name has ${values.size} values, but the first has $length. Give each the same number."
        }
    }
    return listing(columns.keys.toList(), List(length) { it }) { row -> columns.values.map { it[row] } }
}

/** Shows columns of equal length as a table, abbreviated if it is long. */
public fun table(vararg columns: Pair<String, List<Any?>>): View = table(columns.toMap())

/** A table with a row for each of the first few items, and a count of the rest. */
internal fun <T> listing(headings: List<String>, items: List<T>, cells: (T) -> List<Any?>): View = stacked(
    grid(headings, items.take(ROWS_SHOWN).map(cells)),
    if (items.size > ROWS_SHOWN) note("and ${counted(items.size - ROWS_SHOWN, "more row")}") else null,
)

/** A table's cell that stands out. */
internal class Marked(val value: Any?)

internal const val NEGLIGIBLE = 1e-9

internal fun markedUnlessZero(value: Double): Any = if (abs(value) > NEGLIGIBLE) Marked(value) else 0

/** A table's cell that is shown whole however long it is. */
internal class Prose(val text: String)

/** A table in which numbers stand to the right and words to the left. */
internal fun grid(headings: List<String>, rows: List<List<Any?>>): View {
    val isNumeric = headings.indices.map { column -> rows.any { it[column] is Number || it[column] is Marked } }
    fun row(tag: String, cells: List<Any?>) = cells.withIndex().joinToString("", "<tr>", "</tr>") { (column, cell) ->
        val styles = listOfNotNull(
            "text-align:${if (isNumeric[column]) "right" else "left"}",
            "background-color:${Ink.SHADE}".takeIf { cell is Marked },
        )
        val text = escaped(cellText(cell))
        """<$tag style="${styles.joinToString(";")}">${if (cell is Marked) "<b>$text</b>" else text}</$tag>"""
    }
    val head = row("th", headings)
    val body = rows.joinToString("\n") { row("td", it) }
    // Where Jupyter strips the styles, it still leaves a gap above a table that follows something.
    return View(
        "<span></span><table style=\"margin:4px 0\"><thead>$head</thead><tbody>\n$body</tbody></table>",
        plainGrid((listOf(headings) + rows).map { it.map(::cellText) }, isNumeric),
    )
}

private fun cellText(cell: Any?): String = when (cell) {
    null -> ""
    is Marked -> cellText(cell.value)
    is Prose -> label(cell.text, cell.text.length)
    is Double, is Float -> number((cell as Number).toDouble())
    else -> label(cell)
}

private fun plainGrid(lines: List<List<String>>, isNumeric: List<Boolean>): String {
    val widths = isNumeric.indices.map { column -> lines.maxOf { it[column].length } }
    return lines.joinToString("\n") { cells ->
        cells.mapIndexed { column, text ->
            if (isNumeric[column]) text.padStart(widths[column]) else text.padEnd(widths[column])
        }.joinToString("  ").trimEnd()
    }
}
