package kerf.internal.text

import kerf.Expression
import kerf.not

private const val OPERANDS_SHOWN = 6

internal fun call(function: String, operands: List<Expression>): String =
    operands.joinToString(", ", "$function(", ")", OPERANDS_SHOWN)

/** An expression as it stands beside an operator. */
internal fun operandText(expression: Expression): String = with(expression.flatten()) {
    if (constant == 0.0 && values.singleOrNull() == 1.0) toString() else "($this)"
}

internal fun conditionText(condition: Expression): String = with(condition.flatten()) {
    if (constant == 1.0 && values.singleOrNull() == -1.0) "!${!condition}" else operandText(condition)
}
