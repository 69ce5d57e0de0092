package kerf

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.longs.shouldBeLessThan
import io.kotest.matchers.shouldBe
import kotlin.random.Random

/** A model that is edited in place, beside the plain numbers of what it should then be. */
private class Edited(private val random: Random, var case: LinearCase, private val integerShare: Double) {
    val model = case.model()
    private val handles = model.constraints.toMutableList()
    private val lazyLines = LinkedHashMap<Generator, List<LinearCase.Line>>()

    fun fresh(): Model = case.copy(lines = case.lines + lazyLines.values.flatten()).model()

    fun edit() {
        when (random.nextInt(if (handles.isEmpty()) 5 else 8)) {
            0 -> changeBounds(random.nextInt(case.columns.size))

            1 -> changeObjective(case.columns.map { it.copy(cost = random.nextDouble(-5.0, 5.0)) })

            2 -> random.line(case.columns.size).let {
                case = case.copy(lines = case.lines + it)
                handles += model.constraint(it.relation(model.variables))
            }

            3 -> addColumn()

            4 -> changeGenerators()

            5 -> random.nextInt(handles.size).let { place ->
                case = case.copy(lines = case.lines.filterIndexed { index, _ -> index != place })
                model.remove(handles.removeAt(place))
            }

            else -> moveLine(random.nextInt(handles.size), random.nextDouble(-2.0, 2.0))
        }
    }

    private fun changeBounds(place: Int) {
        val min = random.nextInt(-3, 2).toDouble()
        val max = min + random.nextInt(6)
        case = case.withColumn(place) { it.copy(min = min, max = max) }
        model.variables[place].let { if (min == max) it.fix(min) else it.apply { this.min = min }.max = max }
    }

    private fun changeObjective(columns: List<LinearCase.Column>) {
        case = case.copy(columns = columns, maximizes = random.nextBoolean())
        val total = sum(columns.indices) { columns[it].cost * model.variables[it] }
        if (case.maximizes) model.maximize(total) else model.minimize(total)
    }

    private fun addColumn() {
        val column = random.boxedColumn(integerShare)
        val x = with(column) { if (isInteger) model.integer(min, max) else model.continuous(min, max) }
        for (place in handles.indices) {
            val weight = random.nextInt(-2, 3).toDouble()
            val constant = random.nextInt(2)
            handles[place].add(weight * x + constant)
            case = case.withLine(place) { it.copy(weights = it.weights + weight, constant = it.constant + constant) }
        }
        changeObjective(case.columns + column)
    }

    private fun changeGenerators() {
        if (lazyLines.size > random.nextInt(3)) {
            lazyLines.keys.random(random).also(model::remove).let(lazyLines::remove)
        } else {
            val lines = List(2) { random.line(case.columns.size) }.filter { it.min < it.max }
            val relations = lines.map { it.relation(model.variables) }
            lazyLines[model.lazyConstraints(fractional = random.nextBoolean()) { relations }] = lines
        }
    }

    private fun moveLine(place: Int, by: Double) {
        case = case.withLine(place) { it.copy(min = it.min + by, max = it.max + by) }
        with(case.lines[place]) {
            val handle = handles[place]
            if (min == max || (max - min).isInfinite()) handle.rightSide += by else handle.setRange(min, max)
        }
    }
}

class ResolvingSpec : StringSpec({
    "after any edits a warm solve agrees with a model that is built afresh" {
        for (seed in 1..60) {
            val share = seed % 3 / 2.0
            val edited = Edited(Random(seed), linearCase(seed, share), share)
            for (step in 1..15) {
                repeat(1 + step % 2) { edited.edit() }
                if (step % 4 == 0) edited.model.solveRelaxation(generators = step == 8)
                val warm = edited.model.solve()
                val cold = edited.fresh().solve()
                withClue({ "seed $seed, step $step: ${edited.model}" }) {
                    warm.status shouldBe cold.status
                    if (cold.hasValues) warm.objective shouldBe (cold.objective plusOrMinus 1e-6)
                }
            }
        }
    }

    "a cut that was drawn from a constraint goes when that constraint is loosened" {
        val model = Model()
        val x by model.integer(max = 9)
        val y by model.integer(max = 9)
        val cap by model.constraint(2 * x + 2.1 * y le 5)
        model.cuts { listOf(x + y le Math.floor(cap.rightSide / 2)) }
        model.maximize(x + 1.1 * y)
        model.solve().statistics.lazyRows shouldBe 1
        cap.rightSide = 9.0
        model.solve().objective shouldBe 4.4
    }

    "a basic variable may lose its last row" {
        val model = Model()
        val z by model.binary()
        val n by model.integer(max = 9)
        model.constraint(2 * n le 7 + z)
        model.maximize(n - 0.1 * z)
        model.solveRelaxation()
        n.fix(2)
        model.solve().objective shouldBe 2.0
    }

    "a small change takes far fewer steps than a cold start" {
        val model = hardKnapsack()
        model.solveRelaxation()
        model.constraints.first().rightSide += 1
        val warm = model.solveRelaxation().statistics.iterations
        val cold = model.solveRelaxation(options = SolveOptions().withWarmStart(false)).statistics.iterations
        5 * warm shouldBeLessThan cold
    }
})
