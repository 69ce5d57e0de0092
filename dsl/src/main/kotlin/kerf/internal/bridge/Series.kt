package kerf.internal.bridge

import kerf.Model
import kerf.Relation
import kerf.Sense
import kerf.Solution
import kerf.SolveOptions
import kerf.Variable
import kerf.engine.ledger.Ending
import kerf.engine.plugins.Guess
import kerf.engine.problem.Problem
import kerf.engine.problem.Row
import kerf.engine.search.Warm
import kerf.generators
import kerf.internal.refuse
import kerf.internal.tables.Goal
import kerf.internal.tables.toRow
import kerf.sense

/** Solves of one model under one clock, with rows that the model never sees. Each is warmed by the one before. */
internal class Series(private val model: Model, private val options: SolveOptions) {
    private val clock = options.startClock()
    private var base = model.compile()
    private val generators = model.generators
    private val added = ArrayList<Row>()
    private var warm = if (options.isWarm) model.memory.warm else Warm.cold()

    fun restrict(relation: Relation) {
        added += relation.toRow(model) { "A row between solves" }
    }

    fun solve(goal: Goal, known: DoubleArray?): Solution = model.restartingTied {
        if (base.columns() < model.columns.size) {
            base = model.compile()
            warm = Warm.cold()
        }
        solveOnce(goal, known)
    }

    private fun solveOnce(goal: Goal, known: DoubleArray?): Solution {
        val rows = base.rows.copy().apply { for (row in added) add(row) }
        val cost = goal.costs(base.columns())
        val problem = Problem(
            base.lower,
            base.upper,
            base.integer,
            cost,
            goal.terms.constant,
            goal.sense == Sense.MAXIMIZE,
            rows,
            base.switches,
        )
        val start =
            known?.let { x -> Guess("", IntArray(x.size) { it }, x) }
                ?: model.guidance.start?.takeIf { added.isEmpty() }
        val plugins = model.plugins(generators, listOfNotNull(start))
        val outcome = model.runEngine(problem, plugins, options, false, warm, clock, model.bendersFor(options))
        if (outcome.ending == Ending.NEEDS_BOUND) {
            refuse("Nothing stops ${Variable(model, outcome.culprit)} in the relaxation. Give it a min or a max.")
        }
        warm = outcome.warm
        return Solution(model, problem, outcome, generators, false)
    }
}
