package kerf.data

/** A spreadsheet drops a time's leading zero, adds its seconds, and shows a moment at midnight as its day. */
private val RESPELT_TIME = Regex("""(?<=^|\d )0(?=\d:\d\d)|(?<=\d:\d\d):00$|(?<=-\d\d) 0?0:00(:00)?$""")

/** One part of some keys as text, which is found again however a planner or a spreadsheet has respelt it. */
internal class KeyTexts(parts: List<Any?>) {
    val all: List<String> = parts.map { CellValues.text(CellValues.of(it)) }
    private val known = all.toSet()
    private val byLooseForm by lazy { known.groupBy(::loosely) }

    /** The one of [all] that a cell stands for, or null. A spelling that fits two stands for neither. */
    fun find(row: TableRow, column: Int): String? {
        val written = row.textAt(column)
        if (written in known) return written
        val typed = CellValues.text(row.value(column))
        if (typed in known) return typed
        return (byLooseForm[loosely(written)] ?: byLooseForm[loosely(typed)])?.singleOrNull()
    }

    private fun loosely(text: String) = Cells.fold(text).replace(RESPELT_TIME, "")
}
