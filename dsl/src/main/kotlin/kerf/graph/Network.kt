package kerf.graph

import kerf.ModelException

/**
 * A graph over your own vertex and edge types, on which the separators of this package work. It is immutable, and may
 * have loops and parallel edges. An edge has a direction, which only [edgesOutOf], [edgesInto] and [directedCuts] heed.
 *
 * ```
 * val map = Network(towns, roads) { it.start to it.end }
 * ```
 *
 * @param ends an edge's tail and head
 */
public open class Network<V, E>(vertices: Iterable<V>, edges: Iterable<E>, ends: (E) -> Pair<V, V>) {
    /** The vertices, in the order given. */
    public val vertices: List<V> = vertices.toList()

    /** The edges, in the order given. */
    public val edges: List<E> = edges.toList()

    private val numbers = HashMap<V, Int>(2 * this.vertices.size)
    private val incidence: Incidence

    init {
        for (vertex in this.vertices) {
            if (numbers.put(vertex, numbers.size) != null) {
                throw ModelException("The vertex $vertex is listed twice. List each vertex once.")
            }
        }
        val vertexAt = IntArray(2 * this.edges.size)
        var end = 0
        for (edge in this.edges) {
            val (tail, head) = ends(edge)
            vertexAt[end++] = numbers[tail] ?: strayEnd(edge, tail)
            vertexAt[end++] = numbers[head] ?: strayEnd(edge, head)
        }
        incidence = Incidence(numbers.size, vertexAt)
    }

    /** The edges that touch [vertex]. A loop is listed twice, so a sum over these is the vertex's degree. */
    public fun edgesAt(vertex: V): List<E> = Picked(edges, incidence.edgesAt(numberOf(vertex), true, true))

    /** The edges whose tail is [vertex]. */
    public fun edgesOutOf(vertex: V): List<E> = Picked(edges, incidence.edgesAt(numberOf(vertex), true, false))

    /** The edges whose head is [vertex]. */
    public fun edgesInto(vertex: V): List<E> = Picked(edges, incidence.edgesAt(numberOf(vertex), false, true))

    /**
     * Sets of an odd number of vertices whose crossing edges have a total [value] below 1. Every perfect matching obeys
     * `sum(cut.edges) { x[it] } ge 1`.
     *
     * The odd components of the edges with a positive value come first, and are enough at integer points. If [exact],
     * the other components are searched by Padberg and Rao's method, and the list is empty only if no such set exists.
     */
    @JvmOverloads
    public fun oddCuts(exact: Boolean = true, value: (E) -> Double): List<Cut<V, E>> =
        OddSets.find(incidence, valuesOf(value), exact).map(::cutOf)

    /**
     * A separator like [oddCuts] with a memory, for one model. It reshapes each new set so that it does not cross the
     * earlier ones that are still tight, which saves most of the rounds on large graphs.
     */
    public fun oddCutSeparator(): Separator<V, E> {
        val family = OddFamily(incidence)
        return Separator { value -> family.separate(valuesOf(value)).map(::cutOf) }
    }

    /**
     * Sets of some but not all vertices whose crossing edges have a total [value] below 2. Every tour obeys
     * `sum(cut.edges) { x[it] } ge 2`. The list is empty only if no such set exists.
     */
    public fun subtours(value: (E) -> Double): List<Cut<V, E>> =
        Connectivity.subtours(incidence, valuesOf(value)).map(::cutOf)

    /**
     * The blossom (2-matching) inequalities that [value], from 0 to 1 on each edge, violates. Every tour obeys them,
     * so they serve as cuts that tighten. The list is empty only if none is violated.
     */
    public fun blossoms(value: (E) -> Double): List<Blossom<V, E>> =
        Handles.find(incidence, valuesOf(value)).map { Blossom(cutOf(it.handle()), Picked(edges, it.teeth())) }

    /**
     * Sets that hold some but not all [terminals] and whose crossing edges have a total [value] below [demand]. Edges
     * that join the terminals by [demand] edge-disjoint paths obey `sum(cut.edges) { x[it] } ge demand`. The list is
     * empty only if no such set exists.
     */
    @JvmOverloads
    public fun connectivityCuts(
        terminals: Iterable<V> = vertices,
        demand: Number = 1,
        value: (E) -> Double,
    ): List<Cut<V, E>> {
        val all = terminals.toList()
        return if (all.isEmpty()) listOf() else rootedCuts(false, all.first(), all, demand, value)
    }

    /**
     * Sets that hold one of the [terminals] but not the [root], and whose entering edges have a total [value] below
     * [demand]. Here [Cut.edges] has the entering edges alone. Edges that lead from the root to each terminal by
     * [demand] edge-disjoint paths obey `sum(cut.edges) { x[it] } ge demand`. The list is empty only if no such set
     * exists.
     */
    @JvmOverloads
    public fun directedCuts(
        root: V,
        terminals: Iterable<V> = vertices,
        demand: Number = 1,
        value: (E) -> Double,
    ): List<Cut<V, E>> = rootedCuts(true, root, terminals, demand, value)

    override fun toString(): String = "a graph of ${vertices.size} vertices and ${edges.size} edges"

    private fun rootedCuts(directed: Boolean, root: V, terminals: Iterable<V>, demand: Number, value: (E) -> Double) =
        demand.toDouble().let { amount ->
            if (!amount.isFinite()) throw ModelException("The demand is $demand. Give a finite number.")
            val sinks = terminals.map(::numberOf).toIntArray()
            Connectivity.rooted(incidence, valuesOf(value), directed, numberOf(root), sinks, amount).map(::cutOf)
        }

    private fun valuesOf(value: (E) -> Double) = DoubleArray(edges.size) { e ->
        val x = value(edges[e])
        if (x in -NOISE..Double.MAX_VALUE) x else badValue(edges[e], x)
    }

    private fun cutOf(shore: Shore) = Cut(
        Picked(vertices, shore.vertices()),
        Picked(edges, shore.crossing()),
        Picked(edges, shore.inside()),
        shore.value(),
    )

    private fun numberOf(vertex: V) = numbers[vertex] ?: throw ModelException(
        "$vertex is not a vertex of this graph. Its vertices begin with ${vertices.take(SHOWN)}.",
    )
}

/** A solver may return values a little below a bound of zero. */
private const val NOISE = 1e-4
private const val SHOWN = 5

private fun strayEnd(edge: Any?, end: Any?): Nothing =
    throw ModelException("The edge $edge ends at $end, which is not a vertex. Add it to the vertices or drop the edge.")

private fun badValue(edge: Any?, value: Double): Nothing =
    throw ModelException("The edge $edge has the value $value. A separator needs finite values, zero or more.")

private class Picked<T>(private val all: List<T>, private val numbers: IntArray) : AbstractList<T>(), RandomAccess {
    override val size get() = numbers.size

    override fun get(index: Int) = all[numbers[index]]
}
