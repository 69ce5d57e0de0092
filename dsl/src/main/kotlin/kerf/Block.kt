package kerf

import kotlin.reflect.KProperty

/** One declaration: a single variable or constraint, or a family of them with consecutive numbers. */
internal class Block(val first: Int, val keys: Keys<*>?, var givenName: String?, private val prefix: String) {
    /** The family that the user holds, if this is one. */
    var family: Family<*, *>? = null

    /** Whether a notebook cell declared it, so that running the cell again replaces it. */
    var isFromCell: Boolean = false

    /** The logic that added it, if the user did not. */
    var construct: Construct? = null

    val size: Int get() = keys?.size ?: 1
    val name: String get() = givenName ?: construct?.defaultName() ?: "$prefix${first + 1}"

    fun nameOf(index: Int): String = when {
        keys == null -> name
        construct != null -> "${construct?.name}.${prefix.removePrefix("_")}${index - first + 1}"
        else -> "$name[${keyText(keys[index - first])}]"
    }

    /** Takes a property's name unless it has one, and returns the declaration that an earlier run of the cell made. */
    fun adopt(holder: Any?, property: KProperty<*>, siblings: Blocks): Block? {
        if (givenName != null) return null
        givenName = property.name
        if (!isNotebookCell(holder)) return null
        val earlier = siblings.all.lastOrNull { it.isFromCell && it.givenName == givenName }
        isFromCell = true
        return earlier
    }
}

/** The Kotlin kernel compiles each run of a cell to a class of its own. */
internal fun isNotebookCell(holder: Any?): Boolean =
    holder != null && holder.javaClass.name.let { it.endsWith("_jupyter") && "Line_" in it }

/** A model's declarations of one kind, in order. Names are worked out from these only when somebody asks. */
internal class Blocks(private val prefix: String) {
    val all = ArrayList<Block>()

    fun next(first: Int, keys: Keys<*>?, name: String?): Block = Block(first, keys, name, prefix)

    fun of(index: Int): Block {
        var low = 0
        var high = all.size - 1
        while (low < high) {
            val middle = (low + high + 1) ushr 1
            if (all[middle].first <= index) low = middle else high = middle - 1
        }
        return all[low]
    }
}

/** A key as it stands in a name. A part is quoted if it could be mistaken for two, or would break the line. */
internal fun keyText(key: Any?): String = when (key) {
    is Pair<*, *> -> "${keyText(key.first)},${keyText(key.second)}"
    is Triple<*, *, *> -> "${keyText(key.first)},${keyText(key.second)},${keyText(key.third)}"
    is String -> if (key.isEmpty() || key.any { it in ",\"" || it.isISOControl() }) quoted(key) else key
    else -> key.toString().let { text -> if (text.any { it.isISOControl() }) quoted(text) else text }
}

private fun quoted(text: String): String = text.asIterable().joinToString("", "\"", "\"") {
    when {
        it == '"' || it == '\\' -> "\\$it"
        it == '\t' -> "\\t"
        it == '\n' -> "\\n"
        it.isISOControl() -> "\\u%04x".format(it.code)
        else -> it.toString()
    }
}
