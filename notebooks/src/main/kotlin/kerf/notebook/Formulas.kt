package kerf.notebook

import kerf.*

private const val GROUPS_SHOWN = 12
private const val MEMBERS_SHOWN = 3
private const val LINES_OF_ONE = 3

/** A line of a typeset model: a word in the margin, the mathematics, and a name on the right. */
private class Line(val formula: String, val name: String = "")

/** The model as typeset mathematics under its size. A long family shows its first members and counts the rest. */
internal fun Model.latex(): String {
    val rows = constraints
    val rowGroups = rows.groupBy { it.family ?: it }.values.toList()
    val declared = declarations(variables).filterNot { it.first().isHelper }
    val whole = declared.sumOf { if (it.first().isInteger) it.size else 0 }
    val size = listOfNotNull(
        counted(declared.sumOf { it.size }, "variable") + if (whole > 0) " (${grouped(whole)} integer)" else "",
        counted(rows.size, "constraint"),
        counted(generators.size, "generator").takeIf { generators.isNotEmpty() },
    )
    val generatorLines = abbreviated(generators, "generator") {
        listOf(Line(latexText("${if (it.isRequired) "lazy constraints" else "cuts"}, made as needed"), tag(it.name)))
    }
    val rowLines = abbreviated(rowGroups, "constraint", { it.size }) { constraintLines(it, MEMBERS_SHOWN) }
    val body = array(
        sense.name.lowercase() to objective.latexLines(LINES_OF_ONE).map(::Line),
        "subject to" to rowLines + generatorLines,
        "where" to abbreviated(declared, "variable", { it.size }, ::domainLines),
    )
    val title = latexText(label(name), "textbf") + latexText(": " + size.joinToString())
    return formula("\\begin{array}{l}\n$title \\\\[6pt]\n$body\n\\end{array}")
}

internal fun Expression.latex(): String = formula(array("" to latexLines(LINES_OF_ONE).map(::Line)))

internal fun Relation.latex(): String = formula(array("" to latexLines(LINES_OF_ONE).map(::Line)))

internal fun List<Constraint>.latex(): String = formula(array("" to constraintLines(this, GROUPS_SHOWN)))

internal fun List<Relation>.relationsLatex(): String =
    formula(array("" to abbreviated(this, "relation") { it.latexLines(1).map(::Line) }))

internal fun VariableFamily<*>.latex(): String = formula(array("" to if (size == 0) listOf() else domainLines(values)))

/** The variables as they were declared: each family whole, and each single variable alone. */
internal fun declarations(variables: List<Variable>): List<List<Variable>> = buildList {
    var first = 0
    while (first < variables.size) {
        val size = variables[first].family?.size ?: 1
        add(variables.subList(first, first + size))
        first += size
    }
}

private fun formula(latex: String) = "\$\\displaystyle $latex\$"

private fun array(vararg sections: Pair<String, List<Line>>): String {
    val filled = sections.filter { it.second.isNotEmpty() }
    if (filled.isEmpty()) return "\\emptyset"
    return filled.joinToString(" \\\\[6pt]\n", "\\begin{array}{lll}\n", "\n\\end{array}") { (word, lines) ->
        latexText(word) + lines.joinToString(" \\\\\n") { " & ${it.formula} & ${it.name}" }
    }
}

private fun tag(name: String, family: String? = null) = "\\color{gray}{${Symbol(name, family).latex("text")}}"

private fun more(count: Int, what: String) =
    Line("\\color{gray}{\\ldots ${latexText(" and ${grouped(count)} more $what")}}")

private fun <T> abbreviated(
    groups: List<T>,
    noun: String,
    size: (T) -> Int = { 1 },
    lines: (T) -> List<Line>,
): List<Line> {
    val hidden = groups.drop(GROUPS_SHOWN).sumOf(size)
    val rest = more(hidden, if (hidden == 1) noun else "${noun}s").takeIf { hidden > 0 }
    return groups.take(GROUPS_SHOWN).flatMap(lines) + listOfNotNull(rest)
}

/** The first few of a family. A count would take a line too, so one member more than [most] is shown instead. */
private fun <T> firstOf(members: List<T>, most: Int, family: String?, lines: (T) -> List<Line>): List<Line> = when {
    members.size <= most + 1 -> members.flatMap(lines)

    else -> members.take(most).flatMap(lines) +
        more(members.size - most, family?.let { "in ${label(it)}" }.orEmpty())
}

private fun constraintLines(members: List<Constraint>, most: Int): List<Line> {
    val family = members.firstOrNull()?.family?.takeIf { it === members.last().family }
    return firstOf(members, most, family?.name) { constraint ->
        val lines = constraint.relation.latexLines(if (members.size == 1) LINES_OF_ONE else 1)
        val name = tag(constraint.name, constraint.family?.name)
        lines.mapIndexed { place, line -> Line(line, if (place == 0) name else "") }
    }
}

private fun domainLines(members: List<Variable>): List<Line> {
    val first = members.first()
    val family = first.family?.name
    val areAlike = members.size > 1 && members.all { it.min == first.min && it.max == first.max }
    if (family == null || !areAlike) {
        return firstOf(members, MEMBERS_SHOWN, family) { listOf(Line(domain(it.symbol.latex(), it))) }
    }
    val each = domain(Symbol(family, null).latex() + "_k", first)
    return listOf(Line("$each \\quad \\color{gray}{\\text{for each of ${grouped(members.size)} keys } k}"))
}

private fun domain(symbol: String, variable: Variable): String {
    variable.definition?.let { return "$symbol = ${latexAlgebra(it)}" }
    if (variable.isInteger && variable.min == 0.0 && variable.max == 1.0) return "$symbol \\in \\{0, 1\\}"
    val (before, after) = limits(variable.min, variable.max)
    return before + symbol + after + if (variable.isInteger) "\\text{, integer}" else ""
}
