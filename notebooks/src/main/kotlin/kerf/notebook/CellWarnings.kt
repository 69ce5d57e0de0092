package kerf.notebook

import kerf.lint.Slips
import org.jetbrains.kotlinx.jupyter.api.CodeCell
import org.jetbrains.kotlinx.jupyter.api.Notebook

private val CELL_CLASS = Regex("""Line_\d+_jupyter""")

/** Warns under a cell of its slips, and of what the language objects to while it runs. */
internal class CellWarnings(private val notebook: Notebook) {
    private val slips = Slips()

    /** The cells that have run, by the names of their classes. */
    private val cells = HashMap<String, CodeCell>()
    private val running: CodeCell? get() = notebook.currentCell ?: notebook.lastCell

    /** Looks through the cell that has just run or failed, whose class has this [name]. */
    @Synchronized
    fun check(name: String, loader: ClassLoader) {
        val cell = running ?: return
        if (!CELL_CLASS.matches(name) || cells.putIfAbsent(name, cell) != null) return
        fun classFile(inner: String) = loader.getResourceAsStream("$inner.class")?.use { it.readAllBytes() }
        for (slip in slips.inCell(name, ::classFile, cell.preprocessedCode)) warn(cell, slip.line, slip.message)
    }

    @Synchronized
    fun tell(warning: RuntimeException) {
        val frame = warning.stackTrace.firstOrNull { CELL_CLASS.matchesAt(it.className, 0) }
        val cell = cells[frame?.className?.substringBefore('$')] ?: running
        warn(cell, frame?.lineNumber ?: 1, warning.message.orEmpty())
    }

    private fun warn(cell: CodeCell?, line: Int, message: String) {
        val place = cell?.let { "In[${it.id}]:$line: " }.orEmpty()
        val excerpt = cell?.preprocessedCode?.lines()?.getOrNull(line - 1)?.let { "\n    ${it.trim()}" }.orEmpty()
        // The kernel shows only standard output.
        println("${place}warning: $message$excerpt")
    }
}
