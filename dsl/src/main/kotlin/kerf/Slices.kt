@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.internal.tables.placesBy

/** A family's variables, grouped by something that their keys have. [slices] makes it. */
public class Slices<S, K> internal constructor(
    private val family: VariableFamily<K>,
    private val places: Map<S, IntArray>,
) {
    /** What the keys have, each once, in order of first appearance. */
    public val keys: List<S> = places.keys.toList()

    /** The members whose keys have [key], as a family in their order. It is empty if there are none. */
    public operator fun get(key: S): VariableFamily<K> = family.part(places[key] ?: IntArray(0))

    /** The family's name and the number of slices. */
    override fun toString(): String = "${family.name}[${keys.size} slices]"
}

/**
 * Indexes this family once by what [by] gives for each key, so that a sum over some of its members takes time for those
 * alone: after `val outOf = ship.slices { it.plant }`, write `sum(outOf[plant])`. To slice by several things, give a
 * [Pair], a [Triple] or a [Quadruple], and read `into[depot, week]`.
 */
public fun <S, K> VariableFamily<K>.slices(by: (K) -> S): Slices<S, K> = Slices(this, index.placesBy(by))

/** The slice for a pair of keys. */
public operator fun <A, B, K> Slices<Pair<A, B>, K>.get(first: A, second: B): VariableFamily<K> =
    this[Pair(first, second)]

/** The slice for a triple of keys. */
public operator fun <A, B, C, K> Slices<Triple<A, B, C>, K>.get(first: A, second: B, third: C): VariableFamily<K> =
    this[Triple(first, second, third)]

/** The slice for four keys. */
public operator fun <A, B, C, D, K> Slices<Quadruple<A, B, C, D>, K>.get(
    first: A,
    second: B,
    third: C,
    fourth: D,
): VariableFamily<K> = this[Quadruple(first, second, third, fourth)]
