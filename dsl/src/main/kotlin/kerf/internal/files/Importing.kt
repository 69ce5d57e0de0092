package kerf.internal.files

import kerf.Constraint
import kerf.FileModel
import kerf.Model
import kerf.ModelException
import kerf.Relation
import kerf.Variable
import kerf.constraint
import kerf.continuous
import kerf.format.Text
import kerf.format.programme.ImpliedBounds
import kerf.format.programme.Names
import kerf.format.programme.Programme
import kerf.implies
import kerf.integer
import kerf.internal.logic.Rule
import kerf.internal.logic.excess
import kerf.internal.tables.TermBuffer
import kerf.maximize
import kerf.minimize
import kerf.not
import kerf.plus
import kerf.semiContinuous
import kerf.sos1
import kerf.sos2
import java.util.BitSet

/** The model that a file means. The programme is changed on the way. */
internal fun modelOf(programme: Programme, text: Text): FileModel {
    val lots = programme.columns.filter { it.semiContinuous }.associateWith { it.lower to it.upper }
    for (column in lots.keys) {
        column.lower = minOf(column.lower, 0.0)
        column.upper = maxOf(column.upper, 0.0)
    }
    val implied = ImpliedBounds.fill(programme, columnsInLogic(programme))
    val stem = text.name().substringAfterLast('/').substringAfterLast('\\').removeSuffix(".gz").substringBeforeLast('.')
    val model = FileModel(programme.name.ifEmpty { stem })
    model.addColumns(programme)
    val given = programme.rows.map { it.name }
    val names = Names.distinct(given, given.mapIndexed { index, name -> name.ifEmpty { "c${index + 1}" } })
    val rows = IntArray(names.size) { model.addRow(programme.rows[it], names[it], text).index }
    for ((column, lot) in lots) {
        model.constraint(semiContinuous(Variable(model, column.index), lot.first, lot.second), "semi_${column.name}")
    }
    for ((number, set) in programme.sets.withIndex()) {
        val members = with(set.members) { (0 until size).sortedBy { values[it] }.map { Variable(model, columns[it]) } }
        model.constraint(if (set.type == 1) sos1(members) else sos2(members), "sos${number + 1}")
    }
    for (bound in implied) {
        model.logic.borrowed.add(bound.column, bound.isUpper, rows[bound.row]) { programme.rows[bound.row].used }
    }
    // A comment may be in any encoding, but a name that is guessed wrongly could merge with another.
    if ((names + programme.columns.map { it.name }).any { name -> name.any { it > '~' } }) text.requireKnownEncoding()
    return model
}

private val Programme.Row.used: List<Int> get() = columns.take(size)

/** The columns whose bounds give a big M. */
private fun columnsInLogic(programme: Programme): BitSet = BitSet().apply {
    for (column in programme.columns) if (column.semiContinuous) set(column.index)
    for (row in programme.sets.map {
        it.members
    } + programme.rows.filter { it.indicator != null }) {
        row.used.forEach(::set)
    }
}

private fun Model.addColumns(programme: Programme) {
    val objective = TermBuffer()
    for (column in programme.columns) {
        val variable = when {
            column.integer -> integer(column.lower, column.upper, column.name)
            else -> continuous(column.lower, column.upper, column.name)
        }
        objective.add(variable, column.cost)
    }
    val goal = objective.toTerms() + programme.constant
    if (programme.maximize) maximize(goal) else minimize(goal)
}

private fun Model.addRow(row: Programme.Row, name: String, text: Text): Constraint {
    val terms = TermBuffer(row.size)
    for (k in 0 until row.size) terms.add(Variable(this, row.columns[k]), row.values[k])
    val relation = Relation(terms.toTerms(), row.lower, row.upper)
    return constraint(row.indicator?.let { indicated(it, relation, name, text) } ?: relation, name)
}

/** An indicator row needs bounds, as `implies` does. But it outlives one that was borrowed from another row. */
private fun Model.indicated(indicator: Programme.Indicator, relation: Relation, name: String, text: Text): Relation {
    val binary = Variable(this, indicator.column.index)
    if (!binary.isInteger || binary.min < 0 || binary.max > 1) {
        throw text.error(indicator.offset, "a binary variable", Text.quote(binary.name), "Declare it as binary.")
    }
    val condition = if (indicator.isOne) binary else !binary
    try {
        logic.plan(mapOf(0 to (condition implies relation))) { "Constraint $name" }
    } catch (expected: ModelException) {
        throw text.error(indicator.offset, "variables with finite bounds", "one without", expected.message.orEmpty())
    }
    val exact = Rule(relation::toString, relation::excess) { off -> switchUnless(off, relation) }
    return condition implies Relation(relation.expression, relation.min, relation.max, rule = exact)
}
