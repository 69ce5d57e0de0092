@file:JvmName("Views")
@file:JvmMultifileClass

package kerf.notebook

import kerf.Assignment
import kerf.Quadruple
import kerf.VariableFamily

/**
 * A family's keys and values as the map of columns that Lets-Plot's `letsPlot` and DataFrame's `toDataFrame` take.
 * There is a column for each part of the key, and a last one, named after the family, for the values.
 * Keys other than numbers and Booleans become text.
 *
 * @param keyNames The names of the key's columns. By default they are `key`, or `key1`, `key2` and so on.
 */
public fun Assignment.columns(family: VariableFamily<*>, vararg keyNames: String): Map<String, List<Any?>> {
    val keys = family.keys.map(::partsOf)
    val width = keys.maxOfOrNull { it.size } ?: maxOf(1, keyNames.size)
    val names = keyNames.asList().ifEmpty { List(width) { if (width == 1) "key" else "key${it + 1}" } }
    require(names.size == width && (names + family.name).distinct().size == width + 1) {
        "The keys of ${family.name} have ${counted(width, "part")}, which cannot be called $names. " +
            "Give each part a name of its own, other than the family's."
    }
    val keyColumns = names.withIndex().associate { (part, name) ->
        name to keys.map { key -> key.getOrNull(part).let { if (it is Number? || it is Boolean) it else "$it" } }
    }
    return keyColumns + (family.name to toArray(family).asList())
}

internal fun partsOf(key: Any?): List<Any?> = when (key) {
    is Pair<*, *> -> key.toList()
    is Triple<*, *, *> -> key.toList()
    is Quadruple<*, *, *, *> -> key.toList()
    else -> listOf(key)
}
