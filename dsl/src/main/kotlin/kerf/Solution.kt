package kerf

import kerf.engine.Outcome
import kerf.engine.ledger.Ending
import kerf.engine.problem.Problem
import kerf.internal.analysis.FixedLp
import kerf.internal.analysis.findMultipliers
import kerf.internal.tables.START
import kerf.internal.tables.relationOf
import kerf.internal.text.abbreviated
import kerf.internal.text.indented
import kerf.internal.text.number
import kerf.internal.text.obviousCause
import kerf.internal.text.reason
import kerf.internal.text.whyNoValues
import kerf.internal.text.words

/**
 * The result of a solve: an immutable snapshot that later changes to the model do not touch. Its values have been
 * checked against the bounds, the constraints and every generator. If it has none, asking for one throws
 * [NoSolutionException].
 */
public class Solution internal constructor(
    model: Model,
    internal val problem: Problem,
    internal val outcome: Outcome,
    internal val generators: List<Generator>,
    internal val isRelaxed: Boolean,
    private val ending: Ending = outcome.ending,
    private val values: DoubleArray? = outcome.values?.let(model.loose::settled),
) : Assignment(model) {
    private val last = Progress(outcome.last)
    internal val edits = model.edits

    /** How many of the problem's rows are the model's. Any others keep priorities or rule out earlier solutions. */
    internal val ownRows = model.rows.size
    internal val offsets = model.rows.offsets
    internal val fixedLp: FixedLp by lazy { FixedLp(this) }
    internal val multipliers: DoubleArray? by lazy { findMultipliers() }

    /** Whether there are values, which is so for [Status.OPTIMAL] and [Status.FEASIBLE]. */
    @get:JvmName("hasValues")
    public val hasValues: Boolean get() = values != null

    /** Whether there is a solution that is proved best, or proved to be within the gap that was asked for. */
    public val isSolved: Boolean get() = hasValues && (stop == Stop.PROVED || stop == Stop.GAP)

    /** What the solve established. */
    public val status: Status
        get() = when (ending) {
            Ending.PROVED -> if (hasValues) Status.OPTIMAL else Status.INFEASIBLE
            Ending.UNBOUNDED -> Status.UNBOUNDED
            else -> if (hasValues) Status.FEASIBLE else Status.UNKNOWN
        }

    /** Why the solve ended. */
    public val stop: Stop get() = if (ending == Ending.UNBOUNDED) Stop.PROVED else Stop.valueOf(ending.name)

    override val x: DoubleArray get() = values ?: throw NoSolutionException(whyNoValues())

    /** The objective's value. */
    public val objective: Double get() = problem.objective(x)

    /** A value that no solution beats: the [objective] itself if that is optimal, and infinite if nothing is known. */
    public val bound: Double get() = if (status == Status.OPTIMAL) objective else last.bound

    /** The distance from [bound] to [objective] as a fraction of the latter; infinite without values. */
    public val gap: Double get() = if (hasValues) relativeGap(objective, bound) else Double.POSITIVE_INFINITY

    /** The solver that found the values; null if there are none, or if they are the start or the last solve's. */
    public val foundBy: Solver? get() = outcome.credit.finder?.let { Solver.valueOf(it.name) }

    /** The solver that proved the [status] or closed the requested gap; null if the solve stopped short of that. */
    public val provedBy: Solver?
        get() = outcome.credit.prover?.takeIf {
            stop == Stop.PROVED || stop == Stop.GAP
        }?.let { Solver.valueOf(it.name) }

    /** How the model was decomposed; null if it was solved whole and nobody had asked for anything else. */
    public val decomposition: Decomposition? get() = outcome.split?.let(::Decomposition)

    /** The work that was done. */
    public val statistics: Statistics
        get() = Statistics(
            last.seconds,
            last.nodes,
            outcome.effort.iterations,
            generators.mapIndexed { number, generator ->
                val rows = outcome.warm.pooled.count { it.separator == number }
                val effort = outcome.effort
                GeneratorStatistics(generator.name, effort.calls[number], rows, effort.nanos[number] / NANOS_PER_SECOND)
            },
            outcome.effort.parts.map { PartStatistics(it.name, it.calls, it.solutions, it.nanos / NANOS_PER_SECOND) },
            outcome.effort.solutions.map(::Progress),
        )

    /** How the objective and the bound moved, from first to last. */
    public val history: List<Progress> get() = outcome.effort.history.map(::Progress)

    /** The global rows that each generator has given, in the order found. */
    public val lazyRows: Map<Generator, List<Relation>>
        get() = generators.withIndex().associate { (number, generator) ->
            generator to outcome.warm.pooled.filter { it.separator == number }.map { model.relationOf(it.row) }
        }

    /** Why the start or a heuristic's proposals were refused, for the first twenty. */
    public val refusals: List<String> = outcome.refusals.map { "${it.source} was refused: ${reason(it.refusal)}." }

    /** The status, the objective, the variables that are not zero, and why the start was refused if it was. */
    override fun toString(): String = figures() + refusals.filter { it.startsWith(START) }.joinToString("") { "\n$it" }

    private fun figures(): String {
        if (!hasValues) {
            val detail = if (stop == Stop.PROVED) "" else " (${stop.words})"
            val cause = if (status == Status.INFEASIBLE) obviousCause() else null
            return status.words + detail + cause?.let { ": $it" }.orEmpty()
        }
        val proof = if (stop == Stop.PROVED) "" else ", bound ${number(bound)} (${stop.words})"
        val shown = x.indices.filter { x[it] != 0.0 && !Variable(model, it).isHelper }
        return "${status.words}, objective ${number(objective)}$proof" +
            indented(abbreviated(shown, "variables") { "${Variable(model, it)} = ${number(x[it])}" })
    }
}
