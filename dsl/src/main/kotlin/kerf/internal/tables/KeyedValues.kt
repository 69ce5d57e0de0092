package kerf.internal.tables

import kerf.Keys
import kerf.internal.listView
import java.util.AbstractMap.SimpleImmutableEntry

/** Numbers by a family's keys, without an entry object for each. */
internal class KeyedValues<K>(private val index: Keys<K>, private val numbers: DoubleArray) : AbstractMap<K, Double>() {
    override val entries: Set<Map.Entry<K, Double>>
        get() = object : AbstractSet<Map.Entry<K, Double>>() {
            override val size: Int = numbers.size

            override fun iterator() = listView(size) { SimpleImmutableEntry(index[it], numbers[it]) }.iterator()
        }

    override fun containsKey(key: K): Boolean = index.find(key) >= 0

    override fun get(key: K): Double? = numbers.getOrNull(index.find(key))
}
