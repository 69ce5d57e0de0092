package kerf

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.format.cbc
import kerf.format.parse
import kotlin.random.Random

private const val NONE = Double.POSITIVE_INFINITY

/** Some logic, and the linear cases of which one must hold. */
private class Choice(val logic: Relation, val cases: List<List<Relation>>)

private fun Random.choice(x: List<Variable>, depth: Int = 1): Choice {
    val members = x.shuffled(this).take(3).map { if (nextInt(4) == 0) it - 1 else it }
    fun zeroBut(vararg places: Int) = members.filterIndexed { place, _ -> place !in places }.map { it eq 0 }
    return when (nextInt(3 + depth)) {
        0 -> Choice(sos1(members), List(3) { zeroBut(it) })

        1 -> Choice(sos2(members), List(2) { zeroBut(it, it + 1) })

        2 -> listOf(2.0..NONE, -NONE..-2.0, 2.0..4.0).random(this).let { lot ->
            val cases = listOf(listOf(members[0] eq 0), listOf(members[0] within lot))
            Choice(semiContinuous(members[0], lot.start, lot.endInclusive), cases)
        }

        else -> List(2) { choice(x, 0) }.let { (a, b) -> Choice(a.logic or b.logic, a.cases + b.cases) }
    }
}

/** A random LP over variables that mostly have no bounds, and two choices that are not yet a part of it. */
private class Case(seed: Int, isBoxed: Boolean = false) : Model() {
    private val random = Random(seed)
    val lows = List(4) { listOf(0.0, 0.0, -3.0, -NONE).random(random) }
    val x = lows.map { if (isBoxed) continuous(-5, 5) else continuous(it) }

    init {
        repeat(3) { constraint(sum(x) { random.nextInt(-2, 4) * it } le random.nextInt(-4, 12)) }
        maximize(sum(x) { random.nextInt(-3, 4) * it })
    }

    val choices = List(2) { random.choice(x) }

    fun withLogic() = apply { for (choice in choices) constraint(choice.logic) }

    /** The best of the LPs of all cases. */
    fun enumerated(): Double = choices[0].cases.maxOf { first ->
        choices[1].cases.maxOf { second ->
            val added = (first + second).map { constraint(it) }
            solve().worth.also { remove(added) }
        }
    }
}

private val Solution.worth: Double
    get() = mapOf(Status.UNBOUNDED to NONE, Status.INFEASIBLE to -NONE)[status]
        ?: objective.also { stop shouldBe Stop.PROVED }

private infix fun Solution.isWorth(best: Double) = withClue(model) {
    if (best.isFinite()) worth shouldBe (best plusOrMinus 1e-6) else worth shouldBe best
}

private class Lots : Model() {
    val make by continuous(listOf("north", "south"))
    val buy by continuous()
    val demand by constraint(sum(make) + buy ge 35)
    val lot by constraints(make.keys) { semiContinuous(make[it], if (it == "north") 60 else 40) }

    init {
        minimize(4 * make["north"] + 5 * make["south"] + 9 * buy)
    }
}

class SwitchSpec : StringSpec({
    "sets and lots with no bounds give the best of their cases, also when the bounds go and come later" {
        val values = List(300) { seed ->
            val best = Case(seed).enumerated()
            val solution = Case(seed).withLogic().solve()
            solution isWorth best
            if (solution.hasValues) solution.model.violations(solution.toMap()).shouldBeEmpty()
            with(Case(seed, isBoxed = true).withLogic()) {
                val boxed = solve().worth
                for ((variable, low) in x.zip(lows)) variable.apply { min = low }.max = NONE
                solve() isWorth best
                for (variable in x) variable.apply { min = -5.0 }.max = 5.0
                solve() isWorth boxed
            }
            best
        }
        for (kind in listOf(NONE, -NONE, 0.0)) {
            values.count { kind == if (it.isFinite()) 0.0 else it } shouldBeGreaterThan
                20
        }
    }

    "an export means the same to Kerf and to CBC" {
        val folder = tempdir()
        for (seed in 0 until 40) {
            val model = Case(seed).withLogic()
            val best = Case(seed).enumerated()
            for ((name, text) in listOf("a.lp" to model.toLp(), "a.mps" to model.toMps())) {
                parse(text).solve() isWorth best
                // CBC gives up where the relaxation is unbounded.
                if (best.isFinite() && model.solveRelaxation().hasValues) {
                    withClue(text) {
                        cbc(folder.resolve(name).apply { writeText(text) }) shouldBe
                            (best plusOrMinus 1e-5)
                    }
                }
            }
        }
    }

    "no big M hides a lot far beyond any that could be guessed" {
        val model = Lots().apply { demand.rightSide = 3e12 }
        model.solve().objective shouldBe 12e12
    }

    "a series, a relaxation and a start all keep to the logic" {
        with(Lots()) {
            solveInOrder(minimizing(buy), minimizing(sum(make))).objective shouldBe (40.0 plusOrMinus 1e-6)
            startFrom(mapOf(make["north"] to 70, make["south"] to 0, buy to 0))
            solve().run { objective to refusals } shouldBe (200.0 to emptyList())
            startFrom(mapOf(make["north"] to 35, make["south"] to 0, buy to 0))
            solve().refusals.single() shouldContain "lot[north]"
            violations(mapOf(make["north"] to 35)).map { it.requirement.name to it.amount } shouldBe
                listOf("lot[north]" to 25.0)
            buy.fix(0)
            cheapestRelaxation(listOf(constraint(sum(make) le 36))).cost shouldBe (4.0 plusOrMinus 1e-6)
        }
    }

    "a conflict names the logic that is needed, and no other" {
        with(Lots()) {
            constraint(make["south"] within 1..39, "small")
            solve().conflict().members.map { it.name } shouldBe listOf("lot[south]", "small")
        }
    }

    "prices are those of the case that was chosen" {
        with(Lots()) {
            demand.rightSide = 45.0
            val solution = solve()
            solution.dual(demand) shouldBe 5.0
            solution.rightSideRange(demand).start shouldBe 40.0
            solution.dual(lot["north"]) + solution.reducedCost(make["north"]) shouldBe -1.0
        }
    }

    "a ray keeps to one case" {
        val model = Model()
        val x by model.continuous(1..3)
        model.constraint(x[1] le x[2])
        model.constraint(sos1(listOf(x[1], x[2])))
        model.maximize(100 * x[1] + x[3])
        model.solve().ray().direction shouldBe mapOf(x[3] to 1.0)
        x[3].max = 2.0
        model.solve().objective shouldBe 2.0
    }
})
