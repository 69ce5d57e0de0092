package kerf.internal.logic

import kerf.Expression
import kerf.Model
import kerf.ModelException
import kerf.NEGLIGIBLE
import kerf.Sense
import kerf.engine.problem.Row
import kerf.internal.tables.Goal
import kerf.sense
import java.util.BitSet
import kotlin.math.abs

/** The loose extrema that something presses the wrong way, each with what a message calls that something. */
internal typealias Pressure = Map<Construct, () -> String>

/**
 * The maxima that nothing presses up and the minima that nothing presses down. Such a result need only lie beyond its
 * operands, since moving it back onto them breaks no row and worsens no objective. So it has no binaries and no big M,
 * and [settled] does the moving. Every change that could press one the other way goes through [tyingAfter].
 */
internal class LooseExtrema(private val model: Model) {
    /** By the result's column, in the order of declaration. */
    private val constructs = LinkedHashMap<Int, Construct>()
    private val columns = BitSet()

    fun add(construct: Construct) {
        constructs[construct.helpers.first()] = construct
        columns.set(construct.helpers.first())
    }

    /** Those that [row] presses the wrong way. */
    fun pressedBy(row: Row, subject: () -> String): Pressure = pressure(row.columns, subject) { entry, sign ->
        if (row.values[entry] * sign > 0) row.lower.isFinite() else row.upper.isFinite()
    }

    /** Those that an objective presses the wrong way. */
    fun pressedBy(goal: Goal, subject: () -> String): Pressure = pressure(goal.terms.columns, subject) { entry, sign ->
        goal.terms.values[entry] * sign > 0 == (goal.sense == Sense.MAXIMIZE)
    }

    /** Those that occur in [expression], for a use that presses it both ways. */
    fun within(expression: Expression, subject: () -> String): Pressure =
        pressure(expression.flatten().columns, subject) { _, _ -> true }

    private inline fun pressure(
        entries: IntArray,
        noinline subject: () -> String,
        isWrongWay: (entry: Int, sign: Int) -> Boolean,
    ): Pressure {
        if (constructs.isEmpty()) return emptyMap()
        return buildMap {
            for (entry in entries.indices) {
                val construct = if (columns[entries[entry]]) constructs.getValue(entries[entry]) else continue
                if (isWrongWay(entry, checkNotNull(construct.extremum).sign)) put(construct, subject)
            }
        }
    }

    /** Makes a change and ties what it presses. If a bound is missing for that, it does neither. */
    inline fun <T> tyingAfter(pressure: Pressure, change: () -> T): T {
        val needed = needing(pressure)
        return change().also { needed.forEach(::tie) }
    }

    /** Ties what is pressed. If a bound is missing for that, it ties nothing. */
    fun tie(pressure: Pressure): Unit = tyingAfter(pressure) {}

    /** Ties every one that has the bounds for it. */
    fun tieWherePossible() {
        for (construct in constructs.values.toList()) {
            try {
                tie(mapOf(construct to { "" }))
            } catch (_: ModelException) {
                continue
            }
        }
    }

    /** The pressed ones and the loose ones in their operands, which a tie presses both ways. It checks their bounds. */
    fun needing(pressure: Pressure): Set<Construct> {
        val found = LinkedHashSet<Construct>()
        val waiting = ArrayDeque(pressure.toList())
        while (waiting.isNotEmpty()) {
            val (construct, subject) = waiting.removeFirst()
            val extremum = checkNotNull(construct.extremum)
            if (extremum.isTied || !found.add(construct)) continue
            val trial = Formulation(model, model.columns.size) {
                "${subject()} presses ${construct.formula()} ${if (extremum.sign > 0) "up" else "down"}, which"
            }
            for (operand in extremum.operands) {
                trial.least(operand)
                trial.most(operand)
                waiting += within(operand, subject).toList()
            }
        }
        return found
    }

    fun tie(construct: Construct) {
        model.checkEditable("add binaries for ${construct.name}")
        checkNotNull(construct.extremum).isTied = true
        constructs -= construct.helpers.first()
        columns.clear(construct.helpers.first())
        model.logic.extend(construct)
    }

    /** The point with each loose result moved onto its function's value. */
    fun settled(x: DoubleArray): DoubleArray {
        if (constructs.isEmpty()) return x
        val settled = x.copyOf()
        for ((column, construct) in constructs) {
            val value = checkNotNull(construct.evaluate)(settled)
            // The operands' rounding errors should not turn a clean result into 4e-16.
            if (abs(settled[column] - value) > NEGLIGIBLE) settled[column] = value
        }
        return settled
    }
}
