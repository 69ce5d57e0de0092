@file:JvmName("Views")
@file:JvmMultifileClass

package kerf.notebook

private const val PAGE_WIDTH = 900
private const val GAP = 16
private const val INLINE = "display:inline-block;vertical-align:top;max-width:100%;margin:0 24px 8px 0"

/** Puts views in a row, which wraps where the page ends. */
public fun sideBySide(views: Iterable<View>): View = when {
    // Jupyter strips the styles from a notebook that it does not trust, so charts are joined into one picture.
    views.any() && views.all { it is Chart } -> joined(views.filterIsInstance<Chart>())

    else -> View(views.joinToString("") { """<div style="$INLINE">${it.markup}</div>""" }, views.joinToString("\n\n"))
}

/** Puts views in a row, which wraps where the page ends. */
public fun sideBySide(vararg views: View): View = sideBySide(views.asList())

private fun joined(charts: List<Chart>): Chart {
    var left = 0
    var top = 0
    var width = 0
    var height = 0
    val parts = charts.mapIndexed { number, chart ->
        if (left > 0 && left + chart.width > PAGE_WIDTH) {
            left = 0
            top = height + GAP
        }
        val part = """<g transform="translate($left $top)">${withIds(chart.svg, "part$number")}</g>"""
        width = maxOf(width, left + chart.width)
        height = maxOf(height, top + chart.height)
        left += chart.width + GAP
        part
    }
    val frame = """<svg xmlns="http://www.w3.org/2000/svg" width="$width" height="$height">"""
    return Chart(parts.joinToString("", frame, "</svg>"), charts.joinToString("; ") { it.description })
}
