package kerf.notebook

import kerf.lint.Slips

private val CELL_CLASS = Regex("""Line_\d+_jupyter""")

/** Warns under a cell of its slips, and of what the language objects to while it runs. */
internal class CellWarnings {
    private val slips = Slips()

    /** The number and the code of each cell, by the name of its class. */
    private val cells = HashMap<String, Pair<Int, String>>()
    private var running = 0 to ""

    @Synchronized
    fun beginCell(number: Int, code: String) {
        running = number to code
    }

    /** Looks through a cell that has run. One that failed is known only by its [name]. */
    @Synchronized
    fun check(name: String, loader: ClassLoader) {
        if (!CELL_CLASS.matches(name) || cells.putIfAbsent(name, running) != null) return
        fun classFile(inner: String) = loader.getResourceAsStream("$inner.class")?.use { it.readAllBytes() }
        for (slip in slips.inCell(name, ::classFile, running.second)) warn(running, slip.line, slip.message)
    }

    @Synchronized
    fun tell(warning: RuntimeException) {
        val frame = warning.stackTrace.firstOrNull { CELL_CLASS.matchesAt(it.className, 0) }
        val cell = cells[frame?.className?.substringBefore('$')] ?: running
        warn(cell, frame?.lineNumber ?: 1, warning.message.orEmpty())
    }

    private fun warn(cell: Pair<Int, String>, line: Int, message: String) {
        val excerpt = cell.second.lines().getOrNull(line - 1)?.let { "\n    ${it.trim()}" }.orEmpty()
        // The kernel shows only standard output.
        println("In[${cell.first}]:$line: warning: $message$excerpt")
    }
}
