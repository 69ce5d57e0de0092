@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.internal.logic.define
import kerf.internal.logic.isBinary
import kerf.internal.refuse
import kerf.internal.tables.checkUsableIn
import kerf.internal.text.call
import kerf.internal.text.conditionText
import kerf.internal.text.operandText

/** The opposite of a condition: `1 - this`. */
public operator fun Expression.not(): Expression = 1 - this

/** A condition that is 1 exactly when both are. */
public infix fun Expression.and(other: Expression): Expression =
    listOf(this, other).let { conjunction("and", it) { "(${conditionText(this)} and ${conditionText(other)})" } }

/** A condition that is 1 exactly when either is. */
public infix fun Expression.or(other: Expression): Expression =
    listOf(this, other).let { disjunction("or", it) { "(${conditionText(this)} or ${conditionText(other)})" } }

/** A condition that is 1 exactly when all of [conditions] are, as when there are none. */
public fun allOf(conditions: Iterable<Expression>): Expression =
    conditions.toList().let { conjunction("allOf", it) { call("allOf", it) } }

/** A condition that is 1 exactly when any of [conditions] is. */
public fun anyOf(conditions: Iterable<Expression>): Expression =
    conditions.toList().let { disjunction("anyOf", it) { call("anyOf", it) } }

private fun conjunction(word: String, conditions: List<Expression>, formula: () -> String): Expression =
    define(word, conditions, { it.minOrNull() ?: 1.0 }, formula, ::distanceFromBinary) {
        conditions.forEach(::checkCondition)
        val all = switch()
        demand(all ge sum(conditions) - (conditions.size - 1))
        for (condition in conditions) demand(all le condition)
    }

private fun disjunction(word: String, conditions: List<Expression>, formula: () -> String): Expression =
    define(word, conditions, { it.maxOrNull() ?: 0.0 }, formula, ::distanceFromBinary) {
        conditions.forEach(::checkCondition)
        val any = switch()
        demand(any le sum(conditions))
        for (condition in conditions) demand(any ge condition)
    }

private fun distanceFromBinary(values: List<Double>): Double =
    values.maxOfOrNull { minOf(Math.abs(it), Math.abs(it - 1)) } ?: 0.0

/** The product of a condition and a bounded expression, in either order. No other product is linear. */
public operator fun Expression.times(other: Expression): Expression {
    other.checkUsableIn(owner)
    if (terms.isEmpty()) return other * constant
    if (other.terms.isEmpty()) return this * other.constant
    val (condition, factor) = if (isBinary) listOf(this, other) else listOf(other, this)
    val formula = { "(${conditionText(condition)} * ${operandText(factor)})" }
    if (!condition.isBinary) {
        refuse("${operandText(this)} * ${operandText(other)} is not linear. One factor must be a number or a binary.")
    }
    return define("product", listOf(condition, factor), { (first, second) -> first * second }, formula) {
        checkCondition(condition)
        val least = least(factor)
        val most = most(factor)
        val product = helper(minOf(0.0, least), maxOf(0.0, most), areWhole(listOf(factor)))
        demand(product le most * condition)
        demand(product ge least * condition)
        demand(product le factor - least * !condition)
        demand(product ge factor - most * !condition)
    }
}
