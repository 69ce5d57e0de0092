package kerf.internal.logic

import kerf.Constraint
import kerf.Keys
import kerf.Model
import kerf.Relation
import kerf.constant
import kerf.engine.problem.Row
import kerf.engine.problem.Switch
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
    val borrowed = BorrowedBounds(model)

    /** What the constraints in force leave to branching. */
    fun switches(): List<Switch> = constructs.flatMap { it.switches }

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
        finish()
    }

    /** Adds all of a plan but its first row, which is already [row]. */
    fun addConstraint(row: Int, relation: Relation, plan: Formulation) {
        val construct = Construct(model, ++count, plan, relation::toString, relation::excess, formulationOf(relation))
        construct.relation = relation
        constraints[row] = construct
        construct.rows = listOf(row)
        enter(construct)
        addRest(construct, plan)
    }

    /** Adds a definition, whose result is its first helper. */
    fun addDefinition(
        formula: () -> String,
        excess: (DoubleArray) -> Double,
        formulate: Formulation.() -> Unit,
    ): Construct {
        model.checkEditable("add a variable")
        val plan = Formulation(model, model.columns.size, subject = formula).apply(formulate)
        return model.loose.tyingAfter(plan.pressure) {
            Construct(model, ++count, plan, formula, excess, formulate).also { construct ->
                enter(construct)
                addHelpers(construct, plan.helpers.take(1), keys = null)
                addRest(construct, plan)
            }
        }
    }

    /** Adds the helpers and the rows by which a construct's formulation has grown. */
    fun extend(construct: Construct): Unit = addRest(construct, replan(construct))

    private fun replan(construct: Construct) = Formulation(model, model.columns.size, construct.helpers) {
        with(construct) { if (result == null) "Constraint $name (${formula()})" else formula() }
    }.apply(construct.formulate)

    private fun enter(construct: Construct) {
        constructs += construct
        for (column in construct.premises.map { it.column }.distinct()) {
            dependents.getOrPut(column) { ArrayList() } += construct
        }
    }

    private fun addRest(construct: Construct, plan: Formulation) {
        construct.switches = plan.switches
        val helpers = plan.helpers.drop(construct.helpers.size)
        // A definition's first helper is its result, and has no number.
        val earlier = construct.helpers.size - if (construct.relation == null) 1 else 0
        if (helpers.isNotEmpty()) addHelpers(construct, helpers, keysOf(earlier + 1..earlier + helpers.size))
        val rows = plan.rows.drop(construct.rows.size)
        if (rows.isEmpty()) return
        // A constraint's first row has the constraint's own name, and no number.
        val numbered = construct.rows.size - if (construct.relation == null) 0 else 1
        val block = model.rows.append(keysOf(numbered + 1..numbered + rows.size), null, rows)
        block.construct = construct
        construct.rows += rows.indices.map { block.first + it }
    }

    private fun addHelpers(construct: Construct, helpers: List<Formulation.Helper>, keys: Keys<Int>?) {
        model.columns.add(keys, null, 0.0, 0.0, false).construct = construct
        for (helper in helpers) {
            model.columns.replaceBounds(helper.column, helper.min, helper.max)
            model.columns.integer[helper.column] = helper.isInteger
        }
        construct.helpers += helpers.map { it.column }
    }

    /** Takes out the logical constraint at [row], if it is one, and returns its rows. */
    fun removeConstraint(row: Int): List<Int>? = constraints[row]?.let { construct ->
        constructs -= construct
        for (column in construct.helpers) model.columns.replaceBounds(column, 0.0, 0.0)
        construct.rows
    }

    fun rederiveFrom(column: Int) {
        if (column !in dependents) return
        val waiting = TreeMap<Int, Construct>()
        fun wake(widened: Int) = dependents[widened]?.filter { it in constructs }?.associateByTo(waiting) { it.number }
        wake(column)
        while (waiting.isNotEmpty()) {
            val construct = waiting.pollFirstEntry().value
            val plan = replan(construct)
            for ((row, rewritten) in construct.rows.zip(plan.rows)) model.rows.replace(row, rewritten)
            for ((index, helper) in construct.helpers.zip(plan.helpers)) {
                val isChanged = helper.min != model.columns.lower[index] || helper.max != model.columns.upper[index]
                model.columns.replaceBounds(index, helper.min, helper.max)
                if (isChanged) wake(index)
            }
            addRest(construct, plan)
        }
    }
}
