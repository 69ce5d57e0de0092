package kerf.models.matching

import kerf.*
import kerf.graph.*

/** Edmonds's description of the perfect matchings: degree equations, and a blossom inequality for each odd set. */
internal class PerfectMatching(graph: Graph, method: MatchingMethod) : Model() {
    private val separator = graph.oddCutSeparator()

    /** The last point that was separated. A search that is cut short rounds it to a matching. */
    var latest: Point? = null

    val taken by binary(graph.edges)

    private var valuesAt = { point: Point -> point.toArray(taken) }

    val degree by constraints(graph.vertices) { v -> sum(graph.edgesAt(v)) { taken[it] } eq 1 }

    /** The rounds end in a matching even where ties keep them from moving the bound, so they are not cut short. */
    val blossom by lazyConstraints(method != MatchingMethod.DEGREE, rootRounds = Int.MAX_VALUE) { point ->
        latest = point
        val x = valuesAt(point)
        when (method) {
            MatchingMethod.AUTO, MatchingMethod.LAMINAR -> separator.cuts { x[it.index] }
            else -> graph.oddCuts(exact = method == MatchingMethod.EXACT) { x[it.index] }
        }.map { cut -> sum(cut.edges) { taken[it] } ge 1 }
    }

    private val weight = sum(graph.edges) { it.weight * taken[it] }

    init {
        minimize(weight)
    }

    /**
     * Adds the rows of a crash's sets, and starts at its basis. The weights must be its reduced ones. They leave out
     * each node's dual for each edge that leaves the node, which is one edge and, for a set, the surplus.
     */
    fun startAt(crash: Crash) {
        val shrunk = crash.graph
        val edges = taken.toList()
        val sets = shrunk.vertices until shrunk.nodes()
        val surplus = continuous(sets, name = "surplus")
        val border = constraints(sets, name = "border") { s ->
            sum(shrunk.arcs[s].asList()) { arc -> edges[arc / 2] } - surplus[s] eq 1
        }
        minimize(weight + sum(sets) { shrunk.dual(it) * surplus[it] } + (0 until shrunk.nodes()).sumOf(shrunk::dual))
        startFromBasis(
            edges.filterIndexed { e, _ -> crash.isBasic[e] },
            (degree + border).filterIndexed { node, _ -> crash.isSlack[node] },
        )
        valuesAt =
            { point -> point.toArray(taken).also { if (!point.isInteger) crash.glue(it, point.toArray(surplus)) } }
    }

    companion object {
        /** The model of an instance with other weights. */
        @JvmStatic
        fun of(instance: MatchingInstance, weight: DoubleArray, method: MatchingMethod): PerfectMatching {
            val graph = Graph(instance.vertices) {
                for (e in weight.indices) edge(instance.from[e], instance.to[e], weight[e])
            }
            return PerfectMatching(graph, method)
        }
    }
}
