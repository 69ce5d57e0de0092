package kerf.engine

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import kerf.*
import kerf.engine.ledger.Clock
import kerf.engine.ledger.Work
import kerf.engine.presolve.Draft
import kerf.engine.presolve.Freedom
import kerf.engine.presolve.Presolve
import kerf.engine.presolve.Reduction
import kerf.engine.problem.Problem

private val CASES = (0 until Integer.getInteger("kerf.seeds", 300)).map { tinyProblem(it).run { this to vertices() } }
private val FOREVER = Clock(UNLIMITED) { false }

private fun Problem.text() =
    (0 until rows.count()).map { with(rows.row(it)) { listOf(columns.toList(), values.toList(), lower, upper) } }
        .toString() + listOf(lower.toList(), upper.toList(), integer.toList())

/** Checks a way to reduce on every case, and returns how many it changed. */
private fun checkAll(freedom: Freedom, reduce: (Problem) -> Reduction?): Int = CASES.withIndex().count { (seed, case) ->
    val (problem, solutions) = case
    val reduction = reduce(problem)
    withClue("seed $seed") {
        val left = reduction?.problem()?.vertices().orEmpty()
        left.isEmpty() shouldBe solutions.isEmpty()
        if (reduction != null && left.isNotEmpty()) {
            left.all { problem.isSatisfiedBy(reduction.restore(it)) } shouldBe true
            left.minOf(reduction.problem()::objective) + reduction.offset() shouldBe
                (solutions.minOf(problem::objective) plusOrMinus 1e-6)
            val keepsAll = solutions.all { x ->
                val kept = reduction.reduce(x)
                reduction.problem().isSatisfiedBy(kept) &&
                    reduction.restore(kept).zip(x).all { (a, b) -> Math.abs(a - b) < 1e-6 }
            }
            if (freedom != Freedom.ONE_OPTIMUM) keepsAll shouldBe true
        }
    }
    reduction?.problem()?.text() != problem.text()
}

class PresolveSpec : StringSpec({
    for (rule in Presolve.rules()) {
        "the rule '${rule.name()}' loses no optimum, and no solution at all if generators may use it" {
            checkAll(rule.needs()) { Draft(it, Work(), FOREVER).apply(rule::apply).finish() } shouldBeGreaterThan 0
        }
    }

    "all rules together lose no optimum" {
        for (freedom in listOf(Freedom.EVERY_SOLUTION, Freedom.ONE_OPTIMUM)) {
            checkAll(freedom) { Presolve.reduce(it, freedom, true, Work(), FOREVER) } shouldBeGreaterThan CASES.size / 2
        }
    }

    "divisibility refutes a model over unbounded integers before any node" {
        val crates = model { constraint(6 * integer() + 15 * integer() - 9 * integer() eq 100) }
        val hours = model {
            val apart = integer() - integer()
            constraint(apart ge 2.25)
            constraint(apart le 2.75)
        }
        for (model in listOf(crates, hours)) {
            model.solve(nodeLimit = 5).run { status to statistics.nodes } shouldBe (Status.INFEASIBLE to 0L)
        }
    }

    "values and duals stay in the user's terms when presolve removes their rows and columns" {
        val m = Model()
        val batches by m.integer(max = 9)
        val made by m.continuous()
        val sold by m.continuous()
        val balance by m.constraint(sold - 0.5 * made eq 1)
        val market by m.constraint(2 * sold le 9)
        m.constraint(made le 4 * batches)
        m.maximize(10 * sold - made - batches)
        val solution = m.solve()
        listOf(solution[batches], solution[made], solution[sold]) shouldBe listOf(2.0, 7.0, 4.5)
        solution.dual(market) shouldBe (4.0 plusOrMinus 1e-9)
        solution.dual(balance) shouldBe (2.0 plusOrMinus 1e-9)
    }
})
