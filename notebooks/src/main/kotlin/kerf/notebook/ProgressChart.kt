@file:JvmName("Views")
@file:JvmMultifileClass

package kerf.notebook

import kerf.Progress
import kerf.Solution
import org.jetbrains.letsPlot.coord.coordCartesian
import org.jetbrains.letsPlot.geom.geomPoint
import org.jetbrains.letsPlot.geom.geomStep
import org.jetbrains.letsPlot.ggsize
import org.jetbrains.letsPlot.label.labs
import org.jetbrains.letsPlot.letsPlot
import org.jetbrains.letsPlot.scale.scaleColorManual

private const val WIDTH = 640
private const val HEIGHT = 260
private const val MOST_STEPS = 200
private const val BEST = "best solution"
private const val BOUND = "bound"

/** A chart of the bound and the best solution's objective over the time of the solve. */
public fun Solution.drawProgress(): Chart = progressChart(history)

internal fun progressChart(history: List<Progress>): Chart = chart("the bound and the best solution over time") {
    val series = mapOf(BEST to steps(history) { it.objective }, BOUND to steps(history) { it.bound })
    letsPlot(columnsOf(series)) {
        x = "seconds"
        y = "value"
        color = "line"
    } + geomStep(size = 1) +
        geomPoint(columnsOf(series.mapValues { it.value.takeLast(1) }), size = 3, showLegend = false) +
        scaleColorManual(listOf(Ink.ORANGE, Ink.BLUE), name = "", limits = listOf(BEST, BOUND)) +
        coordCartesian(xlim = 0 to null) + labs(y = "objective") + pageTheme() + ggsize(WIDTH, HEIGHT)
}

private fun columnsOf(series: Map<String, List<Pair<Double, Double>>>) = mapOf(
    "seconds" to series.values.flatten().map { it.first },
    "value" to series.values.flatten().map { it.second },
    "line" to series.flatMap { (name, points) -> points.map { name } },
)

/** The moments at which a figure changed, and the last one. A long list is thinned evenly. */
private fun steps(history: List<Progress>, figure: (Progress) -> Double?): List<Pair<Double, Double>> {
    val known = history.mapNotNull { moment -> figure(moment)?.takeIf { it.isFinite() }?.let { moment.seconds to it } }
    val changes = known.filterIndexed { place, point -> place == 0 || point.second != known[place - 1].second }
    return changes.filterIndexed { place, _ -> place % (changes.size / MOST_STEPS + 1) == 0 } + known.takeLast(1)
}
