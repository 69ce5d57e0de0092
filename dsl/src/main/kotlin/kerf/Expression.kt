package kerf

import kerf.internal.tables.TermBuffer
import kerf.internal.tables.checkUsableIn
import kerf.internal.text.algebra

/**
 * A linear expression: variables of one model times numbers, plus a [constant].
 * It is immutable, and building one takes time linear in its terms however it is written.
 */
public sealed class Expression {
    /** The part that depends on no variable. */
    public abstract val constant: Double

    /** The non-zero coefficient of each variable, in order of first appearance. */
    public val terms: Map<Variable, Double>
        get() {
            val owner = owner ?: return emptyMap()
            val flat = flatten()
            return flat.columns.indices.associate { Variable(owner, flat.columns[it]) to flat.values[it] }
        }

    /** The model whose variables appear, or null for a constant. */
    internal abstract val owner: Model?

    /** The work of flattening this expression. */
    internal abstract val weight: Int

    /** The size of the largest part that is flat already. */
    internal abstract val flatSize: Int

    internal open fun flatten(): Terms = TermBuffer().also { it.add(this, 1.0) }.toTerms()

    /** The expression as algebra, abbreviated if it is long. */
    override fun toString(): String = algebra(flatten())
}

/** An expression whose variables are distinct and whose coefficients are not zero. */
internal class Terms(
    override val owner: Model?,
    val columns: IntArray,
    val values: DoubleArray,
    override val constant: Double,
) : Expression() {
    override val weight: Int get() = columns.size + 1
    override val flatSize: Int get() = columns.size

    override fun flatten(): Terms = this

    fun valueAt(x: DoubleArray): Double {
        var sum = 0.0
        for (k in columns.indices) sum += values[k] * x[columns[k]]
        return sum + constant
    }
}

/** `leftFactor * left + rightFactor * right`, not yet worked out. The parts' own constants do not count. */
internal class Combination(
    val left: Expression,
    val leftFactor: Double,
    val right: Expression?,
    val rightFactor: Double,
    override val constant: Double,
) : Expression() {
    override val owner: Model? = left.owner ?: right?.owner
    override val weight: Int = left.weight + (right?.weight ?: 0) + 1
    override val flatSize: Int = maxOf(left.flatSize, right?.flatSize ?: 0)
}

private const val LAZY_WEIGHT = 64

private val noColumns = IntArray(0)
private val noValues = DoubleArray(0)

internal fun constantExpression(value: Double): Terms = Terms(null, noColumns, noValues, value)

/**
 * Combines in constant time, and flattens whenever the pending work has doubled. That keeps a fold linear, and keeps an
 * expression that is reused in its own definition from growing exponentially.
 */
internal fun combine(
    left: Expression,
    leftFactor: Double,
    right: Expression?,
    rightFactor: Double,
    constant: Double,
): Expression {
    right?.checkUsableIn(left.owner)
    val combined = Combination(left, leftFactor, right, rightFactor, constant)
    return if (combined.weight > 2 * combined.flatSize + LAZY_WEIGHT) combined.flatten() else combined
}
