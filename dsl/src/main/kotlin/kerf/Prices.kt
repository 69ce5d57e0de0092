package kerf

import kerf.engine.Outcome

/**
 * The objective's change for each unit added to the right side of [constraint], as it was written.
 * For an integer model it is that of the LP with the integers fixed at this solution.
 */
public fun Solution.dual(constraint: Constraint): Double {
    if (constraint.model !== model) refuseForeign("Constraint ${constraint.name}", constraint.model, model)
    if (constraint.index >= problem.rows.count()) refuse("Constraint ${constraint.name} was added after this solve. Solve again.")
    return prices.duals[constraint.index]
}

/** The objective's change for each unit that [variable] is pushed up from its value. */
public fun Solution.reducedCost(variable: Variable): Double {
    variable.checkUsableIn(model)
    return prices.reducedCosts[known(variable.index)]
}

internal fun Solution.findPrices(): Outcome.Prices {
    val rows = problem.rows.copy()
    for (found in outcome.warm.pooled) if (generators[found.separator].isRequired || isRelaxed) rows.add(found.row)
    val lp = (if (isRelaxed) problem else problem.withIntegersFixed(x)).withRows(rows)
    return model.runEngine(lp, relaxed = true).prices
        ?: throw NoSolutionException("The LP of model '${model.name}' could not be solved, so there are no duals.")
}
