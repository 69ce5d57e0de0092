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
private const val DOTS_WIDTH = 12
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

private class Term(entry: Map.Entry<Variable, Double>, isFirst: Boolean = false) {
    private val symbol = entry.key.symbol
    private val factor = if (abs(entry.value) == 1.0) "" else latexNumber(abs(entry.value))

    val width = SIGN_WIDTH + factor.length + symbol.width
    val latex = sign(entry.value, isFirst) + (if (factor == "") "" else "$factor\\,") + symbol.latex()
}

/**
 * An expression on at most so many lines. Terms that do not fit are counted, but for the last: it is often the one that
 * stood on the right side.
 */
internal fun Expression.latexLines(most: Int): List<String> {
    val entries = terms.entries
    if (entries.isEmpty()) return listOf(latexNumber(constant))
    val last = Term(entries.last())
    val lines = mutableListOf("")
    var width = 0
    var left = entries.size
    for (entry in entries) {
        val term = Term(entry, isFirst = left == entries.size)
        val reserved = if (lines.size < most) 0 else last.width + DOTS_WIDTH
        if (width > 0 && width + term.width + reserved > LINE_WIDTH) {
            if (lines.size < most) {
                lines += "\\quad {}"
                width = 0
            } else if (left > 2) {
                lines[lines.lastIndex] += " + \\underset{\\text{${grouped(left - 1)} more}}{\\cdots}" + last.latex
                break
            }
        }
        lines[lines.lastIndex] += term.latex
        width += term.width
        left--
    }
    if (constant != 0.0) lines[lines.lastIndex] += sign(constant, isFirst = false) + latexNumber(abs(constant))
    return lines
}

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
