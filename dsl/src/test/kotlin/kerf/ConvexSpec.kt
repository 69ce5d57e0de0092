package kerf

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.format.Text
import kerf.internal.tables.allRows
import kotlin.random.Random

private val GRID = (-3..3).flatMap { x -> (-2..4).flatMap { y -> (0..3).map { listOf(x, y, it / 2, it % 2) } } }
    .map { point -> point.map(Int::toDouble) }

private fun Model.free(name: String) = continuous(min = -UNLIMITED, name = name)

class ConvexSpec : StringSpec({
    "pressed the convex way, abs, max and min need no bounds and no binaries" {
        val model = Model()
        val (x, y) = listOf("x", "y").map(model::free)
        val worst by max(abs(x - 3), abs(y + 1), 2 - min(x, y))
        val room by model.constraint(min(x, 1 - y) ge 4)
        model.minimize(worst + abs(y) / 10)
        model.variables.filter { it.isInteger }.shouldBeEmpty()
        val solution = model.solve()
        solution.objective shouldBe (5.3 plusOrMinus 1e-9)
        solution.dual(room) shouldBe (1.1 plusOrMinus 1e-9)
        readModel(Text.of(model.toLp(), "convex.lp")).solve().objective shouldBe (5.3 plusOrMinus 1e-9)
    }

    "a result that nothing holds down still has its function's value, wherever it is read" {
        val model = Model()
        val x by model.continuous(min = 1, max = 4)
        val size by abs(x - 3)
        val seen = ArrayList<Double>()
        model.lazyConstraints { point -> emptyList<Relation>().also { seen += point[size] - Math.abs(point[x] - 3) } }
        model.binary()
        model.constraint(size le 9)
        model.startFrom(mapOf(x to 3, size as Variable to 2))
        val solution = model.solve()
        solution[size] shouldBe Math.abs(solution[x] - 3)
        seen.distinct() shouldBe listOf(0.0)
    }

    "every kind of later change that presses the other way keeps it exact" {
        val changes = mapOf<String, Model.(Variable, Expression, Constraint) -> Solution>(
            "objective" to { _, size, _ -> apply { maximize(size) }.solve() },
            "constraint" to { _, size, _ -> apply { constraint(size ge 2) }.solve() },
            "range" to { _, _, cap -> apply { cap.setRange(2, 9) }.solve() },
            "added terms" to { _, size, _ -> apply { constraint(constant(0) ge 2).add(size) }.solve() },
            "logic" to { _, size, _ -> apply { constraint((size ge 2) or (size le -1)) }.solve() },
            "outer function" to { _, size, _ -> apply { constraint(abs(size - 2) le 0) }.solve() },
            "lazy row" to { _, size, _ -> apply { lazyConstraints { listOf(size ge 2) } }.solve() },
            "priority" to { _, size, _ -> solveInOrder(maximizing(size)) },
            "lazy row in a series" to { _, size, _ -> apply { lazyConstraints { listOf(size ge 2) } }.solveBest(1)[0] },
        )
        for ((name, change) in changes) {
            withClue(name) {
                val model = Model()
                val x by model.continuous(min = 2)
                val size = abs(x - 3)
                val cap = model.constraint(size le 9)
                model.minimize(x)
                model.solve()[size] shouldBe 1.0
                x.max = 5.0
                val solution = model.change(x, size, cap)
                solution.status shouldBe Status.OPTIMAL
                listOf(solution[x], solution[size]) shouldBe listOf(5.0, 2.0)
            }
        }
    }

    "a change that needs a missing bound names the variable, and leaves no trace" {
        val model = Model()
        val x by model.continuous()
        val on by model.binary()
        val size = max(abs(x - 3), on)
        val cap by model.constraint(size le 9)
        model.minimize(size)
        val before = model.toLp()
        shouldThrow<ModelException> { model.maximize(size) }.message shouldBe
            "The objective presses max(abs(x - 3), on) up, which takes a big M from x, and it has no max. " +
            "Give x a max, as tight as is safe."
        val attempts = listOf(
            { model.constraints(1..2) { if (it == 1) x le 1 else size eq 2 } },
            { model.constraint(on implies (size le 1)) },
            { cap.setRange(1, 2) },
            { cap.add(-2 * size) },
            { min(size, 1) },
            { model.solveInOrder(maximizing(size)) },
        )
        for (attempt in attempts) shouldThrow<ModelException>(attempt).message shouldContain "Give x a max"
        model.toLp() shouldBe before
        model.lazyConstraints(name = "far") { listOf(size ge 2) }
        shouldThrow<ModelException> { model.solve() }.message shouldContain "A row of generator far presses"
    }

    "bounds may be dropped while it is loose, and its binaries follow them once it is not" {
        val model = Model()
        val x by model.continuous(max = 1)
        val size = abs(x - 3)
        x.max = UNLIMITED
        model.minimize(size)
        model.solve()[x] shouldBe 3.0
        x.max = 4.0
        model.continuous()
        model.maximize(size)
        model.solve().objective shouldBe 3.0
        x.max = 10.0
        model.solve().objective shouldBe 7.0
        model.allRows.map { it.name }.let { it shouldBe it.distinct() }
        model.constraint(size ge 8, "far")
        model.solve().conflict().lines shouldBe
            listOf("the definition of abs(x - 3)", "far: abs(x - 3) >= 8", "0 <= x <= 10")
    }

    "random nested functions agree with enumeration through a run of changes" {
        for (seed in 1..120) {
            val random = Random(seed)
            val model = Model()
            val logic =
                RandomLogic(random, listOf(model.integer(-3, 3), model.integer(-2, 4), model.binary(), model.binary()))
            val values = List(3) { logic.value(2) }
            var allowed = GRID
            repeat(4) {
                val (limited, aim) = List(2) { values.random(random) }
                val sign = listOf(-1, 1).random(random)
                val limit = sign * limited.at(allowed.random(random))
                val relation = sign * limited.built le limit
                if (random.nextBoolean()) model.constraint(relation) else model.lazyConstraints { listOf(relation) }
                allowed = allowed.filter { sign * limited.at(it) <= limit }
                model.minimize(aim.built)
                withClue({ "seed $seed: $model" }) {
                    val solution = model.solve()
                    val point = model.variables.take(4).map { solution[it] + 0.0 }
                    solution.objective shouldBe (allowed.minOf(aim.at) plusOrMinus 1e-7)
                    (point in allowed) shouldBe true
                    for (value in values) solution[value.built] shouldBe (value.at(point) plusOrMinus 1e-7)
                }
            }
        }
    }
})
