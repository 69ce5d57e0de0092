package kerf.graph

import kerf.ModelException

/**
 * The ready-made [Network]: its vertices are the numbers from 0, and its edges are numbered and weighted.
 *
 * ```
 * val path = Graph(3) {
 *     edge(0, 1, weight = 4)
 *     edge(1, 2, weight = 2.5)
 * }
 * ```
 *
 * @param size the number of vertices
 * @param build adds the edges
 */
public class Graph(size: Int, build: Builder.() -> Unit) :
    Network<Int, Graph.Edge>(numbersBelow(size), Builder().apply(build).edges, { it.from to it.to }) {
    /**
     * An edge of a [Graph]. It equals only itself, so parallel edges are distinct keys.
     *
     * @property index its place in [Network.edges]
     * @property from its tail
     * @property to its head
     * @property weight its cost or length
     */
    public class Edge internal constructor(
        public val index: Int,
        public val from: Int,
        public val to: Int,
        public val weight: Double,
    ) {
        override fun equals(other: Any?): Boolean = this === other

        override fun hashCode(): Int = index

        override fun toString(): String = "$from-$to"
    }

    /** Collects the edges of a new [Graph]. */
    public class Builder internal constructor() {
        internal val edges = ArrayList<Edge>()

        /** Adds an edge, and returns it. */
        @JvmOverloads
        public fun edge(from: Int, to: Int, weight: Number = 1): Edge =
            Edge(edges.size, from, to, weight.toDouble()).also { edges.add(it) }
    }

    /** Graphs of common shapes. */
    public companion object {
        /** The graph with one edge for each pair of [size] vertices, from the lower number to the higher. */
        @JvmStatic
        public fun complete(size: Int, weight: (Int, Int) -> Number): Graph = Graph(size) {
            for (from in 0 until size) {
                for (to in from + 1 until size) edge(from, to, weight(from, to))
            }
        }
    }
}

private fun numbersBelow(size: Int): List<Int> {
    if (size < 0) throw ModelException("A graph cannot have $size vertices. Give a size of zero or more.")
    return List(size) { it }
}
