@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.internal.listView
import kerf.internal.refuse
import kerf.internal.tables.SomeKeys
import kerf.internal.text.keyText
import kotlin.reflect.KProperty

/**
 * Variables or constraints, one for each key. Keys are any objects with a sound `equals` and `hashCode`.
 * A family over several sets is keyed by [Pair], [Triple] or [Quadruple], and is indexed as `ship[plant, market]`.
 * Iterating gives the members, so a family can stand wherever some variables or constraints are wanted.
 */
public sealed class Family<K, out V>(
    internal val model: Model,
    internal val block: Block,
    internal val index: Keys<K>,
) : Iterable<V> {
    /** The name given to it, or the name of the property that it is delegated to. */
    public val name: String get() = block.name

    /** The keys, in the order of declaration. */
    public val keys: List<K> get() = index

    /** The members, in the order of the keys. */
    public val values: List<V> get() = listView(size, ::at)

    /** The number of members. */
    public val size: Int get() = index.size

    /** The member for the key at this place. */
    internal abstract fun at(place: Int): V

    /** The [values], one by one. */
    override fun iterator(): Iterator<V> = values.iterator()

    /** The member for a key, which must be one of [keys]. */
    public operator fun get(key: K): V = getOrNull(key) ?: refuseKey(key)

    /** The member for a key, or null if there is none, as in a sparse family. */
    public fun getOrNull(key: K): V? = index.find(key).let { if (it < 0) null else at(it) }

    /** Whether there is a member for a key. */
    public operator fun contains(key: K): Boolean = index.find(key) >= 0

    internal fun refuseKey(key: Any?): Nothing {
        val known = index.joinToString("; ", limit = KEYS_SHOWN) { keyText(it) }
        val hint = if (size == 0) "It has no keys at all." else "Its $size keys are: $known."
        refuse("$name has no key ${keyText(key)}. $hint Use one of its keys, or getOrNull() if it may be missing.")
    }

    /** The name and the number of members. */
    override fun toString(): String = "$name[$size keys]"
}

private const val KEYS_SHOWN = 6

/** The member for a pair of keys. */
public operator fun <A, B, V> Family<Pair<A, B>, V>.get(first: A, second: B): V {
    val place = index.find(first, second)
    return if (place < 0) refuseKey(Pair(first, second)) else at(place)
}

/** The member for a triple of keys. */
public operator fun <A, B, C, V> Family<Triple<A, B, C>, V>.get(first: A, second: B, third: C): V =
    this[Triple(first, second, third)]

/** The member for four keys. */
public operator fun <A, B, C, D, V> Family<Quadruple<A, B, C, D>, V>.get(first: A, second: B, third: C, fourth: D): V =
    this[Quadruple(first, second, third, fourth)]

/** A family of variables, or one of its [slices]. */
public class VariableFamily<K> internal constructor(
    model: Model,
    block: Block,
    keys: Keys<K>,
    private val sliceColumns: IntArray? = null,
) : Family<K, Variable>(model, block, keys) {
    internal fun column(place: Int): Int = if (sliceColumns == null) block.first + place else sliceColumns[place]

    override fun at(place: Int): Variable = Variable(model, column(place))

    /** The members at some rising places. */
    internal fun part(places: IntArray): VariableFamily<K> =
        VariableFamily(model, block, SomeKeys(index, places), IntArray(places.size) { column(places[it]) })

    /** Names the family after the property, in `val x by binary(keys)`. */
    public operator fun provideDelegate(holder: Any?, property: KProperty<*>): VariableFamily<K> =
        also { if (sliceColumns == null) model.columns.adopt(block, holder, property) }

    /** The family itself. */
    public operator fun getValue(holder: Any?, property: KProperty<*>): VariableFamily<K> = this
}

/** A family of constraints. */
public class ConstraintFamily<K> internal constructor(model: Model, block: Block, keys: Keys<K>) :
    Family<K, Constraint>(model, block, keys) {
    override fun at(place: Int): Constraint = Constraint(model, block.first + place)

    /** Names the family after the property, in `val degree by constraints(keys) { ... }`. */
    public operator fun provideDelegate(holder: Any?, property: KProperty<*>): ConstraintFamily<K> =
        also { model.rows.adopt(block, holder, property) }

    /** The family itself. */
    public operator fun getValue(holder: Any?, property: KProperty<*>): ConstraintFamily<K> = this
}
