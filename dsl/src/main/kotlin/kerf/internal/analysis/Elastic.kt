package kerf.internal.analysis

import kerf.engine.problem.Problem
import kerf.engine.problem.Row
import kerf.engine.problem.Rows

/** This problem minimising the cost of stretching its rows. Each limit of a row that has a price gains a column. */
internal fun Problem.elastic(price: (Int) -> Double?): Problem {
    val prices = ArrayList<Double>()
    val stretched = Rows()
    for (i in 0 until rows.count()) {
        val row = rows.row(i)
        val each = price(i)
        val signs = listOfNotNull(1.0.takeIf { row.lower.isFinite() }, (-1.0).takeIf { row.upper.isFinite() })
        if (each == null) {
            stretched.add(row)
        } else {
            val added = IntArray(signs.size) { columns() + prices.size + it }
            stretched.add(Row(row.columns + added, row.values + signs, row.lower, row.upper))
            repeat(signs.size) { prices += each }
        }
    }
    val size = columns() + prices.size
    val tops = upper + DoubleArray(prices.size) { Double.POSITIVE_INFINITY }
    return Problem(
        lower.copyOf(size),
        tops,
        integer.copyOf(size),
        DoubleArray(columns()) + prices,
        0.0,
        false,
        stretched,
        switches,
    )
}
