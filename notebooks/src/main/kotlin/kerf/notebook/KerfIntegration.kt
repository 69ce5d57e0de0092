package kerf.notebook

import kerf.*
import kerf.data.Table
import kerf.models.Result
import org.jetbrains.kotlinx.jupyter.api.KotlinKernelHost
import org.jetbrains.kotlinx.jupyter.api.libraries.JupyterIntegration
import org.jetbrains.kotlinx.jupyter.api.mimeResult
import org.jetbrains.letsPlot.Figure
import java.util.UUID

/** What the Kotlin kernel loads when it finds Kerf's jar: the imports, the displays and live progress. */
internal class KerfIntegration : JupyterIntegration() {
    private var live: LiveProgress? = null

    override fun Builder.onLoaded() {
        import("kerf.*", "kerf.data.*", "kerf.graph.*", "kerf.notebook.*")
        import("kerf.models.matching.*", "kerf.models.tsp.*", "kerf.models.warehouse.*", "kerf.format.Text")
        for (unit in listOf("milliseconds", "seconds", "minutes")) import("kotlin.time.Duration.Companion.$unit")

        typeset<Model> { it.latex() }
        typeset<Expression> { it.latex() }
        typeset<Relation> { it.latex() }
        typeset<Constraint> { listOf(it).latex() }
        typeset<ConstraintFamily<*>> { it.values.latex() }
        show<View> { it }
        show<Solution> { it.view() }
        show<Result<*>> { it.view() }
        show<Table> { table -> listing(table.columns, table) { row -> table.columns.map(row::text) } }
        show<Figure> { figure -> chart("a plot") { figure } }

        if (System.getProperty("kerf.progress") != "false") {
            beforeCellExecution { followSolves(this) }
            afterCellExecution { _, result -> live?.finish((result.value as? Solution)?.isCharted == true) }
        }
    }

    private inline fun <reified T : Any> Builder.typeset(crossinline latex: (T) -> String) =
        render<T> { mimeResult("text/latex" to latex(it), "text/plain" to it.toString()) }

    private inline fun <reified T : Any> Builder.show(crossinline view: (T) -> View) = render<T> { view(it).toResult() }

    /** A listener that the user has put into the defaults stays there. */
    private fun followSolves(host: KotlinKernelHost) {
        live?.close()
        val id = UUID.randomUUID().toString()
        live = LiveProgress { frame, isFirst ->
            if (isFirst) host.display(frame.toResult(), id) else host.updateDisplay(frame.toResult(), id)
        }
        val defaults = SolveOptions.defaults
        if (defaults.progress is LiveProgress?) SolveOptions.defaults = defaults.withProgress(live)
    }
}

private fun View.toResult() = mimeResult("text/html" to html, "text/plain" to toString())
