package kerf.notebook

import kerf.*
import kerf.Decomposition
import kerf.models.Result
import kotlin.math.abs

private const val OBJECTIVE_DIGITS = 10

/** A summary, the course of the search if it was long, and a table for each family. */
internal fun Solution.view(): View = stacked(
    summary(status, stop, if (hasValues) objective else null, bound, statistics),
    decomposition?.let { note(it.account()) },
    if (isCharted) drawProgress() else null,
    if (hasValues) valueTables() else note(advice()),
    stacked(refusals.map(::note)).takeIf { refusals.isNotEmpty() },
)

/** Whether the search took long enough for its course to be of interest. */
internal val Solution.isCharted: Boolean get() = statistics.seconds >= PATIENCE_SECONDS && history.size > 2

internal fun Result<*>.view(): View = stacked(
    summary(status, stop, objective.takeIf { answer != null }, bound, statistics),
    note(reason ?: "method: $method"),
)

internal fun objectiveText(value: Double): String = number(value, OBJECTIVE_DIGITS)

private fun summary(status: Status, stop: Stop, objective: Double?, bound: Double, statistics: Statistics): View {
    val isOpen = stop != Stop.PROVED
    val figures = listOfNotNull(
        objective?.let { "objective ${objectiveText(it)}" },
        "bound ${objectiveText(bound)}".takeIf { isOpen },
        objective?.takeIf { isOpen && it != bound }?.let { "gap ${percent(abs(it - bound) / abs(it))}" },
        "stopped: ${stop.words}".takeIf { isOpen },
        counted(statistics.nodes, "node").takeIf { statistics.nodes > 1 },
        counted(statistics.lazyRows, "lazy row").takeIf { statistics.lazyRows > 0 },
        secondsText(statistics.seconds),
    )
    val colour = when (status) {
        Status.OPTIMAL -> Ink.GREEN
        Status.FEASIBLE, Status.UNKNOWN -> Ink.ORANGE
        Status.INFEASIBLE, Status.UNBOUNDED -> Ink.RED
    }
    return headline(status.words.replaceFirstChar(Char::uppercaseChar), figures, colour)
}

private fun Decomposition.account(): String {
    val work = listOf(counted(optimalityCuts, "optimality cut"), counted(feasibilityCuts, "feasibility cut"))
    return toString().replaceFirstChar(Char::uppercaseChar) + if (blocks == 0) "." else ": ${work.joinToString()}."
}

private fun Solution.advice(): String = when (status) {
    Status.INFEASIBLE -> "No values satisfy every constraint. conflict() says which ones clash."
    Status.UNBOUNDED -> "The objective can be improved without end. ray() shows in which direction."
    else -> "The search stopped before it found a solution. Allow it more, or give it a start."
}
