package kerf.internal.tables

import kerf.Combination
import kerf.Expression
import kerf.Model
import kerf.Terms
import kerf.Variable
import kotlin.math.abs

/** Collects terms in primitive arrays and merges those of one variable. */
internal class TermBuffer(capacity: Int = INITIAL_CAPACITY) {
    private var owner: Model? = null
    private var constant = 0.0
    private var columns = IntArray(maxOf(capacity, 1))
    private var values = DoubleArray(columns.size)
    private var size = 0

    /** While the columns only rise or only fall, none can be repeated. */
    private var rises = 0

    fun add(expression: Expression, factor: Double) {
        if (expression.owner !== owner) {
            expression.checkUsableIn(owner)
            owner = owner ?: expression.owner
        }
        constant += factor * expression.constant
        when {
            expression !is Combination -> addFlat(expression, factor)

            expression.right == null && expression.left !is Combination ->
                addFlat(expression.left, factor * expression.leftFactor)

            else -> addNested(expression, factor)
        }
    }

    private fun addFlat(expression: Expression, factor: Double) {
        if (expression is Variable) {
            append(expression.index, factor)
        } else {
            val terms = expression as Terms
            for (k in terms.columns.indices) append(terms.columns[k], factor * terms.values[k])
        }
    }

    /** Walks with a stack of its own, because a fold is as deep as it is long. */
    private fun addNested(root: Combination, rootFactor: Double) {
        var pending = arrayOfNulls<Expression>(INITIAL_CAPACITY)
        var factors = DoubleArray(INITIAL_CAPACITY)
        var count = 0
        var next: Expression? = root
        var factor = rootFactor
        while (next != null) {
            if (next is Combination) {
                if (count == pending.size) {
                    pending = pending.copyOf(2 * count)
                    factors = factors.copyOf(2 * count)
                }
                pending[count] = next.right
                factors[count] = factor * next.rightFactor
                if (next.right != null) count++
                factor *= next.leftFactor
                next = next.left
            } else {
                addFlat(next, factor)
                next = if (count == 0) null else pending[--count]
                factor = factors[count]
            }
        }
    }

    private fun append(column: Int, value: Double) {
        if (value == 0.0) return
        if (size == columns.size) {
            columns = columns.copyOf(2 * size)
            values = values.copyOf(2 * size)
        }
        if (size > 0) rises += Integer.signum(column - columns[size - 1])
        columns[size] = column
        values[size++] = value
    }

    /** The merged terms. The buffer must not be used afterwards. */
    fun toTerms(): Terms {
        if (abs(rises) < size - 1) {
            merge()
            dropZeros()
        }
        val full = size == columns.size
        return Terms(
            owner,
            if (full) columns else columns.copyOf(size),
            if (full) values else values.copyOf(size),
            constant,
        )
    }

    private fun merge() {
        val bits = Int.SIZE_BITS + 1 - Integer.numberOfLeadingZeros(size)
        val places = IntArray(1 shl bits)
        var distinct = 0
        for (k in 0 until size) {
            var slot = (columns[k] * HASH_MULTIPLIER) ushr (Int.SIZE_BITS - bits)
            while (places[slot] != 0 && columns[places[slot] - 1] != columns[k]) slot = (slot + 1) and (places.size - 1)
            if (places[slot] == 0) {
                columns[distinct] = columns[k]
                values[distinct] = values[k]
                places[slot] = ++distinct
            } else {
                val sum = values[places[slot] - 1] + values[k]
                values[places[slot] - 1] = if (abs(sum) < CANCELLATION * abs(values[k])) 0.0 else sum
            }
        }
        size = distinct
    }

    private fun dropZeros() {
        var kept = 0
        for (k in 0 until size) {
            if (values[k] != 0.0) {
                columns[kept] = columns[k]
                values[kept++] = values[k]
            }
        }
        size = kept
    }

    private companion object {
        const val INITIAL_CAPACITY = 8

        /** What is left of `0.1x + 0.2x - 0.3x` is rounding error, and would wreck the scaling of its row. */
        const val CANCELLATION = 4e-16
    }
}

/** Spreads consecutive numbers over a hash table: 2^32 divided by the golden ratio. */
internal const val HASH_MULTIPLIER = -0x61c88647
