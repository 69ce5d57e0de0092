@file:JvmName("Planning")

package example

import kerf.*
import kotlin.math.pow

/**
 * Plans production at the least cost of set-ups and stock. A unit takes an hour of the line, and a set-up ten.
 *
 * @param growth How much the demand grows each week, as a fraction.
 * @param hours The line's hours in a week.
 */
fun plan(productCount: Int, weekCount: Int, growth: Double, hours: Double): Model = model("plan") {
    val products = 0 until productCount
    val weeks = 0 until weekCount
    fun demand(p: Int, w: Int) = (20 + (37 * p + 23 * w + 11 * p * w) % 61) * (1 + growth).pow(w)

    val make by continuous(products, weeks)
    val stock by continuous(products, weeks)
    val setUp by binary(products, weeks)

    constraints(products, weeks) { p, w ->
        (if (w == 0) make[p, w] else make[p, w] + stock[p, w - 1]) eq stock[p, w] + demand(p, w)
    }
    constraints(products, weeks) { p, w -> make[p, w] le hours * setUp[p, w] }
    constraints(weeks) { w -> sum(products) { p -> make[p, w] + 10 * setUp[p, w] } le hours }
    minimize(sum(products, weeks) { p, w -> (150 + 20 * (p % 7)) * setUp[p, w] + stock[p, w] })
}
