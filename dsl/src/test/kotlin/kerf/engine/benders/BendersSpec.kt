package kerf.engine.benders

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.booleans.shouldBeTrue
import io.kotest.matchers.collections.shouldBeSorted
import io.kotest.matchers.collections.shouldContain
import io.kotest.matchers.comparables.shouldBeGreaterThan
import io.kotest.matchers.comparables.shouldBeLessThanOrEqualTo
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.nulls.shouldBeNull
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.*
import java.time.Duration
import kotlin.random.Random

private val auto = benders(Benders.AUTO)
private val on = benders(Benders.ON)
private val off = benders(Benders.OFF)

private val Solution.split get() = checkNotNull(decomposition)

private fun near(value: Double) = value plusOrMinus 1e-6

private fun Model.shouldSolveDecomposed(): Solution = solve(auto).also {
    it.status shouldBe Status.OPTIMAL
    it.split.fallback.shouldBeNull()
    it.objective shouldBe near(solve(off).objective)
}

class BendersSpec : StringSpec({
    val optimum by lazy { Facilities().solve(off) }

    "auto finds the scenarios of a two-stage model" {
        val split = Facilities().shouldSolveDecomposed().split
        split.toString() shouldBe "Benders with 10 master variables and 12 blocks"
        split.feasibilityCuts shouldBe 0
        optimum.decomposition.shouldBeNull()
    }

    "blocks that can be infeasible give feasibility cuts" {
        Facilities(penalty = null).shouldSolveDecomposed().split.feasibilityCuts shouldBeGreaterThan 0
    }

    "auto finds the capacities that tie the scenarios of an LP, which then has its analysis" {
        val model = Facilities(penalty = null, isLinear = true)
        val solution = model.shouldSolveDecomposed()
        listOf(solution.split.masterVariables, solution.split.blocks) shouldBe listOf(10, 12)
        // By strong duality, since only the demands have right sides.
        model.demand.sumOf { solution.dual(it) * it.rightSide } shouldBe near(solution.objective)
    }

    "rounding in the duals of rows that cost nothing does not end the decomposition" {
        val random = Random(4)
        val (teams, tasks, days) = listOf(0 until 12, 0 until 20, 0 until 60)
        val skills = teams.flatMap { team -> tasks.shuffled(random).take(5).map { team to it } }
        val pace = skills.associateWith { random.nextInt(6, 13) / 10.0 }
        model {
            val hours = continuous(teams)
            val work = continuous(skills, days)
            val agency = continuous(tasks, days)
            constraints(days, teams) { day, team ->
                sum(skills.filter { it.first == team }) { work[it, day] } le
                    hours[team]
            }
            constraints(days, tasks) { day, task ->
                val done = sum(skills.filter { it.second == task }) { pace.getValue(it) * work[it, day] }
                done + agency[task, day] ge random.nextInt(10, 90)
            }
            minimize(sum(teams) { 0.06 * random.nextInt(20, 30) * hours[it] } + 0.07 * sum(agency))
        }.shouldSolveDecomposed()
    }

    "100,000 blocks are grouped, and give the newsvendor's quantile" {
        val demands = Random(1).run { List(100_000) { nextDouble(100.0) } }
        val model = Model()
        val order = model.continuous()
        val sold = model.continuous(demands.indices, max = { demands[it] })
        val left = model.continuous(demands.indices)
        model.constraints(demands.indices) { sold[it] + left[it] eq order }
        model.maximize((9 * sum(sold) + sum(left)) / demands.size - 3 * order)
        val solution = model.solve(auto)
        solution.split.toString() shouldBe "Benders with 1 master variable and 100000 blocks"
        solution.split.costVariables shouldBeLessThanOrEqualTo 100
        val best = demands.sorted()[75_000]
        solution.objective shouldBe near(demands.sumOf { 8 * minOf(it, best) } / demands.size - 2 * best)
    }

    "auto leaves alone a small model, and one that is a single large block" {
        Facilities(scenarios = 2).solve(auto).decomposition.shouldBeNull()
        val tied = Facilities().apply { constraint(sum(lost) le 50) }
        tied.solve(auto.withNodeLimit(1)).decomposition.shouldBeNull()
    }

    "on takes a single block, and says why it cannot take none" {
        val single = Facilities(scenarios = 1)
        single.solve(on).apply { split.blocks shouldBe 1 }.objective shouldBe near(single.solve(off).objective)
        val solution = model { maximize(integer(max = 3)) }.solve(on)
        solution.objective shouldBe 3.0
        solution.split.toString() shouldBe "no Benders, as every variable belongs to the master"
    }

    "named variables join the master, and make auto decompose" {
        val model = Facilities(scenarios = 2)
        model.decomposeOn(model.lost)
        model.shouldSolveDecomposed().split.masterVariables shouldBe 50
        model.decomposeOn(emptyList())
        model.solve(auto).decomposition.shouldBeNull()
        shouldThrow<ModelException> { model.decomposeOn(Facilities().open) }.message shouldContain "open"
    }

    "the number of threads changes nothing" {
        val runs = listOf(1, 2, 3).map { threads ->
            val model = Facilities(scenarios = 40, penalty = null)
            with(model.solve(auto.withThreads(threads))) {
                listOf(split.passes, split.optimalityCuts, split.feasibilityCuts, statistics.iterations) +
                    model.variables.map { this[it] }
            }
        }
        runs.distinct().size shouldBe 1
    }

    "limits stop it with a true bound" {
        val early = Facilities().solve(auto.withNodeLimit(1))
        listOf(early.stop, early.statistics.nodes) shouldBe listOf(Stop.NODE_LIMIT, 1L)
        early.bound shouldBeLessThanOrEqualTo optimum.objective
        early.bound shouldBeGreaterThan 0.999 * Facilities().solveRelaxation(options = off).objective
        Facilities().solve(auto.withGap(0.05)).apply { stop shouldBe Stop.GAP }.gap shouldBeLessThanOrEqualTo 0.05
        Facilities(60, 60).solve(auto.withTimeLimit(Duration.ofMillis(100))).stop shouldBe Stop.TIME_LIMIT
    }

    "the gap is relative to the objective with its constant" {
        val model = Facilities().apply { maximize(0.95 * optimum.objective - objective) }
        model.solve(auto.withGap(0.05)).apply { split.fallback.shouldBeNull() }.gap shouldBeLessThanOrEqualTo 0.05
    }

    "the history shows the bound rising to the optimum" {
        val bounds = Facilities().solve(auto).history.map { it.bound }
        bounds.shouldBeSorted()
        bounds.distinct().size shouldBeGreaterThan 3
        bounds.last() shouldBe near(optimum.objective)
    }

    "a start on the master's variables is completed, and a changed model is solved again" {
        val model = Facilities()
        model.startFrom(model.open.associateWith { 1 })
        model.solve(auto.withNodeLimit(0)).let { start -> model.open.all { start[it] == 1.0 } }.shouldBeTrue()
        val first = model.solve(auto.withWarmStart(true))
        model.constraint(model.open.first { first[it] == 1.0 } eq 0)
        model.solve(auto.withWarmStart(true)).objective shouldBe near(model.solve(off).objective)
    }

    "generators, heuristics and branching rules see points of the whole model" {
        val model = Facilities()
        val seen = HashSet<String>()
        fun see(plugin: String, point: Point) {
            model.demand.all { point[it.relation.expression] >= it.rightSide - 1e-6 }.shouldBeTrue()
            seen += plugin
        }
        model.lazyConstraints { see("lazy", it).let { listOf(sum(model.open) le 3) } }
        model.cuts { see("cuts", it).let { emptyList() } }
        model.heuristic { see("heuristic", it).let { null } }
        model.branchOn { see("branch", it).let { null } }
        val solution = model.solve(auto)
        seen shouldBe setOf("lazy", "cuts", "heuristic", "branch")
        solution.split.fallback.shouldBeNull()
        solution.objective shouldBe near(Facilities().apply { constraint(sum(open) le 3) }.solve(off).objective)
    }

    "a lazy constraint on a block's variables brings the compact model back" {
        val model = Facilities().apply { lazyConstraints { listOf(sum(lost) ge 30) } }
        val solution = model.solve(auto)
        solution.split.fallback shouldBe "a generator gave a constraint on a block's variables"
        solution.objective shouldBe near(Facilities().apply { constraint(sum(lost) ge 30) }.solve(off).objective)
    }

    "what a generator throws reaches the caller" {
        val model = Facilities().apply { lazyConstraints { error("mine") } }
        shouldThrow<IllegalStateException> { model.solve(auto) }.message shouldBe "mine"
    }

    "an infeasible model has its conflict" {
        val model = Facilities(scenarios = 3, plants = 4, penalty = null)
        val few = model.constraint(sum(model.open) le 1)
        val solution = model.solve(on)
        listOf(solution.status, solution.split.fallback) shouldBe listOf(Status.INFEASIBLE, null)
        solution.conflict().constraints shouldContain few
    }

    "a gap that stands still is a stall, and one that keeps shrinking is not" {
        fun stallsAt(gap: (Long) -> Double) =
            Stall(1000).run { (1..5000L).firstOrNull { isReached(it, 0, 100.0, 100 - gap(it)) } }
        stallsAt { 5.0 } shouldBe 252
        stallsAt { 50.0 / it }.shouldBeNull()
    }
})
