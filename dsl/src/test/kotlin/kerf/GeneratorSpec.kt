package kerf

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.collections.shouldContain
import io.kotest.matchers.collections.shouldNotBeEmpty
import io.kotest.matchers.collections.shouldNotContainDuplicates
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.types.shouldBeSameInstanceAs
import java.io.IOException

class GeneratorSpec : StringSpec({
    "a row that is returned though it holds does not make the solve loop" {
        model {
            val x by integer(max = 10)
            lazyConstraints { listOf(x le 3) }
            maximize(x)
        }.solve().objective shouldBe 3.0
    }

    "fractional points are shown only on request" {
        for (fractional in listOf(false, true)) {
            val m = hardKnapsack(14, 3)
            val whole = HashSet<Boolean>()
            m.lazyConstraints(fractional) { point ->
                whole += m.variables.all { point[it] == 0.0 || point[it] == 1.0 }.also { it shouldBe point.isInteger }
                emptyList()
            }
            m.solve()
            whole shouldBe if (fractional) setOf(true, false) else setOf(true)
        }
    }

    "the pool supplies a row in other subtrees, so no generator is shown a point that breaks a row it gave" {
        val m = hardKnapsack(16, 3)
        val given = ArrayList<Pair<Variable, Variable>>()
        val pairs = m.variables.zipWithNext()
        m.lazyConstraints { point ->
            listOfNotNull(pairs.firstOrNull { (a, b) -> point[a + b] > 1 }).onEach(given::add).map { (a, b) ->
                a + b le
                    1
            }
        }
        m.solve().lazyRows.values.single().size shouldBe given.size
        given.shouldNotBeEmpty().shouldNotContainDuplicates()
    }

    "lazy rows bind in a model without integers" {
        model {
            val x by continuous()
            lazyConstraints { listOf(x ge 1) }
            minimize(x)
        }.solve().objective shouldBe 1.0
    }

    "a variable that only a lazy row bounds is not called unbounded" {
        for (limit in listOf(5.0, 3e8)) {
            val m = Model()
            val x by m.integer()
            m.lazyConstraints { listOf(x le limit) }
            m.maximize(x)
            m.solve().objective shouldBe limit
        }
    }

    "a variable that nothing bounds is named" {
        val m = Model()
        val x by m.continuous()
        val y by m.continuous()
        m.lazyConstraints { listOf(x le 5) }
        m.maximize(x + y)
        shouldThrow<ModelException> { m.solve() }.message shouldContain "Variable y needs a bound"
    }

    "a generator's exception reaches the caller unchanged, and the model can be solved again" {
        val m = hardKnapsack(14, 3)
        var failure: IOException? = IOException("no disk")
        m.lazyConstraints(fractional = true) { point ->
            failure?.takeIf { point.depth > 1 }?.let { throw it }
                ?: emptyList()
        }
        shouldThrow<IOException> { m.solve() } shouldBeSameInstanceAs failure
        failure = null
        m.solve().objective shouldBe hardKnapsack(14, 3).solve().objective
    }

    "a generator may not change the model" {
        val changes = listOf<Model.() -> Any>({ binary() }, { constraint(variables[0] le 1) }, { variables[0].fix(0) })
        for (change in changes) {
            val m = model { binary() }
            m.lazyConstraints { emptyList<Relation>().also { m.change() } }
            shouldThrow<ModelException> { m.solve() }.message shouldContain "is being solved"
        }
    }

    "generators may solve other models, to any depth" {
        fun nested(depth: Int): Model = model {
            val x by integer(max = 100)
            val y by integer(max = 100)
            constraint(2 * x + 2 * y le 21)
            lazyConstraints { listOf(x + y le if (depth == 0) 9.0 else nested(depth - 1).solve().objective - 1) }
            maximize(x + y)
        }
        nested(4).solve().objective shouldBe 5.0
    }

    "cuts see fractional points only, for no more than their rounds" {
        val m = hardKnapsack(14, 3)
        val seen = HashSet<Pair<Boolean, Int>>()
        m.cuts(rounds = 1, rootRounds = 3) { point ->
            point.isInteger shouldBe false
            seen += Pair(point.depth == 0, point.round)
            listOf((m.objective le point.objective - 1e-3).local())
        }
        m.solve()
        seen shouldBe setOf(true to 0, true to 1, true to 2, false to 0)
    }

    "local rows that rest on the node's bounds and the cutoff keep the optimum, and are not pooled" {
        repeat(100) { seed ->
            val problem = smallProblem(seed)
            val m = problem.model()
            val x = m.variables
            val better = { value: Double, cutoff: Double -> if (problem.maximizes) value > cutoff else value < cutoff }
            m.cuts { point ->
                val wanted = problem.points().filter { p ->
                    x.indices.all { p[it].toDouble() in point.min(x[it])..point.max(x[it]) } &&
                        problem.limits.all { it.allows(p) } &&
                        better(p.indices.sumOf { problem.costs[it] * p[it] }, point.cutoff)
                }
                val rows = listOf(
                    x[0] le (wanted.maxOfOrNull { it[0] } ?: -1),
                    x[0] + x[1] ge (wanted.minOfOrNull { it[0] + it[1] } ?: 0),
                )
                rows.map { it.local() }
            }
            val solution = m.solve()
            (if (solution.hasValues) solution.objective + 0.0 else null) shouldBe problem.best()?.plus(0.0)
            solution.lazyRows.values.single().shouldBeEmpty()
        }
    }

    "a start or a proposal that breaks a bound, a row or a lazy row is refused with the reason" {
        val cases = mapOf(
            (11 to 0) to "x is 11, outside [0, 10]",
            (1.5 to 0) to "x is 1.5, which is not whole",
            (5 to 5) to "it breaks room: 2 x + 3 y <= 17, whose left side is 25",
            (8 to 0) to "it breaks few: x <= 6, whose left side is 8",
        )
        for ((values, reason) in cases) {
            val solution = model {
                val x by integer(max = 10)
                val y by integer(max = 10)
                constraint(2 * x + 3 * y le 17, name = "room")
                lazyConstraints(name = "few") { listOf(x le 6) }
                cuts { emptyList() }
                startFrom(mapOf(x to values.first, y to values.second))
                heuristic("greedy") { mapOf(x to values.first, y to values.second) }
                maximize(5 * x + 4 * y)
            }.solve()
            solution.objective shouldBe 34.0
            solution.refusals shouldContain "The start was refused: $reason."
            solution.refusals shouldContain "A proposal of heuristic greedy was refused: $reason."
        }
    }

    "a partial start is completed, and is the incumbent before any node is solved" {
        val solution = model {
            val open by binary()
            val amount by continuous(max = 9)
            constraint(amount ge 4 * open)
            startFrom(mapOf(open to 1))
            minimize(open + amount)
        }.solve(nodeLimit = 0)
        solution.stop shouldBe Stop.NODE_LIMIT
        solution.objective shouldBe (5.0 plusOrMinus 1e-9)
    }

    "a heuristic's proposal becomes the incumbent that generators see" {
        val m = hardKnapsack(14, 3)
        val incumbents = ArrayList<Double?>()
        m.heuristic { m.variables.associateWith { if (it == m.variables[0]) 1 else 0 } }
        m.cuts { point -> emptyList<Relation>().also { incumbents += point.incumbent?.get(m.variables[0]) } }
        m.solve()
        incumbents.take(2) shouldBe listOf(null, 1.0)
    }

    "a branching rule is obeyed" {
        val m = hardKnapsack(14, 3)
        var chosen: Variable? = null
        var fixedInChild: Boolean? = null
        m.branchOn { point -> m.variables.last { point[it] % 1 != 0.0 }.also { chosen = chosen ?: it } }
        m.cuts { point ->
            chosen?.let { fixedInChild = fixedInChild ?: (point.min(it) == point.max(it)) }
            emptyList()
        }
        m.solve()
        fixedInChild shouldBe true
    }

    "a branching rule may choose a binary that is whole, but not one that is fixed" {
        val m = hardKnapsack(14, 3)
        var chosen: Variable? = null
        val boundsInChildren = HashSet<Pair<Double, Double>>()
        m.branchOn { point ->
            chosen
                ?: m.variables.first { point[it] == 1.0 && point.min(it) == 0.0 }.also { chosen = it }
        }
        m.cuts { point ->
            chosen?.let { boundsInChildren += point.min(it) to point.max(it) }
            emptyList()
        }
        m.solve().objective shouldBe hardKnapsack(14, 3).solve().objective
        boundsInChildren.filter { it.first != it.second } shouldBe emptyList()
        boundsInChildren.contains(1.0 to 1.0) shouldBe true
    }

    "a point that is kept has its values but no longer its node" {
        val m = Model()
        val x by m.integer(min = 2)
        lateinit var kept: Point
        m.lazyConstraints { emptyList<Relation>().apply { kept = it } }
        m.solve()
        kept[x] shouldBe 2.0
        shouldThrow<ModelException> { kept.min(x) }
    }
})
