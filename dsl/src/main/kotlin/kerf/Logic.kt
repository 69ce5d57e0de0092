@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.internal.logic.Rule
import kerf.internal.logic.excess
import kerf.internal.refuse
import kerf.internal.tables.boundsFault
import kerf.internal.text.call
import kerf.internal.text.conditionText
import kotlin.math.abs

private const val HALF = 0.5

private fun Relation.withRule(rule: Rule) = Relation(expression, min, max, isLocal, rule)

/**
 * Where this condition is 1, [relation] holds, as in `open implies (load le 10)`. A condition is a binary, or any
 * expression that can only be 0 or 1. The variables of [relation] need bounds on the side that it limits.
 */
public infix fun Expression.implies(relation: Relation): Relation = relation.withRule(
    Rule(
        { "${conditionText(this)} implies ($relation)" },
        { x -> if (flatten().valueAt(x) > HALF) relation.excess(x) else Double.NEGATIVE_INFINITY },
    ) { off ->
        checkCondition(this@implies)
        demandUnless(off + !this@implies, relation)
    },
)

/** Where this condition is 1, so is the [other]. */
public infix fun Expression.implies(other: Expression): Relation = (this le other).let { linear ->
    linear.withRule(
        Rule({ "${conditionText(this)} implies ${conditionText(other)}" }, linear::excess) { off ->
            checkCondition(this@implies)
            checkCondition(other)
            demandUnless(off, linear)
        },
    )
}

/** At least one of two relations holds, as in `(end[a] le start[b]) or (end[b] le start[a])`. It adds a binary. */
public infix fun Relation.or(other: Relation): Relation = withRule(
    Rule({ "($this) or ($other)" }, { x -> minOf(excess(x), other.excess(x)) }) { off ->
        val isSecond = switch()
        demandUnless(off + isSecond, this@or)
        demandUnless(off + !isSecond, other)
    },
)

/** Both relations hold, as in `open implies ((load ge 2) and (staff ge 1))`. */
public infix fun Relation.and(other: Relation): Relation = withRule(
    Rule({ "($this) and ($other)" }, { x -> maxOf(excess(x), other.excess(x)) }) { off ->
        demandUnless(off, this@and)
        demandUnless(off, other)
    },
)

/** [expression] is zero or lies from [min] to [max]. It needs no bounds, but is solved faster with them. */
@JvmOverloads
public fun semiContinuous(expression: Expression, min: Number, max: Number = Double.POSITIVE_INFINITY): Relation {
    val range = Relation(expression, min.toDouble(), max.toDouble())
    boundsFault(range.min, range.max)?.let { refuse("semiContinuous($expression) $it") }
    return range.withRule(
        Rule({ "($expression = 0) or ($range)" }, { x -> minOf((expression eq 0).excess(x), range.excess(x)) }) { off ->
            check(expression)
            val isOn = switch()
            when {
                range.min.isFinite() -> switchUnless(off, expression ge range.min * isOn)
                else -> switchUnless(off + isOn, expression ge 0)
            }
            when {
                range.max.isFinite() -> switchUnless(off, expression le range.max * isOn)
                else -> switchUnless(off + isOn, expression le 0)
            }
        },
    )
}

/** At most one of [members] is not zero. They need no bounds, but are solved faster with them. */
public fun sos1(members: Iterable<Expression>): Relation = orderedSet(1, members.toList())

/** At most two of [members] are not zero, and those are neighbours. Bounds help, as for [sos1]. */
public fun sos2(members: Iterable<Expression>): Relation = orderedSet(2, members.toList())

/** A binary for each window of [width] members says whether they may be other than zero. */
private fun orderedSet(width: Int, members: List<Expression>): Relation {
    fun outsideBestWindow(x: DoubleArray): Double = members.map { abs(it.flatten().valueAt(x)) }
        .let { sizes -> sizes.sum() - (sizes.windowed(width, partialWindows = true).maxOfOrNull { it.sum() } ?: 0.0) }
    val rule = Rule({ call("sos$width", members) }, ::outsideBestWindow) { off ->
        val windows = List(maxOf(1, members.size - width + 1)) { switch() }
        demand(sum(windows) - windows.size * off le 1)
        members.forEachIndexed { place, member ->
            switchUnless(sum((place - width + 1..place).mapNotNull(windows::getOrNull)), member eq 0)
        }
    }
    return Relation(sum(members), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, rule = rule)
}
