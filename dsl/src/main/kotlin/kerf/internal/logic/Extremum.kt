package kerf.internal.logic

import kerf.Expression
import kerf.eq
import kerf.ge
import kerf.le
import kerf.minus
import kerf.not
import kerf.plus
import kerf.sum
import kerf.times

/**
 * The greatest of some expressions or, for a [sign] of -1, the least.
 *
 * @param floor A value that the greatest is known to reach.
 */
internal class Extremum(
    val sign: Int,
    val operands: List<Expression>,
    private val floor: Double = Double.NEGATIVE_INFINITY,
) {
    /** Whether binaries hold the result to an operand. Until then it is loose: only beyond them all. */
    var isTied: Boolean = false

    /** The rows of the tied form begin with those of the loose one. */
    fun formulate(plan: Formulation): Unit = with(plan) {
        val turned = operands.map { sign * it }
        val ranges = turned.map(::range)
        val top = ranges.maxOf { it.endInclusive }
        val ends = listOf(sign * maxOf(floor, ranges.maxOf { it.start }), sign * top)
        val result = sign * helper(ends.min(), ends.max(), areWhole(operands))
        for (operand in turned) demand(result ge operand)
        if (!isTied) return
        val highest = turned.maxOf(::most)
        val picks = if (operands.size == 2) switch().let { listOf(it, !it) } else operands.map { switch() }
        if (operands.size > 2) demand(sum(picks) eq 1)
        for ((operand, pick) in turned.zip(picks)) demand(result le operand + (highest - least(operand)) * !pick)
    }
}
