package kerf.internal.tables

import kerf.Expression
import kerf.Model
import kerf.Terms
import kerf.Variable
import kerf.internal.refuse
import kerf.internal.refuseForeign

internal fun Expression.checkUsableIn(model: Model?) {
    val own = owner
    if (own !== model && own != null && model != null) {
        refuseForeign(terms.keys.firstOrNull()?.let { "Variable $it" } ?: "An expression", own, model)
    }
}

private const val USE_FINITE = "Use a finite number; look for a division by zero or a missing value in the data."

/** Flattens an expression, refusing variables of another model and numbers that GLPK would silently mishandle. */
internal inline fun Expression.checkedFor(model: Model, subject: () -> String): Terms {
    checkUsableIn(model)
    val flat = flatten()
    flat.fault()?.let { refuse("${subject()} $it") }
    return flat
}

internal fun Terms.fault(): String? {
    for (k in values.indices) {
        if (!values[k].isFinite()) {
            return "gives ${Variable(checkNotNull(owner), columns[k])} the coefficient ${values[k]}. $USE_FINITE"
        }
    }
    return if (constant.isFinite()) null else "has the constant $constant. $USE_FINITE"
}

internal fun boundsFault(min: Double, max: Double): String? = when {
    !(min < Double.POSITIVE_INFINITY) -> "has the lower bound $min. Use a number, or minus infinity for none."
    !(max > Double.NEGATIVE_INFINITY) -> "has the upper bound $max. Use a number, or infinity for none."
    else -> null
}
