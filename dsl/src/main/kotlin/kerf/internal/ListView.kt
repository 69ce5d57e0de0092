package kerf.internal

import java.util.Objects

/** A list whose elements are made on demand. */
internal fun <T> listView(size: Int, element: (Int) -> T): List<T> = object : AbstractList<T>(), RandomAccess {
    override val size: Int = size

    override fun get(index: Int): T = element(Objects.checkIndex(index, size))
}
