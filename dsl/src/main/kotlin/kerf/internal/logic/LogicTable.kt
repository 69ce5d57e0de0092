package kerf.internal.logic

import kerf.Constraint
import kerf.Model
import kerf.Relation
import kerf.constant
import kerf.engine.problem.Row
import kerf.internal.refuse
import kerf.internal.tables.FREE_ROW
import kerf.internal.tables.keysOf
import kerf.le
import java.util.TreeMap

/** A model's logic. When a bound is widened, everything whose big M came from it is derived again. */
internal class LogicTable(private val model: Model) {
    /** Those in force, in the order of declaration. */
    val constructs = LinkedHashSet<Construct>()
    private val constraints = HashMap<Int, Construct>()
    private val dependents = HashMap<Int, MutableList<Construct>>()
    private var count = 0

    /** The logical constraint that has this row as its handle, even if it has been removed. */
    fun constraintAt(row: Int): Construct? = constraints[row]

    /** Formulates constraints without adding them, so that a fault in one leaves no trace of the others. */
    fun plan(relations: Map<Int, Relation>, subject: (Int) -> String): Map<Int, Formulation> {
        var firstHelper = model.columns.size
        return relations.mapValues { (place, relation) ->
            Formulation(model, firstHelper) { "${subject(place)} ($relation)" }.apply(formulationOf(relation))
                .also { firstHelper += it.helpers.size }
        }
    }

    /** The row of a generator's logical relation, which must not need more. */
    fun singleRow(relation: Relation, subject: String): Row {
        val plan = plan(mapOf(0 to relation)) { subject }.getValue(0)
        if (plan.helpers.isNotEmpty() || plan.rows.size > 1) {
            refuse("$subject ($relation) takes more than one row. Let it imply a single le or ge.")
        }
        return plan.rows.first()
    }

    private fun formulationOf(relation: Relation): Formulation.() -> Unit = {
        demandUnless(constant(0), relation)
        if (rows.isEmpty()) rows += FREE_ROW
    }

    /** Adds all of a plan but its first row, which is already [row]. */
    fun addConstraint(row: Int, relation: Relation, plan: Formulation) {
        val construct = Construct(model, ++count, plan, relation::toString, relation::excess, formulationOf(relation))
        construct.relation = relation
        constraints[row] = construct
        addHelpers(construct, plan.helpers, isResult = false)
        construct.rows = listOf(row) + addRows(construct, plan.rows.drop(1))
    }

    /** Adds a definition, whose result is its first helper. */
    fun addDefinition(
        formula: () -> String,
        excess: (DoubleArray) -> Double,
        formulate: Formulation.() -> Unit,
    ): Construct {
        model.checkEditable("add a variable")
        val plan = Formulation(model, model.columns.size, formula).apply(formulate)
        val construct = Construct(model, ++count, plan, formula, excess, formulate)
        addHelpers(construct, plan.helpers.take(1), isResult = true)
        addHelpers(construct, plan.helpers.drop(1), isResult = false)
        construct.rows = addRows(construct, plan.rows)
        return construct
    }

    private fun addHelpers(construct: Construct, helpers: List<Formulation.Helper>, isResult: Boolean) {
        if (helpers.isEmpty()) return
        val block = model.columns.add(if (isResult) null else keysOf(helpers.indices), null, 0.0, 0.0, false)
        block.construct = construct
        helpers.forEachIndexed { place, helper ->
            model.columns.replaceBounds(block.first + place, helper.min, helper.max)
            model.columns.integer[block.first + place] = helper.isInteger
        }
    }

    private fun addRows(construct: Construct, rows: List<Row>): List<Int> {
        constructs += construct
        for (column in construct.premises.map { it.column }.distinct()) {
            dependents.getOrPut(column) { ArrayList() } += construct
        }
        if (rows.isEmpty()) return emptyList()
        val block = model.rows.append(keysOf(rows.indices), null, rows).also { it.construct = construct }
        return rows.indices.map { block.first + it }
    }

    /** Takes out the logical constraint at [row], if it is one, and returns its rows. */
    fun removeConstraint(row: Int): List<Int>? = constraints[row]?.let { construct ->
        constructs -= construct
        for (column in construct.helpers) model.columns.replaceBounds(column, 0.0, 0.0)
        construct.rows
    }

    fun rederiveFrom(column: Int) {
        val waiting = TreeMap<Int, Construct>()
        fun wake(widened: Int) = dependents[widened]?.filter { it in constructs }?.associateByTo(waiting) { it.number }
        wake(column)
        while (waiting.isNotEmpty()) {
            val construct = waiting.pollFirstEntry().value
            val plan = Formulation(model, construct.helpers.first) {
                with(construct) { if (result == null) "Constraint $name (${formula()})" else formula() }
            }.apply(construct.formulate)
            for ((row, rewritten) in construct.rows.zip(plan.rows)) model.rows.replace(row, rewritten)
            for ((index, helper) in construct.helpers.zip(plan.helpers)) {
                val isChanged = helper.min != model.columns.lower[index] || helper.max != model.columns.upper[index]
                model.columns.replaceBounds(index, helper.min, helper.max)
                if (isChanged) wake(index)
            }
        }
    }
}
