package kerf.internal.tables

import kerf.Block
import kerf.Keys
import kerf.Model
import kerf.ModelException
import kerf.Variable
import kerf.internal.logic.isUsableBound
import kerf.internal.refuse
import kerf.internal.text.interval
import kotlin.reflect.KProperty

/** A model's variables, as primitive arrays. */
internal class ColumnTable(private val model: Model) {
    val blocks = Blocks("_x")
    var size = 0
        private set
    var lower = DoubleArray(0)
        private set
    var upper = DoubleArray(0)
        private set
    var integer = BooleanArray(0)
        private set

    fun add(keys: Keys<*>?, name: String?, min: Double, max: Double, isInteger: Boolean): Block {
        val block = blocks.next(size, keys, name)
        model.checkEditable("add a variable")
        boundsFault(min, max)?.let { refuse("Variable ${name ?: "number ${size + 1}"} $it") }
        if (size + block.size > MOST_ITEMS) refuse("Model '${model.name}' has over $MOST_ITEMS variables. Use fewer.")
        val end = size + block.size
        if (end > lower.size) {
            val capacity = maxOf(end, 2 * size)
            lower = lower.copyOf(capacity)
            upper = upper.copyOf(capacity)
            integer = integer.copyOf(capacity)
        }
        lower.fill(min, size, end)
        upper.fill(max, size, end)
        integer.fill(isInteger, size, end)
        size = end
        blocks.all += block
        model.memory.loosen()
        return block
    }

    fun setBounds(index: Int, min: Double, max: Double) {
        model.checkEditable("change a variable's bounds")
        boundsFault(min, max)?.let { refuse("Variable ${Variable(model, index)} $it") }
        if (blocks.of(index).construct != null) {
            refuse(
                "The bounds of ${Variable(model, index)} follow from its definition. Add a constraint on it instead.",
            )
        }
        val oldMin = lower[index]
        val oldMax = upper[index]
        if (replaceBounds(index, min, max)) {
            model.memory.loosen()
        } else if (isUsableBound(min) == isUsableBound(oldMin) && isUsableBound(max) == isUsableBound(oldMax)) {
            // What was derived from wider bounds still holds. But a first bound may give a loose extremum one.
            return
        }
        try {
            model.logic.rederiveFrom(index)
        } catch (refusal: ModelException) {
            replaceBounds(index, oldMin, oldMax)
            model.logic.rederiveFrom(index)
            refuse("Variable ${Variable(model, index)} cannot be widened to ${interval(min, max)}. ${refusal.message}")
        }
        if (min < oldMin || max > oldMax) model.logic.borrowed.columnWidened(index)
    }

    /** Returns whether the column now allows more than it did. */
    fun replaceBounds(index: Int, min: Double, max: Double): Boolean = (min < lower[index] || max > upper[index]).also {
        lower[index] = min
        upper[index] = max
    }

    /** A second variable of one name would leave the constraints of the first in force, unseen, so it is taken back. */
    fun adopt(block: Block, holder: Any?, property: KProperty<*>) {
        if (block.adopt(holder, property, blocks) == null) return
        if (block === blocks.all.last() && block.construct == null && !model.rows.mentions(block)) {
            blocks.all.removeAt(blocks.all.lastIndex)
            size = block.first
        }
        refuse(
            "Model '${model.name}' already has a variable ${block.name}, from an earlier run of a cell. " +
                "Run the cell that makes the model again, or change the variable through its min and max.",
        )
    }
}
