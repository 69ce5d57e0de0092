package kerf

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeGreaterThan
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlin.random.Random

private fun LinearCase.wholePoints(): List<List<Int>> = columns.fold(listOf(emptyList())) { points, column ->
    points.flatMap { point -> (column.min.toInt()..column.max.toInt()).map { point + it } }
}

private fun LinearCase.Line.excess(point: List<Int>): Double =
    (weights.indices.sumOf { weights[it] * point[it] } + constant).let { maxOf(0.0, min - it, it - max) }

class ExplanationSpec : StringSpec({
    "the cheapest relaxation costs what enumeration finds, and its shifts give a solution" {
        for (seed in 1..40) {
            val case = linearCase(seed, integerShare = 1.0, room = -5.0)
            val model = case.model()
            val before = model.toString()
            val movable = model.constraints.drop(1)
            val cheapest = case.wholePoints().filter { case.lines[0].excess(it) == 0.0 }
                .minOfOrNull { point -> case.lines.indices.sumOf { it * case.lines[it].excess(point) } }
            val relaxation = model.cheapestRelaxation(movable) { movable.indexOf(it) + 1 }
            model.toString() shouldBe before
            withClue("seed $seed") {
                relaxation.status shouldBe if (cheapest == null) Status.INFEASIBLE else Status.OPTIMAL
                if (cheapest != null) {
                    relaxation.cost shouldBe (cheapest plusOrMinus 1e-6)
                    for ((it, by) in relaxation.shifts) it.setRange(it.relation.min + by, it.relation.max + by)
                    model.violations(relaxation.toMap()) shouldBe emptyList()
                }
            }
        }
    }

    "a relaxation keeps to lazy rows and logic, and reads well" {
        val model = Model()
        val x by model.continuous(max = 9)
        val need by model.constraint(x ge 7)
        val gap by model.constraint((x le 2) or (x ge 6))
        model.lazyConstraints { listOf(x le 5) }
        model.cheapestRelaxation().toString() shouldBe "optimal relaxation, cost 5\n  need: x >= 7 must move by -5"
        shouldThrow<NoSolutionException> { model.cheapestRelaxation(emptyList()).cost }.message shouldContain "stays"
        shouldThrow<ModelException> { model.cheapestRelaxation(listOf(gap)) }.message shouldContain "not linear"
        shouldThrow<ModelException> { model.cheapestRelaxation(listOf(need)) { 0 } }.message shouldContain
            "price of need"
    }

    "a ray breaks nothing and improves the objective" {
        val unbounded = (1..100).count { seed ->
            val random = Random(seed)
            val case = linearCase(seed).run {
                val freed = columns.map { if (random.nextBoolean()) it.copy(min = -UNLIMITED) else it }
                copy(columns = freed.map { if (random.nextBoolean()) it.copy(max = UNLIMITED) else it })
            }
            val model = case.model()
            val solution = model.solve()
            if (solution.status == Status.UNBOUNDED) {
                val ray = solution.ray()
                val step = model.variables.associateWith { ray.direction[it] ?: 0.0 }
                ray.rate shouldBe (case.columns.zip(step.values).sumOf { (it, by) -> it.cost * by } plusOrMinus 1e-9)
                (if (case.maximizes) ray.rate else -ray.rate) shouldBeGreaterThan 0.0
                model.minimize(constant(0))
                val far = model.solve().toMap().mapValues { (variable, value) -> value + 1e4 * step.getValue(variable) }
                model.violations(far) shouldBe emptyList()
            }
            solution.status == Status.UNBOUNDED
        }
        unbounded shouldBeGreaterThan 25
    }

    "a ray reads in the user's names" {
        val model = model {
            val make by integer()
            val buy by continuous()
            constraint(2 * make le buy + continuous(max = 4))
            maximize(5 * make - buy)
        }
        model.solve().ray().toString() shouldBe
            "Nothing limits this step, in which the objective rises by 1.5:\n  make rises by 0.5\n  buy rises by 1"
        shouldThrow<ModelException> { Model().solve().ray() }.message shouldContain "its status is OPTIMAL"
    }

    "violations name every broken demand with its amount" {
        val model = Model()
        val n by model.integer(1, 4)
        val x by model.continuous(-3, 3)
        val on by model.binary()
        val size by abs(x)
        model.constraint(n + size le 4, "room")
        model.constraint(on implies (x ge 0), "sign")
        model.violations(mapOf(n to 4.5, x to -2, on to 1)).map { it.toString() } shouldBe listOf(
            "n <= 4 is broken by 0.5",
            "n integer is broken by 0.5",
            "room: n + size <= 4 is broken by 2.5",
            "sign: on implies (x >= 0) is broken by 2",
        )
        model.violations(mapOf(x to 2, size as Variable to 1)).map { it.toString() } shouldBe
            listOf("n >= 1 is broken by 1", "size = abs(x) is broken by 1")
        model.violations(mapOf(n to 2, x to -2)) shouldBe emptyList()
        shouldThrow<ModelException> { model.violations(mapOf(x to Double.NaN)) }.message shouldContain "x is NaN"
    }

    "generators are asked about an assignment that breaks nothing else" {
        val model = Model()
        val x by model.integer(max = 9)
        val seen = ArrayList<Double>()
        model.lazyConstraints(name = "caps") { point -> listOf(x le 3, x le 4, x le 8).also { seen += point[x] } }
        model.violations(mapOf(x to 5)).map { it.toString() } shouldBe
            listOf("caps: x <= 3 is broken by 2", "caps: x <= 4 is broken by 1")
        model.violations(mapOf(x to 3)) shouldBe emptyList()
        model.violations(mapOf(x to 5.5)).map { it.requirement.kind } shouldBe listOf(Requirement.Kind.INTEGRALITY)
        seen.distinct() shouldBe listOf(5.0, 3.0)
    }
})
