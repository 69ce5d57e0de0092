package kerf

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeGreaterThanOrEqual
import io.kotest.matchers.doubles.shouldBeLessThanOrEqual
import io.kotest.matchers.shouldBe
import kotlin.math.abs
import kotlin.random.Random

private val SEEDS = Integer.getInteger("kerf.seeds", 200)

private fun check(seed: Int, problem: SmallProblem, model: Model) = withClue({ "seed $seed\n$model" }) {
    val best = problem.best()
    val solution = model.solve()
    solution.status shouldBe if (best == null) Status.INFEASIBLE else Status.OPTIMAL
    if (best != null) solution.objective shouldBe (best plusOrMinus 1e-9 * abs(best) + 1e-12)
}

class ExactnessSpec : StringSpec({
    "random models agree with enumeration, whether their rows are up front or lazy" {
        repeat(SEEDS) { seed ->
            val problem = smallProblem(seed)
            check(seed, problem, problem.model())
            check(seed, problem, problem.model(firstLazy = 0))
            check(seed, problem, problem.model(firstLazy = 1, fractional = true))
        }
    }

    "rows that are decided by one part in a billion are decided rightly" {
        // In the last, a cut is made from a row whose multiplier is tiny and whose activity is huge.
        for (seed in (0 until SEEDS) + 735) {
            val problem = smallProblem(seed, scale = 100_000_000)
            check(seed, problem, problem.model())
            check(seed, problem, problem.model(firstLazy = 0))
        }
    }

    "costs that span ten decades lose no optimum" {
        repeat(SEEDS) { seed -> smallProblem(seed, costDecades = 5).let { check(seed, it, it.model()) } }
    }

    "every branching rule and node order finds the optimum" {
        for (rule in Branching.entries) {
            for (order in NodeOrder.entries) {
                repeat(10) { seed ->
                    val problem = smallProblem(seed)
                    check(seed, problem, problem.model(1).apply { branching = rule }.apply { nodeOrder = order })
                }
            }
        }
    }

    "a big M is not opened by a sliver of its binary" {
        for (bigM in listOf(1e7, 1e9, 1e12)) {
            val m = Model()
            val x by m.continuous(min = 10)
            val z by m.binary()
            m.constraint(x le bigM * z)
            m.minimize(x + 100 * z)
            m.solve()[z] shouldBe 1.0
        }
    }

    "fixed charges under huge Ms agree with enumeration" {
        repeat(SEEDS) { seed ->
            val random = Random(seed)
            val charge = List(5) { random.nextInt(1, 100) }
            val price = List(5) { random.nextInt(1, 20) }
            val need = random.nextInt(1, 10)
            val solution = model {
                val used by binary(charge.indices)
                val amount by continuous(charge.indices)
                constraints(charge.indices) { amount[it] le 1e10 * used[it] }
                constraint(sum(amount) ge need)
                minimize(sum(charge.indices) { charge[it] * used[it] + price[it] * amount[it] })
            }.solve()
            withClue(seed) {
                solution.status shouldBe Status.OPTIMAL
                solution.objective shouldBe
                    (charge.indices.minOf { charge[it] + price[it] * need }.toDouble() plusOrMinus 1e-6)
            }
        }
    }

    "a huge constant or tiny costs do not hide the optimum" {
        repeat(40) { seed ->
            val problem = smallProblem(seed)
            val best = problem.best() ?: return@repeat
            val shifted = problem.model().apply { aim(sense, objective + 1e9) }
            shifted.solve().objective shouldBe 1e9 + best
            val tiny = problem.model().apply { aim(sense, objective * 1e-8) }
            tiny.solve().objective shouldBe (best * 1e-8 plusOrMinus 1e-16)
        }
    }

    "a tiny coefficient still binds" {
        val solution = model {
            val x by continuous()
            constraint(1e-10 * x le 1)
            maximize(x)
        }.solve()
        solution.objective shouldBe (1e10 plusOrMinus 1.0)
    }

    "a gap stop gives a true bound and a solution within the gap" {
        val best = hardKnapsack(24, 4).solve().objective
        for (gap in listOf(1e-4, 3e-3, 1e-2, 0.1)) {
            val solution = hardKnapsack(24, 4).solve(gap = gap)
            solution.bound shouldBeGreaterThanOrEqual best - 1e-9
            solution.gap shouldBeLessThanOrEqual gap
            solution.stop shouldBe if (solution.status == Status.OPTIMAL) Stop.PROVED else Stop.GAP
        }
        hardKnapsack().solve(gap = 0.05).stop shouldBe Stop.GAP
    }
})
