package kerf.internal.tables

import kerf.Block
import kerf.Constraint
import kerf.Expression
import kerf.Keys
import kerf.Model
import kerf.Relation
import kerf.Terms
import kerf.engine.problem.Row
import kerf.engine.problem.Rows
import kerf.ge
import kerf.internal.logic.Pressure
import kerf.internal.refuse
import kerf.internal.text.keyText
import kerf.internal.warn
import kerf.le
import kerf.plus
import java.util.BitSet
import kotlin.reflect.KProperty

internal val FREE_ROW = Row(IntArray(0), DoubleArray(0), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)

/**
 * A model's constraints, as primitive arrays. A removed row keeps its number and loses its bounds, so handles stay
 * valid.
 */
internal class RowTable(private val model: Model) {
    val blocks = Blocks("_c")
    private var rows = Rows()

    /** The constant that each row has on its left side as written. The engine's bounds have it taken off. */
    var offsets = DoubleArray(0)
        private set
    private val removed = BitSet()

    /** Rows such as `20 le x`, until a change of their right side has been warned of. */
    private val reversed = BitSet()

    /** Rows that have gained terms since the arrays were last rebuilt. Their bounds are still in [rows]. */
    private val extended = HashMap<Int, Expression>()

    val size: Int get() = rows.count()

    /**
     * Adds all the rows of a declaration, or none. They are made first, because making one may declare others.
     * The block has only the keys for which there is a relation.
     */
    fun add(keys: Keys<*>?, name: String?, relationAt: (Int) -> Relation?): Block {
        model.checkEditable("add a constraint")
        val draft = Draft(model, keys) { subject(keys, name, it) }
        for (place in 0 until (keys?.size ?: 1)) draft.add(place, relationAt(place) ?: continue)
        val plans = draft.planLogic()
        return model.loose.tyingAfter(draft.pressure) {
            val block = append(draft.keptKeys(), name, draft.rows)
            for (row in draft.rows.indices) {
                offsets[block.first + row] = draft.constants[row]
                if (draft.reversed[row]) reversed.set(block.first + row)
            }
            for ((row, plan) in plans) model.logic.addConstraint(block.first + row, draft.logical.getValue(row), plan)
            block
        }
    }

    fun append(keys: Keys<*>?, name: String?, made: List<Row>): Block {
        val block = blocks.next(size, keys, name)
        if (size + made.size > offsets.size) offsets = offsets.copyOf(maxOf(size + made.size, 2 * size))
        rows.reserve(made.sumOf { it.columns.size })
        for (row in made) rows.add(row)
        blocks.all += block
        return block
    }

    /** Rewrites a row of some logic, whose big M has changed. */
    fun replace(index: Int, row: Row) {
        extended[index] = Terms(model, row.columns, row.values, 0.0)
        rows.setBounds(index, row.lower, row.upper)
    }

    private fun subject(keys: Keys<*>?, name: String?, place: Int): String = when {
        keys == null -> "Constraint ${name ?: "number ${size + 1}"}"
        name == null -> "The constraint for the key ${keyText(keys[place])}"
        else -> "Constraint $name[${keyText(keys[place])}]"
    }

    fun isRemoved(index: Int): Boolean = removed[index]

    fun relation(index: Int): Relation {
        val left = extended[index] ?: rows.row(index).let { Terms(model, it.columns, it.values, offsets[index]) }
        return Relation(left, rows.lower(index) + offsets[index], rows.upper(index) + offsets[index])
    }

    fun setRange(index: Int, min: Double, max: Double) {
        checkChangeable(index)
        boundsFault(min, max)?.let { refuse("Constraint ${Constraint(model, index).name} $it") }
        val lower = min - offsets[index]
        val upper = max - offsets[index]
        val isReshaped =
            lower.isFinite() != rows.lower(index).isFinite() || upper.isFinite() != rows.upper(index).isFinite()
        val pressure = if (isReshaped) pressure(index, relation(index).expression, lower, upper) else emptyMap()
        val isLooser = lower < rows.lower(index) || upper > rows.upper(index)
        model.loose.tyingAfter(pressure) { rows.setBounds(index, lower, upper) }
        if (isLooser) loosened(index)
        if (reversed[index]) warnOfReversal(Constraint(model, index))
    }

    private fun pressure(index: Int, left: Expression, lower: Double, upper: Double): Pressure = with(left.flatten()) {
        model.loose.pressedBy(Row(columns, values, lower, upper)) { "Constraint ${Constraint(model, index).name}" }
    }

    /** One warning stands for a whole family. */
    private fun warnOfReversal(constraint: Constraint) {
        with(blocks.of(constraint.index)) { reversed.clear(first, first + size) }
        warn(
            "Constraint ${constraint.name} was written with its number on the left, which stays there, so " +
                "it now says ${constraint.relation}. To change the number, put it on the right: x ge 20, not 20 le x.",
        )
    }

    fun addTerms(index: Int, terms: Expression) {
        checkChangeable(index)
        val added = terms.checkedFor(model) { "The addition to constraint ${Constraint(model, index).name}" }
        model.loose.tyingAfter(pressure(index, added, rows.lower(index), rows.upper(index))) {
            extended[index] = relation(index).expression + added
        }
        // Solutions share the array.
        if (added.constant != 0.0) offsets = offsets.copyOf().also { it[index] += added.constant }
        rows.setBounds(index, rows.lower(index) - added.constant, rows.upper(index) - added.constant)
        loosened(index)
    }

    fun remove(index: Int) {
        if (removed[index]) return
        model.checkEditable("remove a constraint")
        for (row in model.logic.removeConstraint(index) ?: listOf(index)) {
            rows.setBounds(row, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
            removed.set(row)
        }
        loosened(index)
    }

    private fun loosened(index: Int) {
        model.memory.loosen()
        model.logic.borrowed.rowLoosened(index)
    }

    fun checkLinear(index: Int) {
        if (model.logic.constraintAt(index) == null) return
        refuse("Constraint ${Constraint(model, index)} is not linear. To change it, remove it and add another.")
    }

    private fun checkChangeable(index: Int) {
        model.checkEditable("change a constraint")
        if (removed[index]) refuse("Constraint ${Constraint(model, index).name} was removed. Add a new one instead.")
        checkLinear(index)
    }

    /** Running a notebook cell again replaces the constraints that it made before. */
    fun adopt(block: Block, holder: Any?, property: KProperty<*>) {
        val earlier = block.adopt(holder, property, blocks) ?: return
        for (index in earlier.first until earlier.first + earlier.size) remove(index)
    }

    /** Whether any row has a variable of this block or a later one. */
    fun mentions(columns: Block): Boolean =
        snapshot().let { all -> (0 until all.entries()).any { all.column(it) >= columns.first } }

    /** The rows as they stand, unaffected by later changes. */
    fun snapshot(): Rows {
        if (extended.isNotEmpty()) {
            val rebuilt = Rows()
            for (index in 0 until size) {
                when (val left = extended[index]?.flatten()) {
                    null -> rebuilt.add(rows, index)
                    else -> rebuilt.add(Row(left.columns, left.values, rows.lower(index), rows.upper(index)))
                }
            }
            rows = rebuilt
            extended.clear()
        }
        return rows.copy()
    }
}

/** The engine's form of a relation, with the left side's constant moved into the bounds. */
internal inline fun Relation.toRow(model: Model, subject: () -> String): Row {
    if (rule != null) return model.logic.singleRow(this, subject())
    val flat = expression.checkedFor(model) { "${subject()} ($this)" }
    boundsFault(min, max)?.let { refuse("${subject()} ($this) $it") }
    return Row(flat.columns, flat.values, min - flat.constant, max - flat.constant)
}

internal fun Model.relationOf(row: Row): Relation =
    Relation(Terms(this, row.columns, row.values, 0.0), row.lower, row.upper)

/** The constraints and the helper rows that logic has added. */
internal val Model.allRows: List<Constraint>
    get() = (0 until rows.size).filterNot(rows::isRemoved).map { Constraint(this, it) }
