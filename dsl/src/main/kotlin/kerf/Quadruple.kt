package kerf

/**
 * The key of a family over four sets, as [Pair] and [Triple] are for two and three.
 *
 * @property first The key from the first set.
 * @property second The key from the second set.
 * @property third The key from the third set.
 * @property fourth The key from the fourth set.
 */
public data class Quadruple<out A, out B, out C, out D>(val first: A, val second: B, val third: C, val fourth: D) {
    /** The four parts, in order. */
    public fun toList(): List<Any?> = listOf(first, second, third, fourth)

    /** The parts in brackets, as a [Triple] prints. */
    override fun toString(): String = "($first, $second, $third, $fourth)"
}
