package kerf

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.shouldBe
import kotlin.random.Random

private val RANGE = -3..4
private val POINTS = RANGE.flatMap { x -> RANGE.flatMap { y -> (0..1).map { on -> Triple(x, y, on) } } }

/** A small quantity whose declared bounds are huge, so that logic on it gets a huge M. */
private fun Model.loose(bound: Double, isWhole: Boolean): Variable = when {
    isWhole -> integer(-bound, bound).also { constraint(it within RANGE) }
    else -> continuous(-bound, bound).also { constraint(it eq integer(RANGE.first, RANGE.last)) }
}

class BigMSpec : StringSpec({
    "logic under loose bounds agrees with enumeration" {
        for (bound in listOf(4e5, 2e6, 1e7, 1e9)) {
            repeat(60) { seed ->
                val random = Random(seed)
                val cost = List(6) { random.nextInt(-9, 10) }
                val apart = random.nextInt(1, 5)
                val solution = model {
                    val x = loose(bound, seed % 2 == 0)
                    val y = loose(bound, seed % 4 < 2)
                    val on = binary()
                    constraint((x + apart le y) or (y + 2 le x))
                    val terms = listOf(x, y, on, max(x, y), abs(y), on * x)
                    minimize(sum(terms.indices) { cost[it] * terms[it] })
                }.solve()
                val best = POINTS.filter { (x, y) -> x + apart <= y || y + 2 <= x }.minOf { (x, y, on) ->
                    listOf(x, y, on, maxOf(x, y), Math.abs(y), on * x).zip(cost, Int::times).sum()
                }
                withClue("bound $bound, seed $seed") {
                    solution.status shouldBe Status.OPTIMAL
                    solution.objective shouldBe (best.toDouble() plusOrMinus 1e-4)
                }
            }
        }
    }

    "a big M in a lazy row loses no optimum" {
        for (bigM in listOf(2e6, 1e7, 1e9)) {
            repeat(40) { seed ->
                val random = Random(seed)
                val cost = List(3) { random.nextInt(-9, 10) }
                val solution = model {
                    val x = integer(RANGE.first, RANGE.last)
                    val y = integer(RANGE.first, RANGE.last)
                    val on = binary()
                    lazyConstraints(fractional = seed % 2 == 0) {
                        listOf(x + 3 le y + bigM * on, 2 * y + 3 le x + bigM * (1 - on))
                    }
                    minimize(cost[0] * x + cost[1] * y + cost[2] * on)
                }.solve()
                val best = POINTS.filter { (x, y, on) -> if (on == 0) x + 3 <= y else 2 * y + 3 <= x }
                    .minOf { it.toList().zip(cost, Int::times).sum() }
                withClue("M $bigM, seed $seed") {
                    solution.status shouldBe Status.OPTIMAL
                    solution.objective shouldBe best.toDouble()
                }
            }
        }
    }

    "values that rest on loose bounds do not hide a broken row" {
        for (bound in listOf(1e9, 1e10, 1e12)) {
            withClue("bound $bound") {
                model {
                    val span = continuous(max = bound) - continuous(max = bound)
                    constraint(span le 10)
                    lazyConstraints { listOf(span le 9.9) }
                    maximize(span)
                }.solve().objective shouldBe (9.9 plusOrMinus 1e-3)
                model {
                    val span = continuous(-bound, bound) - continuous(-bound, bound)
                    constraint((span ge 1) or (span le -1))
                    minimize(abs(span))
                }.solve().objective shouldBe (1.0 plusOrMinus 1e-3)
            }
        }
        model {
            val total = integer(-1e15, 1e15) + integer(-1e15, 1e15)
            constraint(total ge 3)
            minimize(total)
        }.solve().objective shouldBe 3.0
    }

    "bounds that stand for none hide no row, and still bind where they must" {
        for (far in listOf(1e12, 1e15, 1e19)) {
            val m = Model()
            val x = m.continuous(-far, far)
            val y = m.continuous(-far, far)
            m.constraint(x + y ge 3.3)
            m.minimize(x + y)
            m.solve().objective shouldBe (3.3 plusOrMinus 1e-9)
            m.maximize(x)
            m.solve().objective shouldBe (far plusOrMinus 1e-9 * far)
        }
    }

    "a maximum of a loosely bounded integer is not called infeasible" {
        model {
            val z = integer(min = -3, max = 1e7)
            val on = binary()
            constraint(z + on within 1..4)
            maximize(z + max(z, on))
        }.solve().objective shouldBe 8.0
    }
})
