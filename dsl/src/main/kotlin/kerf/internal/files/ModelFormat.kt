package kerf.internal.files

import kerf.Expression
import kerf.FileModel
import kerf.Model
import kerf.ModelException
import kerf.Relation
import kerf.Sense
import kerf.Solution
import kerf.Variable
import kerf.constraint
import kerf.continuous
import kerf.format.Text
import kerf.format.lp.LpReader
import kerf.format.lp.LpWriter
import kerf.format.mps.MpsReader
import kerf.format.mps.MpsWriter
import kerf.format.programme.ImpliedBounds
import kerf.format.programme.Names
import kerf.format.programme.Portable
import kerf.format.programme.Programme
import kerf.generators
import kerf.implies
import kerf.integer
import kerf.internal.refuseForeign
import kerf.internal.tables.TermBuffer
import kerf.internal.tables.allRows
import kerf.maximize
import kerf.minimize
import kerf.not
import kerf.objective
import kerf.plus
import kerf.semiContinuous
import kerf.sense
import kerf.sos1
import kerf.sos2
import kerf.variables
import java.util.BitSet

/** Carries models to and from the readers and writers, which know nothing of the language. */
internal enum class ModelFormat {
    LP,
    MPS,
    ;

    fun read(text: Text): FileModel {
        val programme = if (this == LP) LpReader.read(text) else MpsReader.read(text)
        Portable.restore(programme)
        return modelOf(programme, text)
    }

    fun write(model: Model, lazyRowsOf: Solution?): String {
        val programme = programmeOf(model, lazyRowsOf)
        return if (this == LP) LpWriter.write(programme) else MpsWriter.write(programme)
    }

    companion object {
        fun named(file: String): ModelFormat? =
            entries.firstOrNull { file.lowercase().removeSuffix(".gz").endsWith(".${it.name.lowercase()}") }

        fun detect(text: Text): ModelFormat {
            val word = MpsReader.firstWord(text)
            return when {
                MpsReader.recognises(text) -> MPS
                word.run { startsWith("\\") || startsWith("MIN") || startsWith("MAX") } -> LP
                else -> named(text.name()) ?: LP
            }
        }
    }
}

private fun modelOf(programme: Programme, text: Text): FileModel {
    val disjunctions = disjunctionsOf(programme)
    val stem = text.name().substringAfterLast('/').substringAfterLast('\\').removeSuffix(".gz").substringBeforeLast('.')
    val model = FileModel(programme.name.ifEmpty { stem })
    val objective = TermBuffer()
    for (column in programme.columns) {
        val variable = when {
            column.integer -> model.integer(column.lower, column.upper, column.name)
            else -> model.continuous(column.lower, column.upper, column.name)
        }
        objective.add(variable, column.cost)
    }
    val goal = objective.toTerms() + programme.constant
    if (programme.maximize) model.maximize(goal) else model.minimize(goal)
    val given = programme.rows.map { it.name }
    val names = Names.distinct(given, given.mapIndexed { index, name -> name.ifEmpty { "c${index + 1}" } })
    for ((index, row) in programme.rows.withIndex()) {
        val terms = TermBuffer(row.size)
        for (k in 0 until row.size) terms.add(Variable(model, row.columns[k]), row.values[k])
        val relation = Relation(terms.toTerms(), row.lower, row.upper)
        val indicator = row.indicator
        if (indicator == null) {
            model.constraint(relation, names[index])
        } else {
            val condition = conditionOf(indicator, model, text)
            Disjunction(names[index], indicator.offset) { condition implies relation }.addTo(model, text)
        }
    }
    for (disjunction in disjunctions) disjunction.addTo(model, text)
    // A comment may be in any encoding, but a name that is guessed wrongly could merge with another.
    if ((names + programme.columns.map { it.name }).any { name -> name.any { it > '~' } }) text.requireKnownEncoding()
    return model
}

private fun conditionOf(indicator: Programme.Indicator, model: Model, text: Text): Expression {
    val binary = Variable(model, indicator.column.index)
    if (!binary.isInteger || binary.min < 0 || binary.max > 1) {
        throw text.error(indicator.offset, "a binary variable", Text.quote(binary.name), "Declare it as binary.")
    }
    return if (indicator.isOne) binary else !binary
}

/** An indicator row, a semi-continuous variable or a special ordered set, which becomes a logical constraint. */
private class Disjunction(val name: String, val offset: Int, val relation: (Model) -> Relation) {
    fun addTo(model: Model, text: Text) {
        try {
            model.constraint(relation(model), name)
        } catch (expected: ModelException) {
            throw text.error(offset, "variables with finite bounds", "one without", expected.message.orEmpty())
        }
    }
}

/** Lists the disjunctions, and gives their columns the bounds that they are to be declared with. */
private fun disjunctionsOf(programme: Programme): List<Disjunction> {
    val involved = BitSet()
    val semis = programme.columns.filter { it.semiContinuousAt >= 0 }.map { column ->
        val (min, max) = column.lower to column.upper
        column.lower = minOf(min, 0.0)
        column.upper = maxOf(max, 0.0)
        involved.set(column.index)
        Disjunction("semi_${column.name}", column.semiContinuousAt) {
            semiContinuous(Variable(it, column.index), min, max)
        }
    }
    val sets = programme.sets.mapIndexed { number, set ->
        val columns = with(set.members) { (0 until size).sortedBy { values[it] }.map { columns[it] } }
        columns.forEach(involved::set)
        Disjunction("sos${number + 1}", set.offset) { model ->
            columns.map { Variable(model, it) }.let { if (set.type == 1) sos1(it) else sos2(it) }
        }
    }
    for (row in programme.rows.filter { it.indicator != null }) row.columns.take(row.size).forEach(involved::set)
    ImpliedBounds.fill(programme, involved)
    return semis + sets
}

private fun programmeOf(model: Model, lazyRowsOf: Solution?): Programme {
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
