@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.internal.tables.TermBuffer

/** The sum of two expressions. */
public operator fun Expression.plus(other: Expression): Expression =
    combine(this, 1.0, other, 1.0, constant + other.constant)

/** The difference of two expressions. */
public operator fun Expression.minus(other: Expression): Expression =
    combine(this, 1.0, other, -1.0, constant - other.constant)

/** This expression with a number added. */
public operator fun Expression.plus(number: Number): Expression =
    combine(this, 1.0, null, 0.0, constant + number.toDouble())

/** This expression with a number taken away. */
public operator fun Expression.minus(number: Number): Expression = this + -number.toDouble()

/** An expression with this number added. */
public operator fun Number.plus(expression: Expression): Expression = expression + this

/** This number less an expression. */
public operator fun Number.minus(expression: Expression): Expression =
    combine(expression, -1.0, null, 0.0, toDouble() - expression.constant)

/** This expression with every sign changed. */
public operator fun Expression.unaryMinus(): Expression = 0.0 - this

/** A multiple of this expression. */
public operator fun Expression.times(factor: Number): Expression =
    combine(this, factor.toDouble(), null, 0.0, if (constant == 0.0) 0.0 else constant * factor.toDouble())

/** A multiple of an expression. */
public operator fun Number.times(expression: Expression): Expression = expression * this

/** This expression divided by a number. */
public operator fun Expression.div(divisor: Number): Expression = this * (1.0 / divisor.toDouble())

/** A number as an expression, for where the two must have one type, as in the branches of an `if`. */
public fun constant(value: Number): Expression = constantExpression(value.toDouble())

/** The sum of [term] over [keys]; zero if there are none. In every `sum`, a term that is null is skipped. */
public fun <K> sum(keys: Iterable<K>, term: (K) -> Expression?): Expression {
    val buffer = if (keys is Collection) TermBuffer(keys.size) else TermBuffer()
    for (key in keys) buffer.add(term(key) ?: continue, 1.0)
    return buffer.toTerms()
}

/** The sum of [term] over every pair of keys. */
public fun <A, B> sum(first: Iterable<A>, second: Iterable<B>, term: (A, B) -> Expression?): Expression {
    val buffer = TermBuffer()
    for (a in first) for (b in second) buffer.add(term(a, b) ?: continue, 1.0)
    return buffer.toTerms()
}

/** The sum of [term] over every triple of keys. */
public fun <A, B, C> sum(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    term: (A, B, C) -> Expression?,
): Expression = sum(first, second) { a, b -> sum(third) { term(a, b, it) } }

/** The sum of [term] over every combination of four keys. */
public fun <A, B, C, D> sum(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    fourth: Iterable<D>,
    term: (A, B, C, D) -> Expression?,
): Expression = sum(first, second) { a, b -> sum(third, fourth) { c, d -> term(a, b, c, d) } }

/** The sum of some expressions, such as the variables of a family. */
public fun sum(expressions: Iterable<Expression>): Expression = sum(expressions) { it }
