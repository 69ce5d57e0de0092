package kerf.internal.text

import kerf.Block
import kerf.Constraint
import kerf.Model
import kerf.Terms
import kerf.Variable
import kerf.generators
import kerf.internal.listView
import kerf.objective
import kerf.sense
import java.math.BigDecimal
import java.math.MathContext
import kotlin.math.abs

private const val DIGITS = 12
private const val TERMS_SHOWN = 12
internal const val LINES_SHOWN = 40
private const val MEMBERS_SHOWN = 8
private val plainNumbers = 1e-6..1e15

/** A number as short as it can be, the same in every locale. */
internal fun number(value: Double, digits: Int = DIGITS): String = when {
    value.isNaN() -> "NaN"
    value.isInfinite() -> if (value > 0) "inf" else "-inf"
    value == 0.0 -> "0"
    value == Math.rint(value) && abs(value) in plainNumbers -> value.toLong().toString()
    abs(value) in plainNumbers -> rounded(value, digits).toPlainString()
    else -> rounded(value, digits).toString().replace("E+", "e").replace('E', 'e')
}

private fun rounded(value: Double, digits: Int) = BigDecimal(value, MathContext(digits)).stripTrailingZeros()

internal fun interval(min: Double, max: Double): String = "[${number(min)}, ${number(max)}]"

internal fun algebra(terms: Terms): String = buildString {
    fun addend(value: Double, text: String) {
        append(if (isEmpty()) (if (value < 0) "-" else "") else (if (value < 0) " - " else " + ")).append(text)
    }
    val count = terms.columns.size
    for (k in 0 until minOf(count, TERMS_SHOWN)) {
        val size = abs(terms.values[k])
        val name = Variable(checkNotNull(terms.owner), terms.columns[k]).name
        addend(terms.values[k], if (size == 1.0) name else "${number(size)} $name")
    }
    if (count > TERMS_SHOWN) append(" + ... (${count - TERMS_SHOWN} more terms)")
    if (terms.constant != 0.0 || isEmpty()) addend(terms.constant, number(abs(terms.constant)))
}

internal fun algebra(terms: Terms, min: Double, max: Double): String = limited(algebra(terms), min, max)

private fun limited(subject: String, min: Double, max: Double): String = when {
    min == max -> "$subject = ${number(max)}"
    min == Double.NEGATIVE_INFINITY && max == Double.POSITIVE_INFINITY -> "$subject free"
    min == Double.NEGATIVE_INFINITY -> "$subject <= ${number(max)}"
    max == Double.POSITIVE_INFINITY -> "$subject >= ${number(min)}"
    else -> "${number(min)} <= $subject <= ${number(max)}"
}

/** The lines for the first few items, and a count of the rest. */
internal fun <T> abbreviated(items: List<T>, noun: String, most: Int = LINES_SHOWN, line: (T) -> String): List<String> =
    items.take(most).map(line) + if (items.size > most) listOf("... (${items.size - most} more $noun)") else emptyList()

internal fun indented(lines: List<String>): String = lines.joinToString("") { "\n  $it" }

internal fun algebra(model: Model): String {
    val constraints = model.rows.blocks.all.filter { it.construct == null }.flatMap { block ->
        val members = (block.first until block.first + block.size).filterNot(model.rows::isRemoved)
        abbreviated(members, "in ${block.name}", MEMBERS_SHOWN) { Constraint(model, it).toString() }
    }
    val generators = model.generators.map { "$it: ${if (it.isRequired) "lazy constraints" else "cuts"}" }
    val definitions = model.logic.constructs.mapNotNull { construct ->
        construct.result?.name?.let { name -> construct.formula().takeIf { it != name }?.let { "$name = $it" } }
    }
    val domains = model.columns.blocks.all.filter { it.construct == null }.flatMap { domains(model, it) }
    fun section(title: String, lines: List<String>) =
        if (lines.isEmpty()) "" else "\n$title" + indented(lines)
    return model.name +
        section(model.sense.name.lowercase(), listOf(model.objective.toString())) +
        section("subject to", abbreviated(constraints, "lines") { it } + generators) +
        section("where", abbreviated(domains, "lines") { it } + abbreviated(definitions, "lines") { it })
}

internal fun domain(subject: String, min: Double, max: Double, isInteger: Boolean): String = when {
    isInteger && min == 0.0 && max == 1.0 -> "$subject binary"
    isInteger && min.isInfinite() && max.isInfinite() -> "$subject integer"
    else -> limited(subject, min, max) + if (isInteger) ", integer" else ""
}

private fun domains(model: Model, block: Block): List<String> {
    val members = listView(block.size) { Variable(model, block.first + it) }
    fun domain(subject: String, variable: Variable) = domain(subject, variable.min, variable.max, variable.isInteger)
    return if (members.size > 1 && members.all { it.min == members[0].min && it.max == members[0].max }) {
        listOf(domain("${block.name}[${members.size} keys]", members[0]))
    } else {
        abbreviated(members, "in ${block.name}", MEMBERS_SHOWN) { domain(it.name, it) }
    }
}

internal val Enum<*>.words: String get() = name.lowercase().replace('_', ' ')
