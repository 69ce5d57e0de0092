package kerf.internal.logic

import kerf.Expression
import kerf.Variable
import kerf.constant
import kerf.internal.refuse
import kerf.internal.tables.checkedFor
import kerf.internal.text.call
import kerf.within

/** A definition is named by its formula while that stays this short and shallow, and by a number otherwise. */
private const val MOST_TERMS_IN_NAME = 4

private const val MOST_DEPTH_IN_NAME = 2

/**
 * A variable that equals a function of [operands] at every solution, or a constant if they all are.
 *
 * @param value The function, on the operands' values.
 * @param excess How far the operands' values are outside the function's domain.
 * @param formulate Makes the result as its first helper, and the rows that tie it down.
 */
internal fun define(
    word: String,
    operands: List<Expression>,
    value: (List<Double>) -> Double,
    formula: () -> String = { call(word, operands) },
    excess: (List<Double>) -> Double = { 0.0 },
    formulate: Formulation.() -> Unit,
): Expression {
    val flat = operands.map { it.flatten() }
    fun valuesAt(x: DoubleArray) = flat.map { it.valueAt(x) }
    val model = flat.firstNotNullOfOrNull { it.owner }
    if (model == null) {
        val constants = flat.map { it.constant }
        if (excess(constants) > 0) refuse("${formula()} is not defined there. Keep its argument within its domain.")
        return constant(value(constants))
    }
    for (operand in flat) operand.checkedFor(model, formula)
    val construct = model.logic.addDefinition(formula, { excess(valuesAt(it)) }, formulate)
    construct.evaluate = { value(valuesAt(it)) }
    val columns = flat.flatMap { it.columns.asList() }
    construct.depth = 1 + (columns.maxOfOrNull { Variable(model, it).construct?.depth ?: 0 } ?: 0)
    if (columns.size > MOST_TERMS_IN_NAME || construct.depth > MOST_DEPTH_IN_NAME) {
        construct.defaultName = { "_$word${construct.number}" }
    }
    return checkNotNull(construct.result)
}

/** The result of an [Extremum], which begins loose. */
internal fun defineLoose(
    word: String,
    arguments: List<Expression>,
    value: (List<Double>) -> Double,
    extremum: Extremum,
): Expression {
    val result = define(word, arguments, value) { extremum.formulate(this) }
    (result as? Variable)?.construct?.let { construct ->
        construct.extremum = extremum
        result.model.loose.add(construct)
    }
    return result
}
