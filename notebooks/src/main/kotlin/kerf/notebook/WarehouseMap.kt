@file:JvmName("Views")
@file:JvmMultifileClass

package kerf.notebook

import kerf.models.warehouse.WarehouseInstance
import kerf.models.warehouse.WarehousePlan
import kotlin.math.roundToInt
import kotlin.math.sqrt

private const val LARGEST_DISC = 7

/**
 * Draws a plan on a map. Warehouses are squares, filled if they are open, and customers are discs as large as their
 * demand. The lines to a customer that is split between warehouses are dashed.
 */
public fun WarehouseInstance.drawMap(
    plan: WarehousePlan,
    warehouseAt: (Int) -> Pair<Number, Number>,
    customerAt: (Int) -> Pair<Number, Number>,
    title: String = "cost ${number(plan.cost)}",
    width: Int = CHART_WIDTH,
): Chart {
    checkPlan(plan)
    val sitePlaces = capacity.indices.map { spotOf("warehouse $it", warehouseAt(it)) }
    val customerPlaces = demand.indices.map { spotOf("customer $it", customerAt(it)) }
    val canvas = Canvas(sitePlaces + customerPlaces, width, title)
    val sites = sitePlaces.map(canvas::pixel)
    val customers = customerPlaces.map(canvas::pixel)
    val (whole, split) = plan.open.flatMap { w -> demand.indices.filter { plan.share[w][it] > SLIVER }.map { w to it } }
        .partition { (w, c) -> plan.share[w][c] > 1 - SLIVER }
    canvas.lines(whole.map { (w, c) -> sites[w] to customers[c] }, Ink.BLUE, thickness = 1.0)
    canvas.lines(split.map { (w, c) -> sites[w] to customers[c] }, Ink.ORANGE, thickness = 2.0, isDashed = true)
    val largest = maxOf(demand.max(), Double.MIN_VALUE)
    for ((diameter, alike) in demand.indices.groupBy { 2 + (LARGEST_DISC * sqrt(demand[it] / largest)).roundToInt() }) {
        canvas.marks(alike.map(customers::get), Ink.TEXT, diameter.toDouble())
    }
    val (open, closed) = sites.indices.partition { it in plan.open }
    for ((group, isOpen) in listOf(closed to false, open to true)) {
        val shape = if (isOpen) Canvas.Shape.SQUARE else Canvas.Shape.EMPTY_SQUARE
        canvas.marks(group.map(sites::get), if (isOpen) Ink.BLUE else Ink.TEXT, diameter = 19.0, shape)
        canvas.texts(group.map { sites[it] to "$it" }, if (isOpen) "white" else Ink.TEXT, pixels = 11.0)
    }
    return canvas.toChart("a map of who serves whom")
}
