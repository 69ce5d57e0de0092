package kerf.internal.tables

import kerf.Block
import kerf.Keys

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
