package kerf.models.matching

import kerf.*
import kerf.graph.*

/** Edmonds's description of the perfect matchings: degree equations, and a blossom inequality for each odd set. */
internal class PerfectMatching(graph: Graph, method: MatchingMethod) : Model() {
    private val separator = graph.oddCutSeparator()

    /** The last point that was separated. A search that is cut short rounds it to a matching. */
    var latest: Point? = null

    val taken by binary(graph.edges)

    val degree by constraints(graph.vertices) { v -> sum(graph.edgesAt(v)) { taken[it] } eq 1 }

    /** The rounds end in a matching even where ties keep them from moving the bound, so they are not cut short. */
    val blossom by lazyConstraints(method != MatchingMethod.DEGREE, rootRounds = Int.MAX_VALUE) { point ->
        latest = point
        val x = point.toArray(taken)
        when (method) {
            MatchingMethod.AUTO, MatchingMethod.LAMINAR -> separator.cuts { x[it.index] }
            else -> graph.oddCuts(exact = method == MatchingMethod.EXACT) { x[it.index] }
        }.map { cut -> sum(cut.edges) { taken[it] } ge 1 }
    }

    init {
        minimize(sum(graph.edges) { it.weight * taken[it] })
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
