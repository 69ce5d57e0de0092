package kerf

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.core.spec.style.scopes.FunSpecContainerScope
import io.kotest.matchers.collections.shouldContainExactlyInAnyOrder
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeBetween
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.longs.shouldBeInRange
import io.kotest.matchers.shouldBe
import java.util.concurrent.atomic.AtomicInteger
import kotlin.math.absoluteValue
import kotlin.random.Random
import kotlin.time.Duration.Companion.milliseconds

/** One suite, on each real solver. */
class BothSolversSpec : FunSpec({
    for (solver in listOf(Solver.GLPK, Solver.HIGHS)) {
        context(solver.name) {
            val options = SolveOptions().withSolver(solver)
            againstEnumeration(options)
            verdicts(options)
            limits(options)
            repeatedSolves(options)
            generators(options)
        }
    }
})

private suspend fun FunSpecContainerScope.againstEnumeration(options: SolveOptions) {
    fun check(seeds: IntRange, make: (Int) -> Pair<Model, Double?>): List<Solution> = seeds.map { seed ->
        val (model, best) = make(seed)
        withClue("seed $seed") {
            model.solve(options).apply {
                status shouldBe if (best == null) Status.INFEASIBLE else Status.OPTIMAL
                if (best != null) objective shouldBe (best plusOrMinus 1e-9 * best.absoluteValue)
            }
        }
    }

    test("a set and a lot size that have no bound to take a big M from") {
        check(0..29) { seed ->
            val random = Random(seed)
            val (costs, yields) = List(2) { List(3) { random.nextInt(1, 9).toDouble() } }
            val (need, lot) = List(2) { random.nextInt(1, 30).toDouble() }
            val m = Model()
            val x = List(3) { m.continuous() }
            m.constraint(sum(0..2) { yields[it] * x[it] } ge need)
            m.constraint(x[0] le x[1] + x[2])
            m.constraint(sos1(x.take(2)))
            m.constraint(semiContinuous(x[2], lot))
            m.minimize(sum(0..2) { costs[it] * x[it] })
            // With x[2] at 0, at its lot or where it meets the need, the rest comes from one member of the set.
            val best = listOf(0.0, lot, need / yields[2], need / (yields[0] + yields[2])).filter {
                it == 0.0 ||
                    it >= lot
            }
                .minOf { z ->
                    val rest = maxOf(0.0, need - yields[2] * z)
                    costs[2] * z +
                        (0..1).filter {
                            it == 1 || rest / yields[0] <= z + 1e-9
                        }.minOf { costs[it] * rest / yields[it] }
                }
            m to best
        }
    }

    test("whole problems, which the chosen solver proves itself") {
        check(0..59) { seed -> Listable(seed).run { model() to best } }.map { it.provedBy }.toSet() shouldBe
            setOf(options.solver)
    }
    test("with lazy rows") {
        check(100..159) { seed -> Listable(seed).run { model(seed % 2, fractional = seed % 3 == 0) to best } }
            .map { it.provedBy }.toSet() shouldBe setOf(options.solver)
    }
    test("with rows of huge weights") {
        check(200..259) { seed -> Listable(seed, scale = 100_000_000).run { model() to best } }
    }
    test("with tiny costs") { check(300..329) { seed -> Listable(seed, costUnit = 1e-11).run { model() to best } } }
    test("with big Ms") { check(0..59) { seed -> FixedCharges(seed).run { model() to best } } }
}

private suspend fun FunSpecContainerScope.verdicts(options: SolveOptions) {
    test("an LP has duals and ranges") {
        val m = Model()
        val doors by m.continuous()
        val windows by m.continuous()
        val frames by m.constraint(doors le 4)
        val glass by m.constraint(2 * windows le 12)
        // A row of small numbers is scaled for HiGHS, and its dual must come back in its own unit.
        val hours by m.constraint((3 * doors + 2 * windows) / 1024 le 18.0 / 1024)
        m.maximize(3 * doors + 5 * windows + 7)
        with(m.solve(options)) {
            listOf(foundBy, provedBy) shouldBe List(2) { options.solver }
            listOf(objective, dual(frames), dual(glass), dual(hours), reducedCost(doors))
                .zip(listOf(43.0, 0.0, 1.5, 1024.0, 0.0)) { got, wanted -> got shouldBe (wanted plusOrMinus 1e-9) }
            listOf(costRange(doors), rightSideRange(glass)).flatMap { listOf(it.start, it.endInclusive) }
                .zip(listOf(0.0, 7.5, 6.0, 18.0)) { got, wanted -> got shouldBe (wanted plusOrMinus 1e-9) }
        }
    }
    for (isWhole in listOf(false, true)) {
        test("infeasible, with its conflict; whole: $isWhole") {
            val m = Model()
            val (x, y) = List(2) { if (isWhole) m.integer(max = 9) else m.continuous(max = 9) }
            val little by m.constraint(x + y le 3)
            m.constraint(x - y le 5)
            val much by m.constraint(2 * x + 2 * y ge 7)
            with(m.solve(options)) {
                listOf(status, provedBy, foundBy) shouldBe listOf(Status.INFEASIBLE, options.solver, null)
                conflict(options).constraints shouldContainExactlyInAnyOrder listOf(little, much)
            }
        }
        test("unbounded, unless it is infeasible too; whole: $isWhole") {
            val m = Model()
            val (x, y, z) = List(3) { if (isWhole) m.integer() else m.continuous() }
            m.constraint(x - 2 * y le 3)
            m.maximize(x - y)
            with(m.solve(options)) {
                listOf(status, provedBy) shouldBe listOf(Status.UNBOUNDED, options.solver)
                ray(options).direction.keys shouldBe setOf(x, y)
            }
            m.constraint(z le -1)
            m.solve(options).status shouldBe Status.INFEASIBLE
        }
    }
    test("a model with no rows, or with nothing at all") {
        model { maximize(integer(max = 2.5) + continuous(max = 0.5)) }.solve(options).objective shouldBe 2.5
        model { minimize(constant(4)) }.solve(options).objective shouldBe 4.0
    }
    test("logic") {
        val m = Model()
        val (a, b) = List(2) { m.continuous(max = 20) }
        m.constraint((a + 3 le b) or (b + 5 le a))
        m.minimize(max(a + 3, b + 5) + abs(a - 4))
        m.solve(options).objective shouldBe (9.0 plusOrMinus 1e-9)
    }
    test("a relaxation keeps its fractions") {
        model { maximize(integer().also { constraint(4 * it le 7) }) }.solveRelaxation(options = options).run {
            listOf(objective, provedBy) shouldBe listOf(1.75, options.solver)
        }
    }
}

private suspend fun FunSpecContainerScope.limits(options: SolveOptions) {
    test("progress shows solutions and the bound, and cancelling keeps the best") {
        val switch = Cancellation()
        var seen = Double.NaN
        val stopped = evenSplit(50).solve(
            options.withCancellation(switch).withProgress { now ->
                now.objective?.takeIf { now.bound.isFinite() && now.nodes > 0 }?.let { seen = it }
                if (!seen.isNaN()) switch.cancel()
            },
        )
        with(stopped) {
            listOf(status, stop, foundBy, provedBy) shouldBe
                listOf(Status.FEASIBLE, Stop.INTERRUPTED, options.solver, null)
            objective.shouldBeBetween(1000.0, seen, 0.0)
            bound shouldBe (1000.0 plusOrMinus 1e-6)
        }
    }
    test("a gap counts the objective's constant") {
        with(evenSplit(50).solve(options.withGap(0.1))) {
            listOf(stop, provedBy) shouldBe listOf(Stop.GAP, options.solver)
            gap.shouldBeBetween(1e-9, 0.1, 0.0)
        }
    }
    test("a node limit gives the same answer each time") {
        val (first, second) = List(2) { evenSplit(50).solve(options.withNodeLimit(30)) }
        first.stop shouldBe Stop.NODE_LIMIT
        first.statistics.nodes shouldBeInRange 1L..30L
        second.objectiveOrNull shouldBe first.objectiveOrNull
    }
    test("a start that cannot be bettered is nobody's find") {
        val m = Model()
        val x by m.integer(max = 5)
        m.maximize(x)
        m.startFrom(mapOf(x to 5))
        with(m.solve(options)) { listOf(objective, foundBy, status) shouldBe listOf(5.0, null, Status.OPTIMAL) }
    }
    test("a time limit") {
        evenSplit(50).solve(options.withTimeLimit(200.milliseconds)).stop shouldBe Stop.TIME_LIMIT
    }
}

private suspend fun FunSpecContainerScope.repeatedSolves(options: SolveOptions) {
    test("a changed model is solved again, an LP from its basis") {
        val m = Model()
        val x by m.continuous(0..29, max = 1)
        m.constraints(0..28) { x[it] + x[it + 1] + x[(7 * it + 3) % 30] ge 1 + it % 3 / 4.0 }
        m.minimize(sum(x.keys) { (2 + it % 5) * x[it] })
        val first = m.solve(options)
        m.solve(options).run { listOf(statistics.iterations, provedBy) shouldBe listOf(0L, options.solver) }
        val spare by m.continuous(max = 1)
        m.constraint(sum(x.keys) { (2 + it % 5) * x[it] } + spare ge first.objective + 3)
        m.solve(options).objective shouldBe (first.objective + 2 plusOrMinus 1e-7)
    }
    test("several objectives, and the best few solutions") {
        val m = Model()
        val take by m.binary(1..4)
        val worth = sum(take.keys) { it * take[it] }
        m.constraint(worth le 6)
        m.maximize(worth)
        m.solveInOrder(maximizing(worth), minimizing(sum(take)), options = options).run {
            listOf(chosen(take).toList(), provedBy) shouldBe listOf(listOf(2, 4), options.solver)
        }
        m.solveBest(5, options = options).map { it.objective } shouldBe listOf(6.0, 6.0, 5.0, 5.0, 4.0)
    }
}

private suspend fun FunSpecContainerScope.generators(options: SolveOptions) {
    test("lazy rows are kept for the next solve, and asked for on one thread at a time") {
        val inside = AtomicInteger()
        val m = Model()
        val x by m.binary(0..7)
        m.lazyConstraints {
            inside.incrementAndGet() shouldBe 1
            (0..6).map { x[it] + x[it + 1] le 1 }.also { inside.decrementAndGet() }
        }
        m.maximize(sum(x.keys) { (3 + it % 3) * x[it] })
        val first = m.solve(options)
        listOf(first.objective, first.provedBy) shouldBe listOf(17.0, options.solver)
        first.statistics.lazyRows shouldBeGreaterThan 0
        m.solve(options).statistics.lazyRows shouldBeGreaterThan first.statistics.lazyRows - 1
    }
    test("a lazy row bounds an unbounded relaxation, and has its price") {
        val m = Model()
        val x by m.continuous()
        val y by m.continuous()
        val cap by m.constraint(y le 2)
        m.lazyConstraints { listOf(x le 3 * y) }
        m.maximize(x)
        m.solve(options).run { listOf(objective, dual(cap)) shouldBe listOf(6.0, 3.0) }
    }
    test("a heuristic is asked, and a generator's exception reaches the caller") {
        val m = evenSplit(14, sets = 2)
        var asked = 0
        m.heuristic { null.also { asked++ } }
        m.solve(options).status shouldBe Status.OPTIMAL
        asked shouldBeGreaterThan 0
        m.lazyConstraints { error("mine") }
        shouldThrow<IllegalStateException> { m.solve(options) }.message shouldBe "mine"
    }
}
