package kerf.graph

/** A separator that learns from its earlier answers. Make one with [Network.oddCutSeparator]. */
public class Separator<out V, out E> internal constructor(private val find: ((E) -> Double) -> List<Cut<V, E>>) {
    /** Cuts that [value] violates. The list is empty only if none is violated. */
    public fun cuts(value: (E) -> Double): List<Cut<V, E>> = find(value)
}
