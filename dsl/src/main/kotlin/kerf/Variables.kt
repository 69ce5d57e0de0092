@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.internal.tables.keysOf

private const val NONE = Double.POSITIVE_INFINITY

private fun Model.single(min: Number, max: Number, isInteger: Boolean, name: String?): Variable =
    Variable(this, columns.add(null, name, min.toDouble(), max.toDouble(), isInteger).first)

private fun <K> Model.family(
    keys: Keys<K>,
    min: Number,
    max: Number,
    isInteger: Boolean,
    name: String?,
): VariableFamily<K> {
    val block = columns.add(keys, name, min.toDouble(), max.toDouble(), isInteger)
    return VariableFamily(this, block, keys).also { block.family = it }
}

/** Declares a real variable, non-negative unless [min] says otherwise. */
@JvmOverloads
public fun Model.continuous(min: Number = 0, max: Number = NONE, name: String? = null): Variable =
    single(min, max, false, name)

/** Declares a real variable for each key. A list of pairs makes a sparse family, indexed as `x[a, b]`. */
@JvmOverloads
public fun <K> Model.continuous(
    keys: Iterable<K>,
    min: Number = 0,
    max: Number = NONE,
    name: String? = null,
): VariableFamily<K> = family(keysOf(keys), min, max, false, name)

/** Declares a real variable for each key, with bounds that depend on the key. */
@JvmOverloads
public fun <K> Model.continuous(
    keys: Iterable<K>,
    min: (K) -> Number = { 0 },
    max: (K) -> Number,
    name: String? = null,
): VariableFamily<K> = continuous(keys, 0, NONE, name).bounded(min, max)

/** Declares a real variable for each pair of keys. */
@JvmOverloads
public fun <A, B> Model.continuous(
    first: Iterable<A>,
    second: Iterable<B>,
    min: Number = 0,
    max: Number = NONE,
    name: String? = null,
): VariableFamily<Pair<A, B>> = family(keysOf(first, second), min, max, false, name)

/** Declares a real variable for each triple of keys. */
@JvmOverloads
public fun <A, B, C> Model.continuous(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    min: Number = 0,
    max: Number = NONE,
    name: String? = null,
): VariableFamily<Triple<A, B, C>> = family(keysOf(first, second, third), min, max, false, name)

/** Declares a real variable for each combination of four keys. */
@JvmOverloads
public fun <A, B, C, D> Model.continuous(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    fourth: Iterable<D>,
    min: Number = 0,
    max: Number = NONE,
    name: String? = null,
): VariableFamily<Quadruple<A, B, C, D>> = family(keysOf(first, second, third, fourth), min, max, false, name)

/** Declares a whole-numbered variable, non-negative unless [min] says otherwise. */
@JvmOverloads
public fun Model.integer(min: Number = 0, max: Number = NONE, name: String? = null): Variable =
    single(min, max, true, name)

/** Declares a whole-numbered variable for each key. */
@JvmOverloads
public fun <K> Model.integer(
    keys: Iterable<K>,
    min: Number = 0,
    max: Number = NONE,
    name: String? = null,
): VariableFamily<K> = family(keysOf(keys), min, max, true, name)

/** Declares a whole-numbered variable for each key, with bounds that depend on the key. */
@JvmOverloads
public fun <K> Model.integer(
    keys: Iterable<K>,
    min: (K) -> Number = { 0 },
    max: (K) -> Number,
    name: String? = null,
): VariableFamily<K> = integer(keys, 0, NONE, name).bounded(min, max)

/** Declares a whole-numbered variable for each pair of keys. */
@JvmOverloads
public fun <A, B> Model.integer(
    first: Iterable<A>,
    second: Iterable<B>,
    min: Number = 0,
    max: Number = NONE,
    name: String? = null,
): VariableFamily<Pair<A, B>> = family(keysOf(first, second), min, max, true, name)

/** Declares a whole-numbered variable for each triple of keys. */
@JvmOverloads
public fun <A, B, C> Model.integer(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    min: Number = 0,
    max: Number = NONE,
    name: String? = null,
): VariableFamily<Triple<A, B, C>> = family(keysOf(first, second, third), min, max, true, name)

/** Declares a whole-numbered variable for each combination of four keys. */
@JvmOverloads
public fun <A, B, C, D> Model.integer(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    fourth: Iterable<D>,
    min: Number = 0,
    max: Number = NONE,
    name: String? = null,
): VariableFamily<Quadruple<A, B, C, D>> = family(keysOf(first, second, third, fourth), min, max, true, name)

/** Declares a variable that is 0 or 1. */
public fun Model.binary(name: String? = null): Variable = integer(0, 1, name)

/** Declares a variable that is 0 or 1 for each key. */
public fun <K> Model.binary(keys: Iterable<K>, name: String? = null): VariableFamily<K> = integer(keys, 0, 1, name)

/** Declares a variable that is 0 or 1 for each pair of keys. */
public fun <A, B> Model.binary(
    first: Iterable<A>,
    second: Iterable<B>,
    name: String? = null,
): VariableFamily<Pair<A, B>> = integer(first, second, 0, 1, name)

/** Declares a variable that is 0 or 1 for each triple of keys. */
public fun <A, B, C> Model.binary(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    name: String? = null,
): VariableFamily<Triple<A, B, C>> = integer(first, second, third, 0, 1, name)

/** Declares a variable that is 0 or 1 for each combination of four keys. */
public fun <A, B, C, D> Model.binary(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    fourth: Iterable<D>,
    name: String? = null,
): VariableFamily<Quadruple<A, B, C, D>> = integer(first, second, third, fourth, 0, 1, name)

/**
 * Sets the bounds of each member by its key, as in `continuous(plants, hours).bounded(max = { (plant) -> plant.size
 * })`, and returns this family. A bound that is not given stays as it is.
 */
public fun <K> VariableFamily<K>.bounded(
    min: ((K) -> Number)? = null,
    max: ((K) -> Number)? = null,
): VariableFamily<K> {
    keys.forEachIndexed { place, key ->
        val member = at(place)
        val lower = min?.invoke(key)?.toDouble() ?: member.min
        model.columns.setBounds(member.index, lower, max?.invoke(key)?.toDouble() ?: member.max)
    }
    return this
}
