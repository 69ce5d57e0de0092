package kerf.internal.files

import kerf.Model
import kerf.Sense
import kerf.Solution
import kerf.engine.problem.Switch
import kerf.format.programme.Programme
import kerf.generators
import kerf.internal.refuseForeign
import kerf.internal.tables.allRows
import kerf.objective
import kerf.sense
import kerf.variables

/** A model as a file holds it, with its logic written out. */
internal fun programmeOf(model: Model, lazyRowsOf: Solution?): Programme {
    if (lazyRowsOf != null && lazyRowsOf.model !== model) refuseForeign("The solution", lazyRowsOf.model, model)
    val programme = Programme()
    programme.name = model.name
    programme.maximize = model.sense == Sense.MAXIMIZE
    for (variable in model.variables) {
        val column = programme.addColumn(variable.name)
        column.lower = variable.min
        column.upper = variable.max
        column.integer = variable.isInteger
    }
    val objective = model.objective.flatten()
    programme.constant = objective.constant
    for (k in objective.columns.indices) programme.columns[objective.columns[k]].cost = objective.values[k]
    val rows = model.rows.snapshot()
    for (constraint in model.allRows) {
        rows.row(constraint.index).let { programme.addRow(constraint.name, it.columns, it.values, it.lower, it.upper) }
    }
    model.logic.switches().forEachIndexed { number, switch -> programme.addSwitch("switch${number + 1}", switch) }
    for ((generator, relations) in lazyRowsOf?.lazyRows.orEmpty()) {
        relations.forEachIndexed { index, relation ->
            val terms = relation.expression.flatten()
            programme.addRow("${generator.name}[${index + 1}]", terms.columns, terms.values, relation.min, relation.max)
        }
    }
    if (model.generators.isNotEmpty()) {
        val which = if (lazyRowsOf == null) "none of their rows" else "only the rows that one solve found"
        programme.note = "The model has generators, and this file has $which."
    }
    return programme
}

/** The row gets a slack, and a special ordered set lets only one of the slack and `1 - binary` be other than zero. */
private fun Programme.addSwitch(name: String, switch: Switch) = with(switch.row) {
    val slack = addColumn("${name}_slack")
    val holds = addColumn("${name}_holds")
    holds.upper = 1.0
    // It is whole anyway, but CBC's preprocessing puts it in the binary's place and forgets that.
    holds.integer = true
    addRow(name, columns + slack.index, values + if (upper.isFinite()) -1.0 else 1.0, lower, upper)
    addRow("${name}_choice", intArrayOf(switch.column, holds.index), doubleArrayOf(1.0, 1.0), 1.0, 1.0)
    sets += Programme.OrderedSet(1).apply {
        add(slack, 1.0)
        add(holds, 2.0)
    }
}
