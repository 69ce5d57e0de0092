@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.internal.logic.Extremum
import kerf.internal.logic.define
import kerf.internal.logic.defineLoose
import kerf.internal.refuse
import kerf.internal.text.number

/**
 * The absolute value of an expression. While the model only presses it down, as when it is minimised or has an upper
 * limit, it is linear. Once anything presses it up, it adds a binary, and its variables need both bounds.
 */
public fun abs(expression: Expression): Expression =
    defineLoose("abs", listOf(expression), { Math.abs(it.single()) }, Extremum(1, listOf(expression, -expression), 0.0))

/** The greatest of some expressions. Like [abs] it is linear until it is pressed up, and then adds binaries. */
public fun max(expressions: Iterable<Expression>): Expression = extremum("max", 1, expressions.toList())

/** The greatest of two or more expressions. */
public fun max(first: Expression, second: Expression, vararg others: Expression): Expression =
    max(listOf(first, second) + others)

/** The greater of an expression and a number. */
public fun max(expression: Expression, number: Number): Expression = max(expression, constant(number))

/** The greater of a number and an expression. */
public fun max(number: Number, expression: Expression): Expression = max(constant(number), expression)

/** The greatest [term] over [keys], of those that are not null. */
public fun <K> max(keys: Iterable<K>, term: (K) -> Expression?): Expression = max(keys.mapNotNull(term))

/** The least of some expressions. It is linear until it is pressed down, and then adds binaries and needs bounds. */
public fun min(expressions: Iterable<Expression>): Expression = extremum("min", -1, expressions.toList())

/** The least of two or more expressions. */
public fun min(first: Expression, second: Expression, vararg others: Expression): Expression =
    min(listOf(first, second) + others)

/** The lesser of an expression and a number. */
public fun min(expression: Expression, number: Number): Expression = min(expression, constant(number))

/** The lesser of a number and an expression. */
public fun min(number: Number, expression: Expression): Expression = min(constant(number), expression)

/** The least [term] over [keys], of those that are not null. */
public fun <K> min(keys: Iterable<K>, term: (K) -> Expression?): Expression = min(keys.mapNotNull(term))

private fun extremum(word: String, sign: Int, operands: List<Expression>): Expression {
    if (operands.isEmpty()) refuse("The $word of no expressions has no value. Give it at least one.")
    return operands.singleOrNull()
        ?: defineLoose(word, operands, { values -> values.maxBy { sign * it } }, Extremum(sign, operands))
}

/**
 * The value at [expression] of the line through [points], as in `piecewiseLinear(x, listOf(0 to 0, 10 to 40, 30 to
 * 70))`. It need not be convex. It also confines [expression] to the points' span, and adds a binary for each inner
 * point.
 */
public fun piecewiseLinear(expression: Expression, points: Iterable<Pair<Number, Number>>): Expression {
    val xs = points.map { it.first.toDouble() }
    val ys = points.map { it.second.toDouble() }
    val widths = xs.zipWithNext { left, right -> right - left }
    val rises = ys.zipWithNext { left, right -> right - left }
    if (widths.isEmpty() || widths.any { it <= 0 } || (xs + ys).any { !it.isFinite() }) {
        refuse(
            "piecewiseLinear($expression) has the points $points. Give two or more, finite, with rising first parts.",
        )
    }
    return define(
        "piecewise",
        listOf(expression),
        value = { (x) -> ys[0] + widths.indices.sumOf { rises[it] * ((x - xs[it]) / widths[it]).coerceIn(0.0, 1.0) } },
        formula = { "piecewiseLinear($expression, ${number(xs.first())}..${number(xs.last())})" },
        excess = { (x) -> maxOf(xs.first() - x, x - xs.last()) },
    ) {
        // The share of each piece that is passed. A binary lets a piece begin only when the one before is full.
        val result = helper(ys.min(), ys.max(), false)
        val passed = widths.map { helper(0.0, 1.0, false) }
        demand(expression eq xs[0] + sum(widths.indices) { widths[it] * passed[it] })
        demand(result eq ys[0] + sum(widths.indices) { rises[it] * passed[it] })
        for ((earlier, later) in passed.zipWithNext()) {
            val isPast = switch()
            demand(later le isPast)
            demand(isPast le earlier)
        }
    }
}
