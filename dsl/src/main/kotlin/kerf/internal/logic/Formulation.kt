package kerf.internal.logic

import kerf.Expression
import kerf.Model
import kerf.Relation
import kerf.Requirement
import kerf.Requirement.Kind
import kerf.Terms
import kerf.Variable
import kerf.engine.problem.Row
import kerf.engine.problem.Switch
import kerf.ge
import kerf.internal.refuse
import kerf.internal.tables.FREE_ROW
import kerf.internal.tables.checkedFor
import kerf.internal.tables.toRow
import kerf.internal.text.number
import kerf.le
import kerf.minus
import kerf.plus
import kerf.times
import kotlin.math.abs

/** A bound this large is no use for a big M: a whole unit would be lost in its rounding error. */
private const val LARGEST_BOUND = 1e15

internal fun isUsableBound(bound: Double): Boolean = abs(bound) < LARGEST_BOUND

/**
 * What makes a [Relation] not linear.
 *
 * @property excess How far a point is from satisfying it; negative if there is room to spare.
 * @property formulate Writes rows that bind when the given expression is 0, and allow anything when it is 1 or more.
 */
internal class Rule(
    val text: () -> String,
    val excess: (DoubleArray) -> Double,
    val formulate: Formulation.(off: Expression) -> Unit,
)

internal fun Relation.excess(x: DoubleArray): Double =
    rule?.excess?.invoke(x) ?: expression.flatten().valueAt(x).let { maxOf(min - it, it - max) }

/**
 * The helper columns and the rows that express some logic under the model's present bounds. It changes nothing itself.
 * Other bounds must give as many columns and rows, so that a new formulation can take an old one's place.
 *
 * @param firstNew The column of the first helper that the model does not have yet.
 * @param placed The columns of the helpers that it has, which come first.
 */
internal class Formulation(
    private val model: Model,
    private val firstNew: Int,
    private val placed: List<Int> = emptyList(),
    private val subject: () -> String,
) {
    class Helper(val column: Int, val min: Double, val max: Double, val isInteger: Boolean)

    private val helpersByColumn = LinkedHashMap<Int, Helper>()
    val helpers: Collection<Helper> get() = helpersByColumn.values
    val rows = ArrayList<Row>()

    /** What the rows take for granted about other columns. */
    val premises = LinkedHashSet<Premise>()

    /** The rows that only branching enforces. Each leaves a free row in its place among [rows]. */
    val switches = ArrayList<Switch>()

    /** What [switchUnless] was asked for, with the row that has no big M, if there is none. */
    private val switchable = ArrayList<Pair<Expression, Row?>>()

    /** The loose extrema that must be tied for these rows to mean what they say. */
    val pressure = LinkedHashMap<Construct, () -> String>()

    fun helper(min: Double, max: Double, isInteger: Boolean): Variable {
        val column = placed.getOrElse(helpers.size) { firstNew + it - placed.size }
        helpersByColumn[column] = Helper(column, min + 0.0, max + 0.0, isInteger)
        return Variable(model, column)
    }

    fun switch(): Variable = helper(0.0, 1.0, true)

    /** Refuses a faulty operand before it is mixed with helpers, which have no names yet. */
    fun check(operand: Expression): Terms = operand.checkedFor(model, subject)

    fun demand(relation: Relation) {
        rows += relation.toRow(model, subject)
        pressure += model.loose.pressedBy(rows.last(), subject)
    }

    /** Demands [relation] where [off] is 0, and nothing where it is 1 or more. */
    fun demandUnless(off: Expression, relation: Relation) {
        val left = relation.expression
        when {
            relation.rule != null -> relation.rule.formulate(this, off)

            off.owner == null && off.constant == 0.0 -> demand(relation)

            else -> with(relation) {
                toRow(model, subject)
                if (max.isFinite()) demand(left - maxOf(0.0, most(left) - max) * off le max)
                if (min.isFinite()) demand(left + maxOf(0.0, min - least(left)) * off ge min)
            }
        }
    }

    /** As [demandUnless] for a linear relation, but a side that has no big M becomes one of the [switches]. */
    fun switchUnless(off: Expression, relation: Relation) {
        if (off.owner == null && off.constant == 0.0) return demand(relation)
        val left = relation.expression
        for (isUpper in listOf(true, false)) {
            val limit = if (isUpper) relation.max else relation.min
            if (limit.isInfinite()) continue
            val side = if (isUpper) left le limit else left ge limit
            val exact = side.toRow(model, subject).takeIf { extreme(left, isUpper, ::bound).isInfinite() }
            switchable += off to exact
            if (exact == null) {
                demandUnless(off, side)
            } else {
                rows += FREE_ROW
                pressure += model.loose.pressedBy(exact, subject)
            }
        }
    }

    /**
     * Gives each switch a binary of this formulation's own. New ones come last, and all at once when the first is
     * needed, so that a formulation can grow by them when a bound goes, and keep them when it comes back.
     */
    fun finish() {
        if (switchable.all { it.second == null } && placed.size <= helpers.size) return
        val binaries = HashMap<Expression, Int>()
        for ((off, row) in switchable) {
            val binary = binaries.getOrPut(off) {
                val own = with(off.flatten()) { columns.singleOrNull()?.takeIf { values[0] == 1.0 && constant == 0.0 } }
                own?.takeIf { it in helpersByColumn } ?: switch().also { demand(it le off) }.index
            }
            if (row != null) switches += Switch(binary, row)
        }
    }

    fun least(expression: Expression): Double = extreme(expression, isGreatest = false, ::finiteBound)

    fun most(expression: Expression): Double = extreme(expression, isGreatest = true, ::finiteBound)

    /** From [least] to [most], but infinite where a bound is missing. */
    fun range(expression: Expression): ClosedRange<Double> =
        extreme(expression, isGreatest = false, ::bound)..extreme(expression, isGreatest = true, ::bound)

    private inline fun extreme(expression: Expression, isGreatest: Boolean, bound: (Int, Boolean) -> Double): Double {
        val terms = check(expression)
        return terms.constant + terms.columns.indices.sumOf {
            terms.values[it] * bound(terms.columns[it], terms.values[it] > 0 == isGreatest)
        }
    }

    private fun bound(column: Int, isUpper: Boolean): Double {
        helpersByColumn[column]?.run { return if (isUpper) max else min }
        premises += Premise(column, if (isUpper) Kind.MAX else Kind.MIN)
        val bound = if (isUpper) model.columns.upper[column] else model.columns.lower[column]
        return when {
            isUsableBound(bound) -> bound
            isUpper -> Double.POSITIVE_INFINITY
            else -> Double.NEGATIVE_INFINITY
        }
    }

    private fun finiteBound(column: Int, isUpper: Boolean): Double {
        val usable = bound(column, isUpper)
        if (usable.isFinite()) return usable
        val variable = Variable(model, column)
        // A loose extremum lacks a bound because an operand does, and only that one can be given it.
        variable.construct?.extremum?.operands?.forEach { if (isUpper) most(it) else least(it) }
        val (side, bound) = if (isUpper) "max" to variable.max else "min" to variable.min
        val present = if (bound.isFinite()) "its $side of ${number(bound)} is too large" else "it has no $side"
        refuse("${subject()} takes a big M from $variable, and $present. Give $variable a $side, as tight as is safe.")
    }

    /** Whether the expressions take only whole values, which the formulation may then count on. */
    fun areWhole(expressions: List<Expression>): Boolean = expressions.all { it.isWhole }.also { whole ->
        if (whole) expressions.flatMap { it.terms.keys }.mapTo(premises) { Premise(it.index, Kind.INTEGRALITY) }
    }

    fun checkCondition(condition: Expression) {
        check(condition)
        if (!condition.isBinary) {
            refuse("${subject()} needs a condition that is 0 or 1, and $condition can be something else. Use a binary.")
        }
        // Its factor is a big M, which other bounds may turn from zero to either sign.
        pressure += model.loose.within(condition, subject)
        areWhole(listOf(condition))
        least(condition)
        most(condition)
    }
}

private val Expression.isWhole: Boolean
    get() = constant % 1.0 == 0.0 && terms.all { (variable, factor) -> variable.isInteger && factor % 1.0 == 0.0 }

/** Whether the bounds and the integrality of its variables let this be only 0 or 1. */
internal val Expression.isBinary: Boolean
    get() = isWhole &&
        constant + terms.entries.sumOf { (it, factor) -> factor * if (factor > 0) it.min else it.max } >= 0 &&
        constant + terms.entries.sumOf { (it, factor) -> factor * if (factor > 0) it.max else it.min } <= 1

/** A demand on one column: [Requirement.Kind.INTEGRALITY], [Requirement.Kind.MIN] or [Requirement.Kind.MAX]. */
internal data class Premise(val column: Int, val kind: Requirement.Kind)
