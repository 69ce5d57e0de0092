@file:JvmName("Views")
@file:JvmMultifileClass

package kerf.notebook

import kerf.models.warehouse.WarehouseInstance
import kerf.models.warehouse.WarehousePlan
import org.jetbrains.letsPlot.geom.geomRect
import org.jetbrains.letsPlot.geom.geomText
import org.jetbrains.letsPlot.ggsize
import org.jetbrains.letsPlot.intern.Feature
import org.jetbrains.letsPlot.intern.Plot
import org.jetbrains.letsPlot.label.labs
import org.jetbrains.letsPlot.letsPlot
import org.jetbrains.letsPlot.scale.scaleXContinuous
import org.jetbrains.letsPlot.scale.scaleYContinuous
import org.jetbrains.letsPlot.themes.elementBlank
import org.jetbrains.letsPlot.themes.theme

private const val SERVICE_WIDTH = 720
private const val ROW_HEIGHT = 22
private const val FRAME_HEIGHT = 80
private const val MOST_NAMED_ROWS = 40
private const val MOST_NAMED_CUSTOMERS = 30
private const val HALF_BAR = 0.38
private const val AXIS_WIDTH = 50.0
internal const val SLIVER = 1e-6

/**
 * Draws each open warehouse's load against its capacity.
 *
 * @param name What to call a warehouse; by default, its number from 0.
 */
public fun WarehouseInstance.drawLoads(
    plan: WarehousePlan,
    title: String = "load against capacity",
    width: Int = CHART_WIDTH,
    name: (Int) -> Any = { it },
): Chart {
    checkPlan(plan)
    val loads = plan.open.map { w -> demand.indices.sumOf { demand[it] * plan.share[w][it] } }
    val capacities = plan.open.map { capacity[it] }
    val reach = loads.zip(capacities, ::maxOf)
    val figures = loads.zip(capacities) { load, most -> "${roughly(load)} of ${roughly(most)}" }
        .takeIf { it.size <= MOST_NAMED_ROWS }.orEmpty()
    val names = plan.open.map { chartLabel(name(it)) }
    val panel = width - AXIS_WIDTH - widthOf(names)
    val perPixel = (reach.maxOrNull()?.takeIf { it > 0 } ?: 1.0) / maxOf(AXIS_WIDTH, panel - widthOf(figures))
    val frame = rowChart(names, title, "demand", width)
    return chart(title) {
        frame + bars(capacities.mapIndexed { row, most -> Bar(row, 0.0, most) }, Ink.FAINT) +
            bars(loads.mapIndexed { row, load -> Bar(row, 0.0, load) }, Ink.BLUE) +
            texts(figures, justification = 0.0) { Spot(reach[it] + LETTER_WIDTH * perPixel, -it.toDouble()) } +
            scaleXContinuous(limits = 0 to perPixel * maxOf(panel, AXIS_WIDTH), expand = listOf(0, 0))
    }
}

/**
 * Draws who serves whom: a row for each open warehouse, and a column for each customer, sorted by its main server.
 * A customer that is split between warehouses is orange, and its bars are as thick as the shares.
 *
 * @param name What to call a warehouse; by default, its number from 0.
 */
public fun WarehouseInstance.drawService(
    plan: WarehousePlan,
    title: String = "who serves whom",
    width: Int = SERVICE_WIDTH,
    name: (Int) -> Any = { it },
): Chart {
    checkPlan(plan)
    val shares = plan.open.map { plan.share[it] }
    val mainRow = demand.indices.map { c -> shares.indices.maxByOrNull { shares[it][c] } }
    val order = demand.indices.sortedByDescending { c -> shares.maxOfOrNull { it[c] } }.sortedBy(mainRow::get)
    val isNamed = order.size <= MOST_NAMED_CUSTOMERS * width / SERVICE_WIDTH
    val half = if (isNamed) HALF_BAR else 1.0 / 2
    val tiles = shares.flatMapIndexed { row, share ->
        order.withIndex().filter { share[it.value] > SLIVER }.map { (column, c) ->
            Bar(row, column - half, column + half, share[c])
        }
    }
    val (whole, split) = tiles.partition { it.thickness > 1 - SLIVER }
    val rows = plan.open.map { chartLabel(name(it)) } + listOfNotNull("".takeIf { isNamed })
    val frame = rowChart(rows, title, "customers (orange: split between warehouses)", width)
    val numbers = if (isNamed) order.map { "$it" } else emptyList()
    return chart(title) {
        frame + bars(joined(whole), Ink.BLUE) + bars(split, Ink.ORANGE, rim = 0.4) +
            texts(numbers, justification = 0.5) { Spot(it.toDouble(), -shares.size.toDouble()) } +
            scaleXContinuous(limits = -1 to order.size, expand = listOf(0, 0)) + theme(axisTextX = elementBlank())
    }
}

internal fun WarehouseInstance.checkPlan(plan: WarehousePlan) {
    val fits = plan.share.size == warehouses() && plan.share.all { it.size == customers() }
    require(fits && plan.open.all { it in capacity.indices }) {
        "This plan is not for ${warehouses()} warehouses and ${customers()} customers. Solve this instance again."
    }
}

private data class Bar(val row: Int, val from: Double, val to: Double, val thickness: Double = 1.0)

/** Bars that touch become one, which keeps the chart of many customers small. */
private fun joined(bars: List<Bar>): List<Bar> = buildList {
    for (bar in bars) {
        val touches = isNotEmpty() && last().row == bar.row && last().to == bar.from
        add(if (touches) removeAt(lastIndex).copy(to = bar.to) else bar)
    }
}

private fun bars(bars: List<Bar>, colour: String, rim: Double = 0.0): Feature {
    val data = mapOf(
        "left" to bars.map { it.from },
        "right" to bars.map { it.to },
        "low" to bars.map { -it.row - HALF_BAR * it.thickness },
        "high" to bars.map { -it.row + HALF_BAR * it.thickness },
    )
    return geomRect(data, fill = colour, color = colour, size = rim) {
        xmin = "left"
        xmax = "right"
        ymin = "low"
        ymax = "high"
    }
}

private fun widthOf(texts: List<String>) = (texts.maxOfOrNull { it.length + 1 } ?: 0) * (LETTER_WIDTH + 1)

private fun texts(texts: List<String>, justification: Double, at: (Int) -> Spot): Feature {
    val data = mapOf("x" to texts.indices.map { at(it).x }, "y" to texts.indices.map { at(it).y }, "text" to texts)
    return geomText(data, hjust = justification, color = Ink.TEXT, size = 6) {
        x = "x"
        y = "y"
        label = "text"
    }
}

/** An empty chart with a row for each name, from the top down. Of many rows, only some are named. */
private fun rowChart(names: List<String>, title: String, across: String, width: Int): Plot {
    checkWidth(width)
    val named = names.indices step (names.size - 1) / MOST_NAMED_ROWS + 1
    val rows = scaleYContinuous(
        breaks = named.map { -it },
        labels = named.map(names::get),
        limits = 1.0 / 2 - maxOf(1, names.size) to 1.0 / 2,
        expand = listOf(0, 0),
    )
    return letsPlot() + rows + labs(title = chartTitle(title, width), x = across, y = "warehouse") + pageTheme() +
        theme(panelGrid = elementBlank()) +
        ggsize(width, FRAME_HEIGHT + ROW_HEIGHT * names.size.coerceIn(2, MOST_NAMED_ROWS))
}
