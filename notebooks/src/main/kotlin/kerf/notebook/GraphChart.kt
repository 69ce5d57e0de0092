@file:JvmName("Views")
@file:JvmMultifileClass

package kerf.notebook

import kerf.graph.Cut
import kerf.graph.Network
import kerf.models.matching.Matching
import kerf.models.matching.MatchingInstance
import kerf.models.tsp.Tour
import kerf.models.tsp.TspInstance

/**
 * Draws the graph with a value on each edge: faint at 0, solid at 1, and dashed and labelled in between.
 * A dense graph has no faint edges. Parallel edges share a line, on which their values add up.
 * Loops and directions are not shown.
 *
 * @param at The position of a vertex. Without it, up to 500 vertices are laid out automatically.
 * @param cuts Sets of vertices to shade, such as those that a separator found.
 * @param width The chart's width in pixels.
 * @param value An edge's value, as in `{ solution[taken[it]] }`.
 */
public fun <V, E> Network<V, E>.draw(
    at: ((V) -> Pair<Number, Number>)? = null,
    cuts: List<Cut<V, E>> = emptyList(),
    title: String = "",
    width: Int = CHART_WIDTH,
    value: (E) -> Number = { 0 },
): Chart {
    val numbers = vertices.withIndex().associate { (number, vertex) -> vertex to number }
    val tails = vertices.flatMap { vertex -> edgesOutOf(vertex).map { it to numbers.getValue(vertex) } }.toMap()
    val sketch = Sketch(vertices, at?.let { vertices.map { vertex -> spotOf(vertex, at(vertex)) } })
    for ((head, vertex) in vertices.withIndex()) {
        for (edge in edgesInto(vertex)) sketch.link(tails.getValue(edge), head, value(edge).toDouble())
    }
    val sets = cuts.map { cut ->
        cut.vertices.map { requireNotNull(numbers[it]) { "$it is not a vertex here. Draw this graph's own cuts." } }
    }
    return sketch.draw(sets, title, width)
}

/**
 * Draws the graph, with the edges of a [matching] solid.
 *
 * @param at The position of a vertex. Without it, up to 500 vertices are laid out automatically.
 */
public fun MatchingInstance.draw(
    matching: Matching? = null,
    at: ((Int) -> Pair<Number, Number>)? = null,
    title: String = matching?.let { "a matching of weight ${it.weight}" }.orEmpty(),
    width: Int = CHART_WIDTH,
): Chart {
    val taken = matching?.edges?.toSet().orEmpty()
    require(matching == null || (2 * taken.size == vertices && taken.all { it in from.indices })) {
        "This matching is not one of this graph. Solve this instance again."
    }
    val sketch = Sketch(List(vertices) { it }, at?.let { List(vertices) { vertex -> spotOf(vertex, at(vertex)) } })
    for (edge in from.indices) sketch.link(from[edge], to[edge], if (edge in taken) 1.0 else 0.0)
    return sketch.draw(emptyList(), title, width)
}

/** Draws the cities and a [tour]. Cities that have only a table of distances stand in a ring, in the tour's order. */
public fun TspInstance.draw(
    tour: Tour? = null,
    title: String = tour?.let { "a tour of length ${it.length}" }.orEmpty(),
    width: Int = CHART_WIDTH,
): Chart {
    val cities = List(cities()) { it }
    require(tour == null || tour.cities.sorted() == cities) {
        "This tour does not visit these ${cities.size} cities. Solve this instance again."
    }
    val order = tour?.cities?.asList() ?: cities
    val stops = order.withIndex().associate { (stop, city) -> city to stop }
    val places = cities.map { city ->
        position(city)?.let { (x, y) -> Spot(x, y) } ?: onCircle(stops.getValue(city), cities.size)
    }
    val sketch = Sketch(cities, places)
    if (tour != null) for ((from, to) in (order + order.first()).zipWithNext()) sketch.link(from, to, 1.0)
    return sketch.draw(emptyList(), title, width)
}
