package kerf.models.tsp

import kerf.*
import kerf.graph.*

/**
 * The formulation on the edges of a known tour and those that might be in a shorter one, so its optimum is the whole
 * problem's.
 *
 * @param candidates for each city, the higher cities that it may be joined to
 */
internal class CandidateModel(instance: TspInstance, tour: Tour, candidates: Array<IntArray>) {
    private val cities = instance.cities()
    private val next = IntArray(cities).also {
        for (i in 0 until cities) it[tour.cities[i]] = tour.cities[(i + 1) % cities]
    }

    private val graph = Graph(cities) {
        for (a in 0 until cities) edge(minOf(a, next[a]), maxOf(a, next[a]), instance.distance(a, next[a]))
        for (a in 0 until cities) {
            for (b in candidates[a]) if (next[a] != b && next[b] != a) edge(a, b, instance.distance(a, b))
        }
    }

    val model = TravellingSalesman(graph).apply {
        startFrom(graph.edges.take(cities).associate { taken[it] to 1 })
        // The general heuristics hardly ever beat Lin-Kernighan's start, and they give way to a model's own.
        heuristic { null }
    }

    fun relax(options: SolveOptions): Solution = model.solveRelaxation(options = options)

    /** The candidates that an optimal [relaxation] leaves: using any other would lift its value above [limit]. */
    fun survivors(relaxation: Solution, limit: Double): Array<IntArray> {
        val room = limit - relaxation.objective
        return Array(cities) { city ->
            graph.edgesOutOf(city).filter { relaxation.reducedCost(model.taken[it]) <= room }.map { it.to }.toIntArray()
        }
    }

    /** The cities in the order in which a solution visits them. */
    fun order(solution: Solution): IntArray {
        val chosen = Network(graph.vertices, solution.chosen(model.taken)) { it.from to it.to }
        var edge = chosen.edgesAt(0).first()
        var city = 0
        return IntArray(cities) {
            city = edge.from + edge.to - city
            edge = chosen.edgesAt(city).first { it != edge }
            city
        }
    }
}
