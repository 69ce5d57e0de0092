package kerf.notebook

/** Something that a notebook shows when it is a cell's result, or is given to `DISPLAY`. */
public open class View internal constructor(internal val markup: String, private val text: String) {
    /** The view as HTML that needs no script and no network. The classes keep MathJax away from users' names. */
    public val html: String get() = """<div class="tex2jax_ignore mathjax_ignore">$markup</div>"""

    /** The view as plain text. */
    override fun toString(): String = text
}

internal fun stacked(views: List<View>): View =
    View(views.joinToString("") { "<div>${it.markup}</div>" }, views.joinToString("\n").trimEnd())

internal fun stacked(vararg views: View?): View = stacked(views.filterNotNull())

internal fun escaped(text: String): String =
    text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\"", "&quot;")

/** A line that opens a display: a verdict in bold, then figures. */
internal fun headline(verdict: String, figures: List<String>, colour: String? = null): View {
    val style = colour?.let { " style=\"color:$it\"" }.orEmpty()
    val rest = figures.joinToString("") { " · $it" }
    return View("""<p style="margin:4px 0"><b$style>${escaped(verdict)}</b>${escaped(rest)}</p>""", verdict + rest)
}

internal fun note(text: String): View =
    View("""<p style="margin:2px 0 6px;color:${Ink.TEXT}"><small>${escaped(text)}</small></p>""", text)

/** Colours of middling lightness, which read on a white page and on a dark one. */
internal object Ink {
    const val TEXT = "#7d838c"
    const val FAINT = "rgba(128,134,144,0.3)"
    const val SHADE = "rgba(59,130,214,0.2)"
    const val VERTEX = "#6b7482"
    const val BLUE = "#3b82d6"
    const val ORANGE = "#e07b20"
    const val GREEN = "#2e9e5b"
    const val RED = "#dc4c4c"

    /** For telling sets apart. Blue and orange are left to the edges. */
    val sets = listOf(RED, GREEN, "#9b6ad6", "#1fa3a8", "#d2569f", "#a08a1e")
}
