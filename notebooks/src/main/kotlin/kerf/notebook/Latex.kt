package kerf.notebook

import kerf.Expression
import kerf.Relation
import kerf.Variable
import kerf.family
import kotlin.math.abs
import kotlin.math.roundToInt

/** About how many characters fit on a line of a notebook, beside a constraint's name. */
private const val LINE_WIDTH = 74
private const val LONGEST_NAME = 32
private const val ENDING_WIDTH = 14
private const val SIGN_WIDTH = 3
private const val SUBSCRIPT_SCALE = 0.7

// MathJax 2 prints escapes inside \text as they stand, while KaTeX needs them; both agree on these in mathematics.
private val specials = mapOf(
    '\\' to "\\backslash", '{' to "\\{", '}' to "\\}", '$' to "\\$", '&' to "\\&", '#' to "\\#", '%' to "\\%",
    '_' to "\\_", '^' to "\\hat{\\ }", '~' to "\\sim", '<' to "\\lt", '>' to "\\gt",
    '≤' to "\\le", '≥' to "\\ge",
)
private val pieces = specials.keys.joinToString("") { "\\$it" }.let { Regex("[$it]|[^$it]+") }

/** Any text as LaTeX that shows that text. */
internal fun latexText(text: String, font: String = "text"): String =
    pieces.findAll(label(text, text.length)).joinToString("") {
        specials[it.value[0]]?.let { symbol -> "{$symbol}" } ?: "\\$font{${it.value}}"
    }

internal fun latexNumber(value: Double): String =
    number(value).replace(Regex("e(.*)"), " \\\\cdot 10^{$1}").replace("∞", "\\infty")

/** A name such as `ship[Oslo,Rome]`, with the key of its [family] as a subscript. */
internal class Symbol(name: String, family: String?) {
    private val base = label(family ?: name, LONGEST_NAME)
    private val key = family?.let { label(name.drop(it.length).removeSurrounding("[", "]"), LONGEST_NAME) }

    val width: Int get() = base.length + (SUBSCRIPT_SCALE * key.orEmpty().length).roundToInt()

    fun latex(font: String = "textit"): String =
        "{${latexText(base, font)}}" + key?.let { "_{${latexText(it)}}" }.orEmpty()
}

internal val Variable.symbol: Symbol get() = Symbol(name, family?.name)

/** An expression on at most so many lines. What does not fit is counted. */
internal fun Expression.latexLines(most: Int): List<String> {
    val terms = terms
    val lines = mutableListOf("")
    var width = 0
    var shown = 0
    for ((variable, coefficient) in terms) {
        val symbol = variable.symbol
        val factor = if (abs(coefficient) == 1.0) "" else latexNumber(abs(coefficient))
        val termWidth = SIGN_WIDTH + factor.length + symbol.width
        val reserved = if (lines.size == most && shown < terms.size - 1) ENDING_WIDTH else 0
        if (width > 0 && width + termWidth + reserved > LINE_WIDTH) {
            if (lines.size == most) break
            lines += "\\quad {}"
            width = 0
        }
        val product = (if (factor == "") "" else "$factor\\,") + symbol.latex()
        lines[lines.lastIndex] += sign(coefficient, shown++ == 0) + product
        width += termWidth
    }
    lines[lines.lastIndex] += ending(shown, terms.size - shown)
    return lines
}

private fun Expression.ending(shown: Int, hidden: Int): String =
    (if (hidden > 0) " + \\underset{\\text{${grouped(hidden)} more}}{\\cdots}" else "") +
        if (constant != 0.0 || shown == 0) sign(constant, shown == 0) + latexNumber(abs(constant)) else ""

private fun sign(value: Double, isFirst: Boolean) = when {
    value < 0 -> " - "
    isFirst -> ""
    else -> " + "
}

internal fun Relation.latexLines(most: Int): List<String> {
    if (!isLinear) return listOf(latexAlgebra(toString()))
    val (before, after) = limits(min, max)
    val lines = expression.latexLines(most).toMutableList()
    lines[0] = before + lines[0]
    lines[lines.lastIndex] += after
    return lines
}

/** Logic, which is known here only as Kerf prints it. */
internal fun latexAlgebra(algebra: String): String = latexText(label(withSigns(algebra), LINE_WIDTH))

/** What stands before and after a quantity to say that it lies between two limits. */
internal fun limits(min: Double, max: Double): Pair<String, String> = when {
    min == max -> "" to " = ${latexNumber(max)}"
    min.isInfinite() && max.isInfinite() -> "" to " \\text{ free}"
    min.isInfinite() -> "" to " \\le ${latexNumber(max)}"
    max.isInfinite() -> "" to " \\ge ${latexNumber(min)}"
    else -> "${latexNumber(min)} \\le " to " \\le ${latexNumber(max)}"
}
