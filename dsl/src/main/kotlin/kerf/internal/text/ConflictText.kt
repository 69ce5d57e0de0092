package kerf.internal.text

import kerf.Requirement
import kerf.Requirement.Kind
import kerf.family
import kerf.internal.analysis.COLUMN_KINDS

private const val OTHERS = "others"
private const val FAMILIES_SHOWN = 12
private const val FEWEST_OF_A_FAMILY = 3

/** The members of a conflict in words, as they stand now. */
internal class ConflictText(members: List<Requirement>) {
    private class Line(val family: String, val text: String)

    private val all: List<Line> = members.partition { it.kind in COLUMN_KINDS }.let { (ofColumns, others) ->
        others.map { Line(it.familyName, it.toString()) } + ofColumns.groupBy { it.variable }.values.map(::domainLine)
    }
    val lines: List<String> = all.map { it.text }
    val counts: Map<String, Int> =
        members.groupingBy { it.familyName }.eachCount().toList().sortedBy { it.first == OTHERS }.toMap()

    fun whole(isMinimal: Boolean): String {
        val tally = counts.entries.joinToString(limit = FAMILIES_SHOWN) { (family, count) -> "$family: $count" }
        val remarks = listOfNotNull(
            tally.takeIf { counts.any { (family, count) -> family != OTHERS && count > 1 } },
            "the search was cut short, so some may play no part".takeUnless { isMinimal },
        )
        val aside = if (remarks.isEmpty()) "" else remarks.joinToString("; ", " (", ")")
        return "These cannot all hold$aside:" + indented(if (lines.size > LINES_SHOWN) firstOfEach() else lines)
    }

    private fun firstOfEach(): List<String> {
        val families = all.groupBy({ it.family }, { it.text })
        val share = maxOf(FEWEST_OF_A_FAMILY, LINES_SHOWN / 2 / families.size)
        val shown = families.flatMap { (family, texts) ->
            if (family == OTHERS) abbreviated(texts, "lines") { it } else abbreviated(texts, "in $family", share) { it }
        }
        return abbreviated(shown, "lines", 2 * LINES_SHOWN) { it }
    }

    private fun domainLine(demands: List<Requirement>): Line {
        val variable = checkNotNull(demands.first().variable)
        val kinds = demands.map { it.kind }
        val text = domain(
            variable.name,
            if (Kind.MIN in kinds) variable.min else Double.NEGATIVE_INFINITY,
            if (Kind.MAX in kinds) variable.max else Double.POSITIVE_INFINITY,
            Kind.INTEGRALITY in kinds,
        )
        return Line(variable.family?.name ?: OTHERS, text)
    }
}

private val Requirement.familyName: String
    get() = when (kind) {
        Kind.CONSTRAINT -> constraint?.family?.name
        Kind.LAZY_ROW -> name
        Kind.DEFINITION -> null
        Kind.INTEGRALITY -> variable?.family?.let { "integrality of ${it.name}" }
        Kind.MIN, Kind.MAX -> variable?.family?.let { "bounds of ${it.name}" }
    } ?: OTHERS
