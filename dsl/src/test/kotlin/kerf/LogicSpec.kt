package kerf

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.format.Text
import kotlin.math.abs
import kotlin.math.max
import kotlin.math.min
import kotlin.random.Random

private val POINTS: List<List<Double>> = listOf(-3..3, -2..4, 0..1, 0..1).fold(listOf(emptyList())) { points, range ->
    points.flatMap { point -> range.map { point + it.toDouble() } }
}

/** Builds logic under narrow bounds if [widens], and gives the variables their true bounds afterwards. */
private fun <T> Model.randomly(seed: Int, widens: Boolean, whole: Boolean, build: RandomLogic.() -> T): T {
    val x = List(2) { if (whole) integer(0, 1) else continuous(0, 1) } + List(2) { binary() }
    fun widen() {
        x[0].min = -3.0
        x[0].max = 3.0
        x[1].min = -2.0
        x[1].max = 4.0
    }
    // Bounds of 0 and 1 would let a whole number pass for the binary of a product.
    x.take(2).forEach { it.max = 2.0 }
    if (!widens) widen()
    return RandomLogic(Random(seed), x).build().also { widen() }
}

private fun Model.at(point: List<Double>) = variables.zip(point).toMap()

class LogicSpec : StringSpec({
    "a function has its one value at a point, whichever way the objective pulls" {
        for (seed in 1..80) {
            val model = Model()
            val value = model.randomly(seed, seed % 2 == 0, whole = seed % 3 == 0) { value(1 + seed % 2) }
            val pins = model.variables.take(4).map { model.constraint(it eq 0) }
            for (point in POINTS.shuffled(Random(seed)).take(4)) {
                pins.zip(point) { pin, at -> pin.rightSide = at }
                for (aim in listOf(model::minimize, model::maximize)) {
                    aim(value.built)
                    withClue({ "$model" }) { model.solve().objective shouldBe (value.at(point) plusOrMinus 1e-7) }
                }
            }
        }
    }

    "logical constraints allow what enumeration allows, also after bounds are widened and through a file" {
        for (seed in 1..200) {
            val model = Model()
            val (relation, value) = model.randomly(seed, seed % 2 == 0, whole = true) { relation(2) to value(1) }
            model.constraint(relation.built)
            val allowed = POINTS.filter(relation.at).map(value.at)
            withClue({ "seed $seed: $model" }) {
                val aims = listOf(model::minimize to allowed.minOrNull(), model::maximize to allowed.maxOrNull())
                for ((aim, best) in aims) {
                    aim(value.built)
                    val solution = (if (seed % 10 == 0) readModel(Text.of(model.toLp(), "logic.lp")) else model).solve()
                    solution.status shouldBe if (best == null) Status.INFEASIBLE else Status.OPTIMAL
                    if (best != null) solution.objective shouldBe (best plusOrMinus 1e-7)
                }
                for (point in POINTS.shuffled(Random(seed)).take(5)) {
                    model.violations(model.at(point)).isEmpty() shouldBe relation.at(point)
                }
            }
        }
    }

    "a missing bound is an error that names the variable and leaves no trace" {
        val model = Model()
        val z by model.binary()
        val x by model.continuous(listOf("a", "b"), max = { if (it == "a") 5 else UNLIMITED })
        val before = model.toLp()
        val attempts = listOf(
            { model.constraints(x.keys) { z implies (x[it] eq 1) } },
            { z * x["b"] },
        )
        for (attempt in attempts) shouldThrow<ModelException>(attempt).message shouldContain "Give x[b] a max"
        model.toLp() shouldBe before
        model.constraint(z implies (x["b"] ge 1))
        model.constraint(semiContinuous(x["b"], 2, 8))
        model.maximize(x["b"])
        model.solve().objective shouldBe 8.0
    }

    "a widening that logic cannot follow is refused, until that logic is removed" {
        val model = Model()
        val z by model.binary()
        val x by model.continuous(max = 5)
        val rule by model.constraint(z implies (x eq 1))
        model.maximize(x + 10 * z)
        shouldThrow<ModelException> { x.max = UNLIMITED }.message shouldContain "Constraint rule (z implies (x = 1))"
        shouldThrow<ModelException> { z.max = 2.0 }.message shouldContain "0 or 1"
        shouldThrow<ModelException> { rule.rightSide = 2.0 }.message shouldContain "not linear"
        model.solve().objective shouldBe 11.0
        model.remove(rule)
        z.max = 2.0
        model.solve().objective shouldBe 25.0
    }

    "misuse is explained" {
        val model = Model()
        val x by model.continuous(max = 1)
        shouldThrow<ModelException> { x * x }.message shouldContain "x * x is not linear"
        shouldThrow<ModelException> { model.constraint(x implies (x le 0)) }.message shouldContain "Use a binary"
        shouldThrow<ModelException> { (abs(x) as Variable).max = 0.5 }.message shouldContain "Add a constraint"
        shouldThrow<ModelException> { max(emptyList()) }.message shouldContain "at least one"
        shouldThrow<ModelException> { piecewiseLinear(x, listOf(1 to 0, 1 to 2)) }.message shouldContain "rising"
        shouldThrow<ModelException> { max(x, Model("other").binary()) }.message shouldContain "belongs to model 'other'"
    }

    "constants need no model, and numbers keep Kotlin's own functions" {
        listOf(abs(constant(-2)), max(sum(emptyList()), 2), 2 * allOf(emptyList())).map { it.constant } shouldBe
            listOf(2.0, 2.0, 2.0)
        listOf(abs(-2), max(1, 2), min(2, 3), listOf(1, 2).max()) shouldBe listOf(2, 2, 2, 2)
    }

    "a piecewise-linear function confines its argument" {
        val model = Model()
        val x by model.continuous()
        val cost by piecewiseLinear(x, listOf(0 to 0, 10 to 40, 30 to 70))
        model.maximize(x)
        model.solve()[cost] shouldBe 70.0
        model.violations(mapOf(x to 31)).single().toString() shouldBe "cost = piecewiseLinear(x, 0..30) is broken by 1"
    }

    "a generator may return an implication of one row" {
        val model = Model()
        val z by model.binary()
        val x by model.continuous(max = 9)
        model.maximize(x + 8 * z)
        model.lazyConstraints { listOf(z implies (x le 2)) }
        model.solve().objective shouldBe 10.0
        model.lazyConstraints { listOf(z implies (x eq 2)) }
        shouldThrow<ModelException> { model.solve() }.message shouldContain "more than one row"
    }

    "models and solutions print logic as it was written" {
        val model = model("plan") {
            val open by binary()
            val x by continuous(1..2, max = 9)
            val peak by max(x)
            constraint(!open implies (peak le 2), "closed")
            constraint(sos1(x), "one")
            maximize(abs(x[1] - 3) + x[1] - 20 * open + open * x[2])
        }
        model.toString() shouldBe """
            plan
            maximize
              abs(x[1] - 3) + x[1] - 20 open + (open * x[2])
            subject to
              closed: !open implies (peak <= 2)
              one: sos1(x[1], x[2])
            where
              open binary
              0 <= x[2 keys] <= 9
              peak = max(x[1], x[2])
        """.trimIndent()
        model.variables[1].fix(2)
        model.solve().toString() shouldBe "optimal, objective 3\n  x[1] = 2\n  peak = 2"
    }

    "deeply nested logic keeps short names" {
        val model = Model()
        val x by model.continuous(1..2000, max = 1)
        x.values.reduce<Expression, Variable> { most, next -> max(most, next) }.toString() shouldBe "_max1999"
    }
})
