package kerf.graph

/**
 * A set of vertices that a separator found.
 *
 * @property vertices the set
 * @property edges the edges with exactly one end in the set; from [Network.directedCuts], only those that enter it
 * @property inside the edges with both ends in the set. Under degree equations a row can be written over these instead.
 * @property value the total value of [edges] at the point that was separated
 */
public class Cut<out V, out E> internal constructor(
    public val vertices: List<V>,
    public val edges: List<E>,
    public val inside: List<E>,
    public val value: Double,
) {
    override fun toString(): String = "the cut around $vertices, of value $value"
}

/**
 * A blossom (2-matching) inequality. A tour crosses the handle's border an even number of times, so it cannot take
 * every tooth and no other crossing edge. With degree 2 at each vertex, that is
 * `sum(handle.inside + teeth) { x[it] } le handle.vertices.size + teeth.size / 2`.
 *
 * @property handle a set of vertices
 * @property teeth an odd number of the edges that leave the handle
 */
public class Blossom<out V, out E> internal constructor(public val handle: Cut<V, E>, public val teeth: List<E>) {
    override fun toString(): String = "the blossom around ${handle.vertices}, with teeth $teeth"
}
