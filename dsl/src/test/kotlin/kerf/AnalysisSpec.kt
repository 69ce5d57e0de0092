package kerf

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeGreaterThan
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlin.math.abs
import kotlin.random.Random

private const val BEYOND = 0.05

/** Checks that [optimum] has the [slope] all through the [range] around [now], and loses it beyond each end. */
private fun checkLinear(range: ClosedRange<Double>, now: Double, slope: Double, optimum: (Double) -> Double?) {
    val base = checkNotNull(optimum(now))
    fun error(at: Double) = optimum(at)?.let { abs(it - base - slope * (at - now)) } ?: UNLIMITED
    for ((end, outwards) in listOf(range.start to -1, range.endInclusive to 1)) {
        withClue("range $range around $now, slope $slope") {
            val inside = if (end.isFinite()) now + 0.999 * (end - now) else now + 50 * outwards
            error(inside) shouldBe (0.0 plusOrMinus 1e-5)
            if (abs(end) < 1000) error(end + BEYOND * outwards) shouldBeGreaterThan 1e-9
        }
    }
}

private fun LinearCase.optimum(): Double? = model().solve().takeIf { it.hasValues }?.objective

private fun LinearCase.fixedAt(solution: Solution, x: List<Variable>) = copy(
    columns = columns.zip(x) { column, variable ->
        if (column.isInteger) column.copy(min = solution[variable], max = solution[variable]) else column
    },
)

private fun LinearCase.withFirstColumnIn(unit: Double) =
    copy(lines = lines.map { it.copy(weights = listOf(it.weights[0] * unit) + it.weights.drop(1)) })
        .withColumn(0) { LinearCase.Column(it.min / unit, it.max / unit, it.cost * unit) }

private fun ClosedRange<Double>.ends() = listOf(start, endInclusive)

private fun checkAnalysis(case: LinearCase): Boolean {
    val model = case.model()
    val solution = model.solve()
    if (!solution.hasValues) return false
    val lp = case.fixedAt(solution, model.variables)
    model.variables.forEachIndexed { j, x ->
        checkLinear(solution.costRange(x), lp.columns[j].cost, solution[x]) { cost ->
            lp.withColumn(j) { it.copy(cost = cost) }.optimum()
        }
        val paid = model.constraints.sumOf { solution.dual(it) * (it.relation.expression.terms[x] ?: 0.0) }
        solution.reducedCost(x) shouldBe (lp.columns[j].cost - paid plusOrMinus 1e-7)
    }
    model.constraints.forEachIndexed { i, constraint ->
        val line = case.lines[i]
        val left = solution[constraint.relation.expression]
        solution.slack(constraint) shouldBe (minOf(left - line.min, line.max - left) plusOrMinus 1e-7)
        val isMin = left - line.min < line.max - left
        val range = solution.rightSideRange(constraint)
        checkLinear(range, if (isMin) line.min else line.max, solution.dual(constraint)) { limit ->
            val moved = when {
                line.min == line.max -> line.copy(min = limit, max = limit)
                isMin -> line.copy(min = limit)
                else -> line.copy(max = limit)
            }
            lp.withLine(i) { moved }.optimum()
        }
    }
    return true
}

class AnalysisSpec : StringSpec({
    "duals and ranges of LPs agree with finite differences, in both senses" {
        (1..50).count { withClue("seed $it") { checkAnalysis(linearCase(it)) } } shouldBeGreaterThan 30
    }

    "those of integer models agree with finite differences once the integers are fixed" {
        (1..30).count { withClue("seed $it") { checkAnalysis(linearCase(it, 0.3)) } } shouldBeGreaterThan 15
    }

    "every figure follows the units that rows and columns are measured in" {
        val solved = (1..40).map { linearCase(it) }.filter { it.optimum() != null }
        solved.size shouldBeGreaterThan 20
        for (case in solved) {
            val (rowUnit, columnUnit) = 300.0 to 0.004
            val scaled = case.withLine(0) { it.inUnits(rowUnit) }.withFirstColumnIn(columnUnit)
            val (plain, other) = listOf(case, scaled).map { it.model() }.map { model ->
                val (row, x) = model.constraints[0] to model.variables[0]
                with(model.solve()) {
                    listOf(dual(row), reducedCost(x)) + rightSideRange(row).ends() + costRange(x).ends()
                }
            }
            val factors = listOf(1 / rowUnit, columnUnit, rowUnit, rowUnit, columnUnit, columnUnit)
            plain.zip(other.zip(factors, Double::div)) { expected, found ->
                if (expected.isFinite()) found shouldBe (expected plusOrMinus 1e-5) else found shouldBe expected
            }
        }
    }

    "duals are the same whether the other rows are written out or lazy" {
        val solved = (1..60).map { linearCase(it, 0.3) }.filter { it.optimum() != null }
        solved.size shouldBeGreaterThan 30
        for (case in solved) {
            val (written, lazy) = listOf(case.model(), case.model(firstLazy = 1)).map { model ->
                model.solve().run { model.variables.map(::reducedCost) + dual(model.constraints[0]) }
            }
            written.zip(lazy) { expected, found -> found shouldBe (expected plusOrMinus 1e-7) }
        }
    }

    "the relaxation is the same model with every variable continuous" {
        val solved = (1..40).map { linearCase(it, 0.7) }.count { case ->
            val continuous = case.copy(columns = case.columns.map { it.copy(isInteger = false) })
            val model = case.copy(lines = case.lines.take(1)).model()
            model.lazyConstraints(fractional = true) { case.lines.map { it.relation(model.variables) } }
            for ((generators, lp) in mapOf(true to continuous, false to continuous.copy(lines = case.lines.take(1)))) {
                val relaxed = model.solveRelaxation(generators)
                relaxed.hasValues shouldBe (lp.optimum() != null)
                lp.optimum()?.let { relaxed.objective shouldBe (it plusOrMinus 1e-7) }
            }
            continuous.optimum() != null
        }
        solved shouldBeGreaterThan 20
    }

    "each generator has its own rows, calls and time" {
        val model = Model()
        val x by model.integer(max = 9)
        var calls = 0L
        val steps by model.lazyConstraints { point -> listOf(x le maxOf(point[x] - 1, 7.0)).also { calls++ } }
        val idle by model.lazyConstraints { emptyList<Relation>().also { Thread.sleep(5) } }
        model.maximize(x)
        with(model.solve()) {
            lazyRows.mapValues { "${it.value}" } shouldBe mapOf(steps to "[x <= 8, x <= 7]", idle to "[]")
            statistics.generators.map { Triple(it.name, it.calls, it.rows) } shouldBe
                listOf(Triple("steps", calls, 2), Triple("idle", calls, 0))
            statistics.generators[1].seconds shouldBeGreaterThan 0.004 * calls
        }
    }

    "a lazy row counts even if the search did not need it" {
        val model = Model()
        val z by model.binary()
        val x by model.continuous(max = 10)
        model.lazyConstraints { listOf(x le 3 + z) }
        model.cuts { listOf(x le 3 + z) }
        model.startFrom(mapOf(z to 1, x to 4))
        model.maximize(2 * x - z)
        val solution = model.solve(nodeLimit = 0)
        solution.lazyRows.values.flatten() shouldBe emptyList()
        solution.reducedCost(x) shouldBe 0.0
        solution.reducedCost(z) shouldBe 1.0
    }

    "a dual follows the right side as written, whichever side the variables are on" {
        val model = Model()
        val x by model.continuous()
        val y by model.continuous()
        val cap by model.constraint(2 * x + 1 le 9)
        val floor by model.constraint(3 le y)
        model.maximize(3 * x - y)
        val solution = model.solve()
        solution.dual(cap) shouldBe 1.5
        solution.rightSideRange(cap) shouldBe 1.0..UNLIMITED
        solution.dual(floor) shouldBe 1.0
        floor.rightSide += 1
        cap.add(constant(5))
        model.solve().objective shouldBe 4.5 - 2
        solution.rightSideRange(cap) shouldBe 1.0..UNLIMITED
    }

    "an implication has a price only while it is switched on" {
        for (seed in 1..20) {
            val (top, gain) = Random(seed).run { nextDouble(4.0, 9.0) to nextDouble(1.0, 5.0) }
            val model = Model()
            val z by model.binary()
            val x by model.continuous(-top, top)
            val rule by model.constraint(z implies (x within -1..3))
            val sign = if (seed % 2 == 0) 1 else -1
            model.maximize(sign * gain * x)
            for (on in 0..1) {
                z.fix(on)
                with(model.solve()) {
                    dual(rule) shouldBe (on * sign * gain plusOrMinus 1e-9)
                    reducedCost(x) shouldBe ((1 - on) * sign * gain plusOrMinus 1e-9)
                }
            }
        }
    }

    "families give maps in the order of their keys" {
        val model = Model()
        val make by model.continuous(listOf("b", "a"))
        val most by model.constraints(make.keys) { make[it] le if (it == "a") 2 else 5 }
        model.maximize(3 * make["a"] - make["b"])
        with(model.solve()) {
            dual(most).toList() shouldBe listOf("b" to 0.0, "a" to 3.0)
            slack(most) shouldBe mapOf("b" to 5.0, "a" to 0.0)
            reducedCost(make) shouldBe mapOf("b" to -1.0, "a" to 0.0)
            costRange(make) shouldBe mapOf("b" to -UNLIMITED..0.0, "a" to 0.0..UNLIMITED)
            rightSideRange(most) shouldBe mapOf("b" to 0.0..UNLIMITED, "a" to 0.0..UNLIMITED)
        }
    }

    "a model without rows has ranges, and one without a solution says so" {
        val model = Model()
        val x by model.continuous(max = 2)
        model.maximize(0.001 * x)
        val solution = model.solve()
        solution.costRange(x) shouldBe 0.0..UNLIMITED
        val late by model.constraint(x ge 3)
        shouldThrow<ModelException> { solution.dual(late) }.message shouldContain "late was added after this solve"
        shouldThrow<NoSolutionException> { model.solve().dual(late) }.message shouldContain "infeasible"
        shouldThrow<NoSolutionException> { model.solveRelaxation().costRange(x) }.message shouldContain "infeasible"
    }
})
