package kerf.notebook

import kerf.*
import kerf.data.Table
import kerf.graph.Network
import kerf.models.Result
import org.jetbrains.letsPlot.Figure

private const val LARGEST_GRAPH_DRAWN_UNASKED = 200

/** What makes the display of [value], or null if Kerf leaves it to the kernel. */
internal fun displayOf(value: Any?): (() -> MimeBundle)? =
    formulaOf(value)?.let { latex -> { MimeBundle("text/latex", latex(), value.toString()) } }
        ?: (viewOf(value) ?: explanationOf(value))?.let { view -> { MimeBundle(view()) } }

private fun formulaOf(value: Any?): (() -> String)? = when (value) {
    is Model -> value::latex
    is Expression -> value::latex
    is Relation -> value::latex
    is Constraint -> listOf(value)::latex
    is ConstraintFamily<*> -> value.values::latex
    is VariableFamily<*> -> value::latex
    else -> value.asListOf<Constraint>()?.let { it::latex } ?: value.asListOf<Relation>()?.let { it::relationsLatex }
}

private fun viewOf(value: Any?): (() -> View)? = when (value) {
    is View -> ({ value })
    is Solution -> value::view
    is Point -> value::valueTables
    is Result<*> -> value::view
    is Table -> ({ table(value.toColumns()) })
    is Figure -> ({ chart("a plot") { value } })
    is Network<*, *> -> ({ value.draw(title = value.toString()) }).takeIf { value.isSmall }
    else -> null
}

private fun explanationOf(value: Any?): (() -> View)? = when (value) {
    is Conflict -> value::view
    is Relaxation -> value::view
    is Ray -> value::view
    is Statistics -> value::view
    else -> value.asListOf<Violation>()?.let { it::view }
}

private val Network<*, *>.isSmall: Boolean get() = vertices.size in 1..LARGEST_GRAPH_DRAWN_UNASKED

private inline fun <reified T> Any?.asListOf(): List<T>? =
    (this as? List<*>)?.takeIf { list -> list.isNotEmpty() && list.all { it is T } }?.filterIsInstance<T>()
