package kerf.models.tsp

import kerf.*
import kerf.graph.*

/** Dantzig, Fulkerson and Johnson's formulation, tightened by blossoms. Each row takes the sparser of its two forms. */
internal class TravellingSalesman(val graph: Graph) : Model() {
    val taken by binary(graph.edges)

    val degree by constraints(graph.vertices) { city -> count(graph.edgesAt(city)) eq 2 }

    val subtour by lazyConstraints(fractional = true) { point ->
        val x = point.toArray(taken)
        graph.subtours { x[it.index] }.map { cut ->
            if (cut.inside.size < cut.edges.size) count(cut.inside) le cut.vertices.size - 1 else count(cut.edges) ge 2
        }
    }

    val blossom by cuts { point ->
        val x = point.toArray(taken)
        graph.blossoms { x[it.index] }.map {
            when {
                it.handle.inside.size < it.handle.edges.size ->
                    count(it.handle.inside + it.teeth) le it.handle.vertices.size + it.teeth.size / 2

                else -> count(it.handle.edges) - 2 * count(it.teeth) ge 1 - it.teeth.size
            }
        }
    }

    init {
        minimize(sum(graph.edges) { it.weight * taken[it] })
    }

    private fun count(edges: List<Graph.Edge>) = sum(edges) { taken[it] }
}
