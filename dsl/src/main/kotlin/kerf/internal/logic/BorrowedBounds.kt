package kerf.internal.logic

import kerf.Model
import kerf.ModelException
import kerf.Variable
import kerf.internal.warn

/**
 * The bounds that a file's variables were given because a row implies them. One is taken back when its row, or a bound
 * in that row, is loosened, since it would then cut off solutions. The logic that used it goes on by branching.
 */
internal class BorrowedBounds(private val model: Model) {
    private class Loan(val column: Int, val isUpper: Boolean, val value: Double)

    private val byRow = HashMap<Int, MutableList<Loan>>()
    private val rowsByColumn = HashMap<Int, MutableList<Int>>()

    /** Notes that a column's present bound follows from a row over some columns. */
    fun add(column: Int, isUpper: Boolean, row: Int, rowColumns: () -> Iterable<Int>) {
        val loans = byRow.getOrPut(row) {
            for (other in rowColumns()) rowsByColumn.getOrPut(other) { ArrayList() } += row
            ArrayList()
        }
        loans += Loan(column, isUpper, with(model.columns) { if (isUpper) upper[column] else lower[column] })
    }

    fun rowLoosened(row: Int) {
        byRow.remove(row)?.forEach(::takeBack)
    }

    fun columnWidened(column: Int) {
        rowsByColumn.remove(column)?.forEach(::rowLoosened)
    }

    fun takeAllBack(): Unit = byRow.keys.toList().forEach(::rowLoosened)

    private fun takeBack(loan: Loan) = with(Variable(model, loan.column)) {
        try {
            // Any other bound is one that the user has set since.
            if (loan.isUpper && max == loan.value) max = Double.POSITIVE_INFINITY
            if (!loan.isUpper && min == loan.value) min = Double.NEGATIVE_INFINITY
        } catch (needed: ModelException) {
            warn("Variable $this keeps a bound that came from a constraint which has changed. ${needed.message}")
        }
    }
}
