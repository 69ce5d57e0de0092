package kerf.notebook

import kotlin.math.abs

private const val MOST_LAID_OUT = 500
private const val MOST_LINES = 5000
private const val MOST_FAINT_LINES = 300
private const val MOST_LABELS = 80
private const val ROOM_FOR_A_NAME = 3600
private const val NOISE = 1e-6
private const val HALF = 0.5
private const val DISC = 19.0
private const val BOLD = 3.0
private const val DOT = 6.0
private const val LABEL_OFFSET = 10.0
private const val SET_MARGIN = 7.0

/** A graph on its way to a chart, with its vertices numbered. */
internal class Sketch(vertices: List<Any?>, private val places: List<Spot>?) {
    private val names = vertices.map { chartLabel(it) }
    private val values = LinkedHashMap<Pair<Int, Int>, Double>()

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
        val isNamed = names.size.toLong() * ROOM_FOR_A_NAME <= width * width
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
            isNamed -> canvas.texts(spots.map { it + Spot(0.0, LABEL_OFFSET + 2) }.zip(names), Ink.TEXT)
        }
        return canvas.toChart("a graph of ${names.size} vertices")
    }

    private fun drawEdges(canvas: Canvas, spots: List<Spot>, isRoomy: Boolean) {
        val lines = values.map { (ends, value) -> (spots[ends.first] to spots[ends.second]) to value }
        val (unused, used) = lines.partition { abs(it.second) < NOISE }
        val (whole, partial) = used.partition { abs(it.second - 1) < NOISE }
        // Many unused edges would hide the point.
        if (unused.size <= if (used.isEmpty()) MOST_LINES else MOST_FAINT_LINES) {
            canvas.lines(unused.map { it.first }, Ink.FAINT, thickness = 1.0)
        }
        canvas.lines(whole.map { it.first }, Ink.BLUE, thickness = if (isRoomy) BOLD else 2.0)
        canvas.lines(partial.map { it.first }, Ink.ORANGE, thickness = 2.0, isDashed = true)
        if (partial.size > MOST_LABELS) return
        val labels = partial.mapNotNull { (ends, value) ->
            val along = ends.second - ends.first
            val text = if (abs(value - HALF) < NOISE) "½" else roughly(value)
            val aside = Spot(-along.y * (1 + text.length) / 2, along.x) * (LABEL_OFFSET / along.length)
            (ends.first + along * HALF + aside to text).takeIf { along.length > 2 * DISC }
        }
        canvas.texts(labels, Ink.ORANGE, "bold")
    }
}
