package kerf.engine

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeLessThanOrEqual
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.longs.shouldBeLessThan
import io.kotest.matchers.shouldBe
import kerf.*
import kerf.engine.problem.Evidence
import kerf.engine.problem.Problem
import kerf.engine.problem.Row
import kerf.engine.problem.Rows
import kotlin.math.abs
import kotlin.math.pow
import kotlin.random.Random

private val SEEDS = Integer.getInteger("kerf.seeds", 900)
private val ON_GLPK = SolveOptions().withSolver(kerf.Solver.GLPK)

/** Coefficients from 1e-4 to 1e8, in rows that pass through or near a small point, with bounds far from it. */
private fun lopsided(seed: Int): LinearCase = with(Random(seed)) {
    fun number(decades: IntRange) =
        nextInt(11, 100) * 10.0.pow(decades.random(this) - 1) * if (nextInt(3) == 0) -1 else 1
    val reals = List(nextInt(1, 4 - seed % 2)) {
        val min = listOf(0.0, -10.0, -1e6).random(this)
        LinearCase.Column(min, listOf(10.0, 1e6).random(this), number(0..1))
    }
    val columns = reals + List(2 * (seed % 2)) { LinearCase.Column(0.0, 1.0, number(0..1), true) }
    val point = columns.map { if (it.isInteger) nextInt(2).toDouble() else nextInt(50) / 10.0 }
    val lines = List(nextInt(1, 4)) {
        val weights = columns.map { if (nextInt(4) == 0) 0.0 else number(-4..7) }
        val side = weights.zip(point, Double::times).sum() + listOf(0, 0, 3, -3).random(this)
        LinearCase.Line(weights, if (nextInt(3) == 0) side else -UNLIMITED, side)
    }
    LinearCase(columns, lines, true)
}

/** Holds a solution to the documented tolerance, in exact arithmetic. */
private fun LinearCase.shouldAllow(x: List<Double>) = lines.forEach { line ->
    val left = exactSum(line.weights, x.map(Fraction::of)).toDouble()
    val size = line.weights.zip(x) { weight, value -> abs(weight * value) }.sum()
    maxOf(line.min - left, left - line.max) shouldBeLessThanOrEqual 1e-6 + 1.01e-10 * size
}

private fun lp(lower: Double, upper: Double, vararg rows: Row) = Problem(
    doubleArrayOf(lower, lower),
    doubleArrayOf(upper, upper),
    BooleanArray(2),
    doubleArrayOf(-1.0, -1.0),
    0.0,
    false,
    Rows().apply { rows.forEach { add(it) } },
)

private fun row(a: Double, b: Double, min: Double, max: Double) = Row(intArrayOf(0, 1), doubleArrayOf(a, b), min, max)

class VerdictSpec : StringSpec({
    "models over twelve decades get the exact verdict, an optimum its analysis, and a conflict holds" {
        val counts = HashMap<Status, Int>()
        // In the last, the cutoff leaves a sliver of a range, which must not restart the search for ever.
        for (seed in (0 until SEEDS) + 26_841) {
            val case = lopsided(seed)
            val model = case.model()
            val solution = model.solve(ON_GLPK)
            val best = case.exactOptimum()
            counts.merge(solution.status, 1, Int::plus)
            withClue({ "seed $seed: $model" }) {
                solution.status shouldBe if (best == null && !solution.hasValues) Status.INFEASIBLE else Status.OPTIMAL
                if (solution.hasValues) {
                    case.shouldAllow(model.variables.map { solution[it] })
                    // The tolerance on rows may let an answer beat the exact optimum, but never fall short of it.
                    if (best != null) best - solution.objective shouldBeLessThanOrEqual 1e-6 * (1 + abs(best))
                    model.constraints.all { solution.dual(it).isFinite() } shouldBe true
                    for ((x, column) in model.variables.zip(case.columns)) {
                        (column.cost in solution.costRange(x)) shouldBe true
                    }
                } else {
                    val blamed = solution.conflict().constraints.map { case.lines[model.constraints.indexOf(it)] }
                    case.copy(lines = blamed).exactOptimum() shouldBe null
                }
            }
        }
        counts.getValue(Status.INFEASIBLE) shouldBeGreaterThan SEEDS / 20
    }

    "a model of which zero is a solution is not called infeasible" {
        model {
            val (a, b, c) = listOf(5.2e3, 8.7e3, 9.6e3).map { continuous(max = it) }
            constraint(5.7e3 * a - 5e3 * b + 4.8e-2 * c le 4.1e6)
            constraint(5.7 * a + 0.3 * b + 2.4e8 * c le 6.9)
            constraint(-8.7e8 * a + 0.6 * b + 1.2e3 * c le 8.8e7)
            maximize(0.97 * a + 7.5e3 * b + 1.3e-2 * c)
        }.solve(ON_GLPK).objective shouldBe (172500.0 plusOrMinus 1e-4)
    }

    "an optimum that rounding blurs is found exactly" {
        val columns = listOf(LinearCase.Column(0.0, 10.0, -84.0), LinearCase.Column(0.0, 10.0, 53.0))
        val balance = LinearCase.Line(listOf(-6.2e7, 0.00078), -49599999.9996, -49599999.9996)
        val case = LinearCase(columns, listOf(balance, LinearCase.Line(listOf(3.7e7, 0.0), -UNLIMITED, 2.96e7)), true)
        case.model().solve(ON_GLPK).objective shouldBe (checkNotNull(case.exactOptimum()) plusOrMinus 1e-9)
    }

    "presolve keeps a solution that rounding puts just outside a derived bound" {
        model {
            val x = continuous(max = 1)
            constraint(1000 * binary() + 0.001 * x eq 1000.0003)
            constraint(1000 * x + 0.001 * binary() eq 300)
            minimize(x)
        }.solve(ON_GLPK).objective shouldBe (0.3 plusOrMinus 1e-6)
    }

    "a bound that is derived from a far one loses no solution" {
        model {
            val (x, y, z) = listOf(continuous(-1e6, 1e6), binary(), binary())
            constraint(8_800_000 * x - 5800 * y + 380 * z eq 15_840_000)
            maximize(-6.6 * x + 3.7 * y - 58 * z)
        }.solve(ON_GLPK).objective shouldBe (3.7 - 6.6 * 15_845_800 / 8_800_000 plusOrMinus 1e-8)
    }

    "a simplex run that circles is started again another way" {
        val circling = model {
            val (a, b, c) = listOf(3.1e4, 3.7e3, 4.9e4).map { continuous(max = it) }
            constraint(5.4 * a - 1.4e8 * b + 8.4e-2 * c le 6.7e3)
            constraint(8.8 * a + 6.1e8 * b + 0.83 * c le 7)
            constraint(3.3e7 * a - 7.3e-2 * b - 5.1e6 * c le 6.3e5)
            maximize(9.4 * a + 3.9e-2 * b + 7.6e3 * c)
        }.solve(ON_GLPK)
        circling.objective shouldBe (7.6e3 * 7 / 0.83 plusOrMinus 1e-6)
        circling.statistics.iterations shouldBeLessThan 2000
        model {
            val x = continuous(min = -1e6)
            constraint(660000 * x ge -331120.6157952)
            minimize(x)
        }.solve(ON_GLPK).objective shouldBe (-331120.6157952 / 660000 plusOrMinus 1e-12)
    }

    "an LP is unbounded only if no row, however faint, ends its ray" {
        for (faint in listOf(0.0, 1e-8, 1e-12)) {
            val solution = model {
                val (x, y) = List(2) { continuous() }
                constraint(x - y eq 0)
                constraint(faint * x + 1e4 * continuous() le 1)
                maximize(x + y)
            }.solve(ON_GLPK)
            solution.status shouldBe if (faint == 0.0) Status.UNBOUNDED else Status.OPTIMAL
            if (faint > 0) solution.objective shouldBe (2 / faint plusOrMinus 1e-6 / faint)
        }
    }

    "evidence is refused unless it proves its verdict" {
        val apart = arrayOf(row(1.0, 1.0, 3.0, UNLIMITED), row(1.0, 1.0 - 1e-6, -UNLIMITED, 2.0))
        Evidence.provesInfeasible(lp(0.0, 10.0, *apart), doubleArrayOf(1.0, -1.0)) shouldBe true
        Evidence.provesInfeasible(lp(0.0, 10.0, *apart), doubleArrayOf(-1.0, 1.0)) shouldBe false
        Evidence.provesInfeasible(lp(-1e7, 1e7, *apart), doubleArrayOf(1.0, -1.0)) shouldBe false
        val capped = lp(0.0, UNLIMITED, row(1.0, 2.0, -UNLIMITED, 4.0))
        Evidence.provesOptimal(capped, doubleArrayOf(4.0, 0.0), doubleArrayOf(-1.0)) shouldBe true
        Evidence.provesOptimal(capped, doubleArrayOf(0.0, 2.0), doubleArrayOf(-0.5)) shouldBe false
        Evidence.provesUnbounded(capped, doubleArrayOf(3.0, -2.0)) shouldBe false
        Evidence.provesUnbounded(lp(-UNLIMITED, UNLIMITED, capped.rows.row(0)), doubleArrayOf(3.0, -2.0)) shouldBe true
    }
})
