package kerf.notebook

import kotlin.math.abs

private const val MOST_LAID_OUT = 500
private const val MOST_GREY_LINES = 5000

/** With more unused edges than this for each vertex, they would hide the point. */
private const val SPARSE = 3
private const val MOST_LABELS = 80
private const val CROWDED_ONE_IN = 4
private const val NOISE = 1e-6
private const val HALF = 0.5
private const val DISC = 19.0
private const val BOLD = 3.0
private const val DOT = 6.0
private const val LABEL_OFFSET = 10.0
private const val SET_MARGIN = 10.0

private typealias Link = Pair<Int, Int>

/** A graph on its way to a chart, with its vertices numbered. */
internal class Sketch(vertices: List<Any?>, private val places: List<Spot>?) {
    private val names = vertices.map { chartLabel(it) }
    private val values = LinkedHashMap<Link, Double>()

    fun link(a: Int, b: Int, value: Double) {
        require(value.isFinite()) { "The edge from ${names[a]} to ${names[b]} has the value $value. Use a finite one." }
        if (a != b) values.merge(minOf(a, b) to maxOf(a, b), value, Double::plus)
    }

    fun draw(sets: List<List<Int>>, title: String, width: Int): Chart {
        require(places != null || names.size <= MOST_LAID_OUT) {
            "${grouped(names.size)} vertices are too many to lay out. Give their positions with at = { ... }."
        }
        val layout = places ?: layOut(names.size, values.keys)
        val canvas = Canvas(layout, width, title)
        val spots = layout.map(canvas::pixel)
        val isNamed = hasRoomForNames(spots)
        val isNamedInside = isNamed && names.all { it.length <= 2 }
        val diameter = if (isNamedInside) DISC else DOT
        val colours = Array(names.size) { Ink.VERTEX }
        for ((number, set) in sets.sortedByDescending { it.size }.withIndex()) {
            val colour = Ink.sets[number % Ink.sets.size]
            canvas.shade(outline(set.map(spots::get), diameter / 2 + SET_MARGIN), colour)
            for (vertex in set) colours[vertex] = colour
        }
        drawEdges(canvas, spots, isNamed)
        for ((colour, members) in spots.indices.groupBy(colours::get)) {
            canvas.marks(members.map(spots::get), colour, diameter)
        }
        when {
            isNamedInside -> canvas.texts(spots.zip(names), "white", pixels = 11.0)
            isNamed -> canvas.texts(spots.indices.map { nameSpot(it, spots) }.zip(names), Ink.TEXT)
        }
        return canvas.toChart("a graph of ${names.size} vertices")
    }

    private fun hasRoomForNames(spots: List<Spot>) = spots.size <= MOST_LABELS &&
        CROWDED_ONE_IN * spots.count { spot -> spots.count { (it - spot).length < DISC } > 1 } <= spots.size

    /** Above the vertex, unless its edges lead that way. */
    private fun nameSpot(vertex: Int, spots: List<Spot>): Spot {
        val ends = values.keys.map { it.toList() }.filter { vertex in it }.flatten()
        val rise = ends.sumOf { spots[it].y - spots[vertex].y }
        return spots[vertex] + Spot(0.0, (LABEL_OFFSET + 2) * if (rise > 0) -1 else 1)
    }

    private fun drawEdges(canvas: Canvas, spots: List<Spot>, isRoomy: Boolean) {
        fun lines(links: List<Link>) = links.map { (a, b) -> spots[a] to spots[b] }
        val (unused, used) = values.keys.partition { abs(values.getValue(it)) < NOISE }
        val (whole, partial) = used.partition { abs(values.getValue(it) - 1) < NOISE }
        when {
            unused.size > MOST_GREY_LINES -> Unit
            used.isEmpty() -> canvas.lines(lines(unused), Ink.TEXT, thickness = 1.0)
            unused.size <= SPARSE * spots.size -> canvas.lines(lines(unused), Ink.FAINT, thickness = 1.0)
        }
        canvas.lines(lines(whole), Ink.BLUE, thickness = if (isRoomy) BOLD else 2.0)
        canvas.lines(lines(partial), Ink.ORANGE, thickness = 2.0, isDashed = true)
        if (partial.size > MOST_LABELS) return
        val (halves, others) = partial.mapNotNull { edgeLabel(it, spots, partial) }.partition { it.second == "½" }
        canvas.texts(halves, Ink.ORANGE, "bold", pixels = 15.0)
        canvas.texts(others, Ink.ORANGE, "bold")
    }

    /** An edge's value beside its middle, on the side away from the other dashed edges. A short edge has none. */
    private fun edgeLabel(link: Link, spots: List<Spot>, partial: List<Link>): Pair<Spot, String>? {
        val along = spots[link.second] - spots[link.first]
        if (along.length < DISC + LABEL_OFFSET) return null
        val middle = spots[link.first] + along * HALF
        val across = Spot(-along.y, along.x) * (LABEL_OFFSET / along.length)
        val crowding = partial.map { it.toList() }.filter { link.first in it || link.second in it }.flatten()
            .sumOf { with(spots[it] - middle) { x * across.x + y * across.y } }
        val value = values.getValue(link)
        val text = if (abs(value - HALF) < NOISE) "½" else number(value, 2)
        val aside = Spot(across.x * (1 + text.length) / 2, across.y) * if (crowding > 0) -1.0 else 1.0
        return middle + aside to text
    }
}
