@file:JvmName("Views")
@file:JvmMultifileClass

package kerf.notebook

import kerf.*

private const val FORMULA_LENGTH = 160

/**
 * Tables of what each constraint and each variable is worth at this solution, and of how far that holds.
 * For an integer model it describes the LP with the integers fixed, so those are left out.
 *
 * @param constraints The constraints to list; by default, all.
 * @param variables The variables to list; by default, all the continuous ones.
 */
public fun Solution.sensitivity(
    constraints: List<Constraint> = model.constraints,
    variables: List<Variable> = model.variables.filterNot { it.isInteger || it.isHelper },
): View {
    val rows = listing(listOf("constraint", "slack", "dual", "right side from", "to"), constraints) {
        val range = if (it.relation.isLinear) rightSideRange(it) else null
        listOf(it.name, slack(it), markedUnlessZero(dual(it)), range?.start, range?.endInclusive)
    }
    val columns = listing(listOf("variable", "value", "reduced cost", "cost from", "to"), variables) {
        val range = costRange(it)
        listOf(it.name, this[it], markedUnlessZero(reducedCost(it)), range.start, range.endInclusive)
    }
    return stacked(
        sideBySide(listOfNotNull(rows.takeIf { constraints.any() }, columns.takeIf { variables.any() })),
        note("A dual holds while its right side stays in range; the values hold while one cost stays in range."),
    )
}

internal fun Conflict.view(): View = stacked(
    headline("These cannot all hold", listOf(counted(members.size, "demand")), Ink.RED),
    listing(listOf("family", "demands"), counts.toList()) { it.toList() }.takeIf { members.size > ROWS_SHOWN },
    listing(listOf("kind", "name", "demand"), members) { listOf(it.kind.noun, it.name, it.formula) },
    note(if (isMinimal) "Without any one, the rest can hold." else "The search was cut short: some may play no part."),
)

internal fun List<Violation>.view(): View = listing(listOf("kind", "name", "demand", "broken by"), this) {
    with(it.requirement) { listOf(kind.noun, name, formula, it.amount) }
}

internal fun Relaxation.view(): View {
    if (status != Status.OPTIMAL && status != Status.FEASIBLE) {
        return headline("No relaxation", listOf(toString()), Ink.RED)
    }
    val verdict = if (status == Status.OPTIMAL) "Cheapest relaxation" else "A relaxation, perhaps not the cheapest"
    return stacked(
        headline(verdict, listOf("cost ${objectiveText(cost)}")),
        listing(listOf("constraint", "demand", "right side moves by"), shifts.toList()) { (constraint, shift) ->
            listOf(constraint.name, algebra(constraint.relation.toString()), shift)
        },
    )
}

internal fun Ray.view(): View = stacked(
    headline("Nothing limits this step", listOf("each changes the objective by ${number(rate)}"), Ink.RED),
    listing(listOf("variable", "change"), direction.toList()) { (variable, change) -> listOf(variable.name, change) },
)

internal fun Statistics.view(): View = stacked(
    headline(secondsText(seconds), listOf(counted(nodes, "node"), counted(iterations, "simplex iteration"))),
    listing(listOf("generator", "calls", "rows", "seconds"), generators) {
        listOf(it.name, it.calls, it.rows, number(it.seconds, 2).toDouble())
    }.takeIf { generators.isNotEmpty() },
)

private val Requirement.formula: Prose get() = algebra(toString().removePrefix("$name: "))

private fun algebra(text: String) = Prose(label(withSigns(text), FORMULA_LENGTH))

private val Requirement.Kind.noun: String
    get() = when (this) {
        Requirement.Kind.MIN -> "lower bound"
        Requirement.Kind.MAX -> "upper bound"
        else -> words
    }
