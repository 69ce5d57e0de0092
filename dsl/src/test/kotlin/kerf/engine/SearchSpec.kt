package kerf.engine

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.collections.shouldContainAll
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeLessThan
import io.kotest.matchers.longs.shouldBeLessThan
import io.kotest.matchers.shouldBe
import kerf.*
import kotlin.random.Random

private val ON_GLPK = SolveOptions().withSolver(kerf.Solver.GLPK).withBenders(Benders.OFF)

/** Jobs for two tight agents: large enough for neighbourhoods and restarts, yet open to a table of loads. */
private class TwoAgents(seed: Int, count: Int = 60) {
    private val random = Random(seed)
    val jobs = 0 until count
    val size = List(2) { List(count) { random.nextInt(5, 26) } }
    val cost = size.map { sizes -> sizes.map { 111 - 4 * it + random.nextInt(-10, 11) } }
    val room = size.map { it.sum() * 43 / 100 }

    fun model(isLazy: Boolean, check: (Point, VariableFamily<Pair<Int, Int>>) -> Unit = { _, _ -> }) = model {
        val give by binary(0..1, jobs)
        constraints(jobs) { give[0, it] + give[1, it] eq 1 }
        val limits = (0..1).map { agent -> sum(jobs) { size[agent][it] * give[agent, it] } le room[agent] }
        constraint(limits[0])
        if (isLazy) lazyConstraints { point -> limits.drop(1).also { check(point, give) } } else constraint(limits[1])
        minimize(sum(0..1, jobs) { agent, job -> cost[agent][job] * give[agent, job] })
    }

    fun leastCost(): Int {
        val none = Int.MAX_VALUE / 2
        var table = Array(room[0] + 1) { IntArray(room[1] + 1) }
        for (job in jobs) {
            val last = table
            table = Array(last.size) { a ->
                IntArray(room[1] + 1) { b ->
                    val first = if (a >= size[0][job]) last[a - size[0][job]][b] + cost[0][job] else none
                    minOf(none, first, if (b >= size[1][job]) last[a][b - size[1][job]] + cost[1][job] else none)
                }
            }
        }
        return table.last().last()
    }
}

/** The least of a convex function that a generator describes by its tangents, at every point that it is shown. */
private fun bowl(generate: Model.((Point) -> List<Relation>) -> Unit) = model {
    val random = Random(2)
    val centre = List(8) { random.nextDouble(0.0, 3.0) }
    val x by integer(centre.indices, max = 3)
    val height by continuous()
    minimize(height)
    generate { point ->
        val slope = centre.indices.map { 2 * (point[x[it]] - centre[it]) }
        listOf(height ge 50 + slope.sumOf { it * it / 4 } + sum(centre.indices) { slope[it] * (x[it] - point[x[it]]) })
    }
}

class SearchSpec : StringSpec({
    "a station that is off makes exactly nothing" {
        repeat(30) { seed ->
            val random = Random(seed)
            val sizes = List(6) { random.nextInt(100, 600) }
            val model = Model()
            val on = model.binary(sizes.indices, 0..5)
            val make = model.continuous(sizes.indices, 0..5)
            for ((unit, hour) in on.keys) {
                make[unit, hour].max = sizes[unit].toDouble()
                model.constraint(on[unit, hour] implies (make[unit, hour] ge 0.4 * sizes[unit]))
                model.constraint(!on[unit, hour] implies (make[unit, hour] eq 0))
            }
            model.constraints(0..5) { hour ->
                sum(sizes.indices) { make[it, hour] } eq
                    random.nextDouble(0.3, 0.8) * sizes.sum()
            }
            model.constraint(sum(0..1, 0..5) { unit, hour -> make[unit, hour] } le 3 * sizes[0])
            model.minimize(sum(on.keys) { (20 + 7 * it.first) * make[it] + random.nextInt(3000) * on[it] })
            val plan = model.solve(ON_GLPK)
            if (plan.hasValues) {
                on.keys.filter { plan[on[it]] == 0.0 }.map { plan[make[it]] }.filter { it != 0.0 } shouldBe
                    emptyList()
            }
        }
    }

    "with every part on, assignments agree with a table of loads, and generators see only what they may" {
        val parts = HashSet<String>()
        repeat(8) { seed ->
            val case = TwoAgents(seed)
            val model = case.model(isLazy = seed % 2 == 1) { point, give ->
                case.jobs.all { setOf(point[give[0, it]], point[give[1, it]]) == setOf(0.0, 1.0) } shouldBe true
                (case.jobs.sumOf { case.size[0][it] * point[give[0, it]] } <= case.room[0]) shouldBe true
            }
            val solution = model.solve(ON_GLPK)
            withClue(seed) { solution.objective shouldBe case.leastCost().toDouble() }
            parts += solution.statistics.parts.map { it.name }
        }
        parts shouldContainAll listOf("presolve", "aggregation", "rounding", "diving", "rens", "rins", "nodes")
    }

    "a hard model has a good solution after its root, and the statistics say who found each" {
        val solution = hardKnapsack().solve(ON_GLPK.withNodeLimit(1))
        solution.gap shouldBeLessThan 0.05
        with(solution.statistics) {
            solutions.last().objective shouldBe solution.objective
            solutions.groupingBy { it.finder }.eachCount() shouldBe
                parts.filter { it.solutions > 0 }.associate { it.name to it.solutions }
        }
    }

    "a node limit gives the same result on every run" {
        val (first, second) = List(2) { hardKnapsack(60, 10).solve(ON_GLPK.withNodeLimit(400)) }
        fun Solution.figures() = listOf(objective, bound, statistics.iterations, statistics.solutions.map { it.finder })
        first.figures() shouldBe second.figures()
    }

    "a generator is left alone once its rows stop moving the bound, unless it has a limit of its own" {
        val usual = bowl { lazyConstraints(fractional = true, generate = it) }.solve(ON_GLPK)
        val unlimited = bowl { lazyConstraints(true, Int.MAX_VALUE, Int.MAX_VALUE, generate = it) }.solve(ON_GLPK)
        usual.objective shouldBe (unlimited.objective plusOrMinus 1e-6)
        2 * usual.statistics.generators.single().calls shouldBeLessThan unlimited.statistics.generators.single().calls
        bowl { lazyConstraints(fractional = true, generate = it) }.solveRelaxation().objective shouldBe
            (50.0 plusOrMinus 1e-5)
    }
})
