package kerf

import kerf.internal.logic.Construct
import kerf.internal.tables.Blocks
import kerf.internal.tables.isNotebookCell
import kerf.internal.text.keyText
import kotlin.reflect.KProperty

// These two are internal, and stay here because the released signature of Family's constructor names them.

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
        construct != null -> "${construct?.name}.${prefix.removePrefix("_")}${keys[index - first]}"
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

/** A family's keys in order, with a quick way from a key to its place. [indexOf] gives -1 for a stranger. */
internal abstract class Keys<K> : AbstractList<K>(), RandomAccess {
    abstract fun find(key: Any?): Int

    open fun find(first: Any?, second: Any?): Int = find(Pair(first, second))

    override fun indexOf(element: K): Int = find(element)

    override fun contains(element: K): Boolean = find(element) >= 0
}
