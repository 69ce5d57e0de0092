@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.internal.logic.Rule
import kerf.internal.text.algebra

/**
 * The statement `min <= expression <= max`, as [le], [ge], [eq] and [within] make it. It binds nothing until it is
 * given to [constraint] or returned by a generator. Variables of the right side move to the left; constants stay where
 * they are.
 *
 * @property expression The left side.
 * @property min The least value allowed, or minus infinity.
 * @property max The greatest value allowed, or infinity.
 */
public class Relation internal constructor(
    public val expression: Expression,
    public val min: Double,
    public val max: Double,
    internal val isLocal: Boolean = false,
    internal val rule: Rule? = null,
    internal val isReversed: Boolean = false,
) {
    /** False for [implies], [or], [sos1] and their like, which the three properties above do not describe in full. */
    public val isLinear: Boolean get() = rule == null

    /**
     * This relation for a generator to return when it holds only in the current subtree, or only for solutions that
     * beat [Point.cutoff]. It is not pooled. If it has one variable it narrows that variable's bounds, violated or not.
     */
    public fun local(): Relation = Relation(expression, min, max, isLocal = true, rule)

    /** The relation as algebra, abbreviated if it is long. */
    override fun toString(): String = rule?.text?.invoke() ?: algebra(expression.flatten(), min, max)
}

private fun Expression.less(other: Expression): Expression = combine(this, 1.0, other, -1.0, constant)

/** This is at most [limit]. */
public infix fun Expression.le(limit: Number): Relation = Relation(this, Double.NEGATIVE_INFINITY, limit.toDouble())

/** This is at least [limit]. */
public infix fun Expression.ge(limit: Number): Relation = Relation(this, limit.toDouble(), Double.POSITIVE_INFINITY)

/** This equals [value]. */
public infix fun Expression.eq(value: Number): Relation = Relation(this, value.toDouble(), value.toDouble())

/** This is at most [other]. */
public infix fun Expression.le(other: Expression): Relation = less(other) le other.constant

/** This is at least [other]. */
public infix fun Expression.ge(other: Expression): Relation = less(other) ge other.constant

/** This equals [other]. */
public infix fun Expression.eq(other: Expression): Relation = less(other) eq other.constant

private fun Relation.reversed() = Relation(expression, min, max, isReversed = expression.owner != null)

/** This number is at most [expression]. */
public infix fun Number.le(expression: Expression): Relation = (constant(this) le expression).reversed()

/** This number is at least [expression]. */
public infix fun Number.ge(expression: Expression): Relation = (constant(this) ge expression).reversed()

/** This number equals [expression]. */
public infix fun Number.eq(expression: Expression): Relation = (constant(this) eq expression).reversed()

/** This lies in a closed [range], as in `x + y within 1..4`. */
public infix fun <T> Expression.within(range: ClosedRange<T>): Relation where T : Number, T : Comparable<T> =
    Relation(this, range.start.toDouble(), range.endInclusive.toDouble())
