package kerf.internal.logic

import kerf.Constraint
import kerf.Model
import kerf.Relation
import kerf.Variable
import kerf.engine.problem.Switch

/**
 * A piece of logic in a model: a constraint that is not linear, or the definition of a variable such as `abs(x)`.
 *
 * @property number Its place in the order of declaration. It depends only on constructs with smaller numbers.
 * @property formula What it says, as the user wrote it.
 * @property excess How far a point is from what it allows.
 */
internal class Construct(
    private val model: Model,
    val number: Int,
    plan: Formulation,
    val formula: () -> String,
    val excess: (DoubleArray) -> Double,
    val formulate: Formulation.() -> Unit,
) {
    var helpers: List<Int> = emptyList()
    val premises: List<Premise> = plan.premises.toList()
    var rows: List<Int> = emptyList()
    var switches: List<Switch> = emptyList()

    /** What a constraint says. */
    var relation: Relation? = null

    /** A definition's value at a point. */
    var evaluate: ((DoubleArray) -> Double)? = null

    /** What it is the greatest or the least of, if it is such a definition. */
    var extremum: Extremum? = null

    /** How deeply definitions nest in this one. */
    var depth: Int = 0

    /** What a definition is called until it is given a name. */
    var defaultName: () -> String = formula

    /** The variable that a definition defines. */
    val result: Variable? get() = evaluate?.let { Variable(model, helpers.first()) }

    val name: String get() = result?.name ?: Constraint(model, rows.first()).name
}
