package kerf.internal.tables

import kerf.Keys
import kerf.Quadruple
import kerf.internal.refuse
import kerf.internal.text.keyText
import java.util.Objects
import java.util.stream.IntStream

internal fun <K> keysOf(keys: Iterable<K>): Keys<K> {
    @Suppress("UNCHECKED_CAST")
    return when (keys) {
        is Keys<K> -> keys
        is IntRange -> RangeKeys(keys) as Keys<K>
        else -> HashedKeys(keys.toList())
    }
}

private fun checkedSize(size: Long): Int {
    if (size > MOST_ITEMS) refuse("A family of $size members is too large. Index it by a list of the keys that occur.")
    return size.toInt()
}

/** GLPK's own limit on rows and on columns. */
internal const val MOST_ITEMS = 100_000_000

private class RangeKeys(range: IntRange) : Keys<Int>() {
    private val first = range.first
    override val size = checkedSize(maxOf(0, range.last.toLong() - first + 1))

    override fun get(index: Int): Int = first + Objects.checkIndex(index, size)

    override fun find(key: Any?): Int =
        if (key is Int && key >= first && key.toLong() - first < size) key - first else -1
}

private class HashedKeys<K>(private val keys: List<K>) : Keys<K>() {
    private val bits = Int.SIZE_BITS + 1 - Integer.numberOfLeadingZeros(keys.size)
    private val places = IntArray(1 shl bits)
    override val size: Int get() = keys.size

    init {
        for (index in keys.indices) {
            val slot = slot(keys[index])
            if (places[slot] != 0) {
                refuse(
                    "The key ${keyText(keys[index])} occurs twice, at positions ${places[slot] - 1} and $index. " +
                        "Keys must differ: use distinct(), or index the family by position.",
                )
            }
            places[slot] = index + 1
        }
    }

    override fun get(index: Int): K = keys[index]

    override fun find(key: Any?): Int = places[slot(key)] - 1

    private fun slot(key: Any?): Int {
        var slot = (hash(key) * HASH_MULTIPLIER) ushr (Int.SIZE_BITS - bits)
        while (places[slot] != 0 && keys[places[slot] - 1] != key) slot = (slot + 1) and (places.size - 1)
        return slot
    }

    /** A pair's own hash code sends a grid of small numbers to very few values. */
    private fun hash(key: Any?): Int = when (key) {
        is Pair<*, *> -> hash(key.first) * HASH_MULTIPLIER + hash(key.second)
        is Triple<*, *, *> -> (hash(key.first) * HASH_MULTIPLIER + hash(key.second)) * HASH_MULTIPLIER + hash(key.third)
        is Quadruple<*, *, *, *> -> key.toList().fold(0) { sum, part -> sum * HASH_MULTIPLIER + hash(part) }
        else -> key.hashCode()
    }
}

/** Every pair of keys, the second running fastest. No pair is made until it is asked for. */
internal class PairKeys<A, B>(val first: Keys<A>, val second: Keys<B>) : Keys<Pair<A, B>>() {
    override val size = checkedSize(first.size.toLong() * second.size)

    override fun get(index: Int): Pair<A, B> = Pair(first[index / second.size], second[index % second.size])

    override fun find(key: Any?): Int = if (key is Pair<*, *>) find(key.first, key.second) else -1

    override fun find(first: Any?, second: Any?): Int {
        val row = this.first.find(first)
        val column = this.second.find(second)
        return if (row < 0 || column < 0) -1 else row * this.second.size + column
    }
}

/** Every triple of keys, the last running fastest. */
internal class TripleKeys<A, B, C>(private val pairs: PairKeys<A, B>, private val third: Keys<C>) :
    Keys<Triple<A, B, C>>() {
    override val size = checkedSize(pairs.size.toLong() * third.size)

    override fun get(index: Int): Triple<A, B, C> =
        pairs[index / third.size].let { Triple(it.first, it.second, third[index % third.size]) }

    override fun find(key: Any?): Int {
        if (key !is Triple<*, *, *>) return -1
        val row = pairs.find(key.first, key.second)
        val column = third.find(key.third)
        return if (row < 0 || column < 0) -1 else row * third.size + column
    }
}

/** Every four keys, the last running fastest. */
internal class QuadrupleKeys<A, B, C, D>(private val front: PairKeys<A, B>, private val back: PairKeys<C, D>) :
    Keys<Quadruple<A, B, C, D>>() {
    override val size = checkedSize(front.size.toLong() * back.size)

    override fun get(index: Int): Quadruple<A, B, C, D> {
        val (first, second) = front[index / back.size]
        val (third, fourth) = back[index % back.size]
        return Quadruple(first, second, third, fourth)
    }

    override fun find(key: Any?): Int {
        if (key !is Quadruple<*, *, *, *>) return -1
        val row = front.find(key.first, key.second)
        val column = back.find(key.third, key.fourth)
        return if (row < 0 || column < 0) -1 else row * back.size + column
    }
}

/** The keys of [whole] at some rising [places]. */
internal class SomeKeys<K>(private val whole: Keys<K>, private val places: IntArray) : Keys<K>() {
    override val size: Int get() = places.size

    override fun get(index: Int): K = whole[places[index]]

    override fun find(key: Any?): Int = maxOf(-1, places.binarySearch(whole.find(key)))
}

/** The rising places of the keys for which [by] gives the same, in order of first appearance. */
internal fun <K, S> Keys<K>.placesBy(by: (K) -> S): Map<S, IntArray> {
    val groups = LinkedHashMap<S, IntStream.Builder>()
    for (place in indices) groups.getOrPut(by(get(place)), IntStream::builder).accept(place)
    return groups.mapValues { it.value.build().toArray() }
}

internal fun <A, B> keysOf(first: Iterable<A>, second: Iterable<B>): PairKeys<A, B> =
    PairKeys(keysOf(first), keysOf(second))

internal fun <A, B, C> keysOf(first: Iterable<A>, second: Iterable<B>, third: Iterable<C>): TripleKeys<A, B, C> =
    TripleKeys(keysOf(first, second), keysOf(third))

internal fun <A, B, C, D> keysOf(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    fourth: Iterable<D>,
): QuadrupleKeys<A, B, C, D> = QuadrupleKeys(keysOf(first, second), keysOf(third, fourth))
