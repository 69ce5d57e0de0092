package kerf

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.time.Duration
import kotlin.random.Random

private fun SmallProblem.solutions() = points().filter { point -> limits.all { it.allows(point) } }

private fun List<Number>.dot(point: List<Int>) = indices.sumOf { this[it].toDouble() * point[it] }

class SeriesSpec : StringSpec({
    "priorities agree with enumeration, and leave no trace" {
        for (seed in 1..60) {
            val problem = smallProblem(seed)
            val model = problem.model(firstLazy = seed % 4)
            val before = model.toString()
            val random = Random(seed)
            val (first, second, third) = List(3) { problem.tops.map { random.nextInt(-1, 2) } }
            fun total(weights: List<Int>) = sum(weights.indices) { weights[it] * model.variables[it] }
            val allowance = seed % 2
            val found = model.solveInOrder(
                minimizing(total(first), allowance),
                maximizing(total(second)),
                minimizing(total(third)),
            )
            val all = problem.solutions()
            val good = all.filter { first.dot(it) <= all.minOf(first::dot) + allowance }
            val better = good.filter { second.dot(it) == good.maxOf(second::dot) }
            withClue("seed $seed") {
                found.status shouldBe if (good.isEmpty()) Status.INFEASIBLE else Status.OPTIMAL
                if (found.hasValues) {
                    (model.variables.map { found[it].toInt() } in better) shouldBe true
                    found.objective shouldBe better.minOf(third::dot) + 0.0
                }
                model.toString() shouldBe before
                model.solve().takeIf { it.hasValues }?.objective shouldBe problem.best()?.plus(0.0)
            }
        }
    }

    "real-valued priorities are proved, and the later ones cost the first nothing" {
        val solved = (1..60).count { seed ->
            val model = linearCase(seed, seed % 2 / 2.0).model(firstLazy = seed % 5)
            val best = model.solve()
            val first = (if (model.sense == Sense.MINIMIZE) 1e4 else -1e4) * model.objective
            val found = model.solveInOrder(minimizing(first), maximizing(first), maximizing(sum(model.variables)))
            withClue("seed $seed") {
                found.status shouldBe best.status
                if (best.hasValues) found[model.objective] shouldBe (best.objective plusOrMinus 1e-7)
            }
            best.hasValues
        }
        solved shouldBeGreaterThan 30
    }

    "a priority may give up a fraction of its value" {
        val model = Model()
        val x by model.continuous(max = 10)
        val y by model.continuous()
        model.constraint(x + y le 10)
        model.solveInOrder(maximizing(x + 10, fraction = 0.1), maximizing(y))[y] shouldBe 2.0
        model.solveInOrder(maximizing(x), maximizing(model.continuous())).status shouldBe Status.UNBOUNDED
        shouldThrow<ModelException> { minimizing(x, -1) }.message shouldContain "may worsen by -1"
    }

    "priorities are not called optimal if an earlier one stopped at a gap" {
        val model = hardKnapsack()
        val loose = SolveOptions().withGap(0.5)
        val found = model.solveInOrder(maximizing(model.objective), minimizing(constant(0)), options = loose)
        found.status to found.stop shouldBe (Status.FEASIBLE to Stop.GAP)
    }

    "the best solutions agree with enumeration, and leave no trace" {
        for (seed in 1..60) {
            val problem = smallProblem(seed).run {
                SmallProblem(tops.mapIndexed { j, top -> if (j == 0) top else 1 }, costs, limits, maximizes)
            }
            val model = problem.model(firstLazy = seed % 4)
            val before = model.toString()
            val sign = if (problem.maximizes) -1 else 1
            val expected = problem.solutions().sortedBy { sign * problem.costs.dot(it) }
                .distinctBy { point -> point.filterIndexed { j, _ -> problem.tops[j] == 1 } }.take(6)
            val found = model.solveBest(6)
            withClue("seed $seed") {
                found.map { it.objective } shouldBe expected.map { problem.costs.dot(it) + 0.0 }
                found.distinctBy { it.toMap() }.size shouldBe found.size
                model.toString() shouldBe before
                model.solve().takeIf { it.hasValues }?.objective shouldBe found.firstOrNull()?.objective
            }
        }
    }

    "the helpers of logic do not tell solutions apart, and a limit shows at the end of the list" {
        val model = Model()
        val z by model.binary()
        val x by model.continuous(max = 5)
        model.constraint((x le 3) or (x ge 2))
        model.maximize(z + x)
        model.solveBest(5).map { it.objective } shouldBe listOf(6.0, 5.0)
        model.solveBest(5, options = SolveOptions().withTimeLimit(Duration.ZERO)).single().stop shouldBe Stop.TIME_LIMIT
        shouldThrow<ModelException> { model.solveBest(2, listOf(x)) }.message shouldContain "x is not one"
    }
})
