package kerf.notebook

import org.jetbrains.letsPlot.Figure
import org.jetbrains.letsPlot.awt.plot.PlotSvgExport
import org.jetbrains.letsPlot.intern.Feature
import org.jetbrains.letsPlot.intern.toSpec
import org.jetbrains.letsPlot.themes.elementBlank
import org.jetbrains.letsPlot.themes.elementLine
import org.jetbrains.letsPlot.themes.elementRect
import org.jetbrains.letsPlot.themes.elementText
import org.jetbrains.letsPlot.themes.theme
import java.util.Base64
import java.util.concurrent.CompletableFuture
import java.util.concurrent.CompletionException
import java.util.concurrent.ExecutorService
import java.util.concurrent.Executors

/**
 * A static picture. It is embedded as an image, which Jupyter shows even in a notebook that it does not trust.
 *
 * @property svg The picture as the text of an SVG file.
 */
public class Chart internal constructor(public val svg: String, internal val description: String) : View(
    """<img alt="${escaped(description)}" style="max-width:100%;margin:0" """ +
        """src="data:image/svg+xml;base64,${Base64.getEncoder().encodeToString(svg.toByteArray())}"/>""",
    "[chart: $description]",
) {
    internal val width: Int get() = extent("width")
    internal val height: Int get() = extent("height")

    private fun extent(name: String) = checkNotNull(Regex(""" $name="(\d+)""").find(svg)).groupValues[1].toInt()
}

/**
 * The thread that draws. The kernel interrupts a cell by killing its thread, and a class that is killed while it loads
 * stays broken, so Lets-Plot never runs on a cell's thread.
 */
internal val easel: ExecutorService = Executors.newSingleThreadExecutor { Thread(it, EASEL).apply { isDaemon = true } }

private const val EASEL = "kerf-charts"

internal fun chart(description: String, figure: () -> Figure): Chart {
    val draw = { Chart(tidied(PlotSvgExport.buildSvgImageFromRawSpecs(figure().toSpec())), description) }
    if (Thread.currentThread().name == EASEL) return draw()
    return try {
        CompletableFuture.supplyAsync(draw, easel).join()
    } catch (failure: CompletionException) {
        throw failure.cause ?: failure
    }
}

private val tag = Regex("<[^>]*>")
private val longDecimal = Regex("""(\d\.\d\d)\d+(?![\dEe])""")
private val id = Regex("""\bid="([\w-]+)"""")
private val markup = Regex("(?s)<style.*?</style>|<[^>]*>")
private val gapBetweenTags = Regex(""">\s*\n\s*<""")

/** Shortens the numbers and replaces the random identifiers, so that a saved notebook is small and changes little. */
private fun tidied(svg: String): String =
    withIds(svg.replace(gapBetweenTags, "><").replace(tag) { it.value.replace(longDecimal, "$1") }, "kerf")

/** Renames the picture's identifiers, and leaves its text alone. */
internal fun withIds(svg: String, prefix: String): String {
    val old = tag.findAll(svg).mapNotNull { id.find(it.value)?.groupValues?.get(1) }.distinct().toList()
    val uses = Regex("""(?<=#|\bid=")(${old.joinToString("|")})\b""")
    if (old.isEmpty()) return svg
    return svg.replace(markup) { part -> part.value.replace(uses) { "$prefix-${old.indexOf(it.value)}" } }
}

/** A user's name as a chart's label. Lets-Plot would typeset what follows `\(`, so an invisible space parts the two. */
internal fun chartLabel(value: Any?, most: Int = LONGEST_CHART_LABEL): String =
    label(value, most).replace("\\(", "\\\u200B(")

internal fun chartTitle(title: String, width: Int): String = chartLabel(title, (width / LETTER_WIDTH).toInt())

internal fun checkWidth(width: Int) =
    require(width in widths) { "A chart cannot be $width pixels wide. Use ${widths.first} to ${widths.last}." }

private val widths = 120..4000
internal const val LETTER_WIDTH = 7.0
internal const val CHART_WIDTH = 440
private const val LONGEST_CHART_LABEL = 24
private const val TITLE_SIZE = 14
private const val TEXT_SIZE = 12
internal const val CLEAR = "rgba(0,0,0,0)"

/** No background and grey lettering, which suits light and dark pages alike. */
internal fun pageTheme(): Feature = theme(
    text = elementText(color = Ink.TEXT, size = TEXT_SIZE),
    title = elementText(color = Ink.TEXT, size = TEXT_SIZE),
    axisTitle = elementText(color = Ink.TEXT, size = TEXT_SIZE),
    legendText = elementText(color = Ink.TEXT, size = TEXT_SIZE),
    plotTitle = elementText(color = Ink.TEXT, size = TITLE_SIZE, face = "bold"),
    axisText = elementText(color = Ink.TEXT, size = TEXT_SIZE),
    axisLine = elementBlank(),
    axisTicks = elementBlank(),
    panelGrid = elementLine(color = Ink.FAINT, size = 0.5),
    panelBackground = elementRect(fill = CLEAR, color = CLEAR),
    legendBackground = elementRect(fill = CLEAR, color = CLEAR),
).legendPositionBottom() + clearPage()

internal fun clearPage(): Feature = theme(plotBackground = elementRect(fill = CLEAR, color = CLEAR))
