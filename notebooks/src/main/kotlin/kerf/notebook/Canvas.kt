package kerf.notebook

import org.jetbrains.letsPlot.geom.geomPoint
import org.jetbrains.letsPlot.geom.geomPolygon
import org.jetbrains.letsPlot.geom.geomSegment
import org.jetbrains.letsPlot.geom.geomText
import org.jetbrains.letsPlot.ggsize
import org.jetbrains.letsPlot.intern.Feature
import org.jetbrains.letsPlot.letsPlot
import org.jetbrains.letsPlot.scale.scaleXContinuous
import org.jetbrains.letsPlot.scale.scaleYContinuous
import org.jetbrains.letsPlot.themes.themeVoid

private const val MARGIN = 28.0
private const val TITLE_HEIGHT = 24.0
private const val SHADING = 0.14

/** Lets-Plot measures marks and letters in units of about two pixels. */
private const val UNIT = 2.2

/** A drawing in pixels, with y upwards, on which the [places] fit at one scale for both axes. */
internal class Canvas(places: List<Spot>, private val width: Int, private val title: String) {
    init {
        checkWidth(width)
    }

    private val corner = Spot(places.minOfOrNull { it.x } ?: 0.0, places.minOfOrNull { it.y } ?: 0.0)
    private val extent = Spot(places.maxOfOrNull { it.x } ?: 0.0, places.maxOfOrNull { it.y } ?: 0.0) - corner
    private val scale = maxOf(extent.x, extent.y).let { if (it > 0) (width - 2 * MARGIN) / it else 0.0 }
    private val height = extent.y * scale + 2 * MARGIN + if (title.isEmpty()) 0.0 else TITLE_HEIGHT
    private val layers = ArrayList<Feature>()

    /** Where a place lies on the drawing. */
    fun pixel(place: Spot): Spot = (place - corner) * scale + Spot((width - extent.x * scale) / 2, MARGIN)

    fun lines(ends: List<Pair<Spot, Spot>>, colour: String, thickness: Double, isDashed: Boolean = false) {
        if (ends.isEmpty()) return
        val (from, to) = ends.unzip()
        val data = xy(from) + mapOf("x2" to to.map { it.x }, "y2" to to.map { it.y })
        val dashes = if (isDashed) "dashed" else "solid"
        layers += geomSegment(data, color = colour, size = thickness / UNIT, linetype = dashes) {
            xend = "x2"
            yend = "y2"
        }
    }

    fun marks(spots: List<Spot>, colour: String, diameter: Double, shape: Shape = Shape.DISC) {
        if (spots.isEmpty()) return
        layers += geomPoint(xy(spots), color = colour, size = diameter / UNIT, shape = shape.code)
    }

    fun shade(corners: List<Spot>, colour: String) {
        layers += geomPolygon(xy(corners), color = colour, fill = colour, alpha = SHADING, size = 1 / UNIT)
    }

    /** Writes each text centred on its spot, or as near to it as the drawing's edges allow. */
    fun texts(texts: List<Pair<Spot, String>>, colour: String, font: String = "plain", pixels: Double = 12.0) {
        if (texts.isEmpty()) return
        val spots = texts.map { (spot, text) ->
            val half = minOf(text.length * LETTER_WIDTH, width.toDouble()) / 2
            spot.copy(x = spot.x.coerceIn(half, width - half))
        }
        val data = xy(spots) + ("text" to texts.map { it.second })
        layers += geomText(data, color = colour, size = pixels / 2, fontface = font, vjust = "center") {
            label = "text"
        }
    }

    fun toChart(description: String): Chart {
        val heading = Spot(width / 2.0, height - TITLE_HEIGHT / 2) to chartTitle(title, width)
        if (title.isNotEmpty()) texts(listOf(heading), Ink.TEXT, "bold", pixels = 13.0)
        val frame = letsPlot(xy(listOf(Spot(0.0, 0.0)))) {
            x = "x"
            y = "y"
        } + geomPoint(color = CLEAR) +
            scaleXContinuous(limits = 0 to width, expand = listOf(0, 0)) +
            scaleYContinuous(limits = 0 to height, expand = listOf(0, 0))
        val plot = layers.fold(frame) { plot, layer -> plot + layer }
        return chart(title.ifEmpty { description }) { plot + themeVoid() + clearPage() + ggsize(width, height.toInt()) }
    }

    private fun xy(spots: List<Spot>): Map<String, List<Any>> =
        mapOf("x" to spots.map { it.x }, "y" to spots.map { it.y })

    enum class Shape(val code: Int) {
        DISC(code = 16),
        SQUARE(code = 15),
        EMPTY_SQUARE(code = 0),
    }
}
