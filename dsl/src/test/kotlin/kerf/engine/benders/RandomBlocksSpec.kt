package kerf.engine.benders

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.collections.shouldBeIn
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import kerf.*
import kotlin.math.abs

private val SEEDS = Integer.getInteger("kerf.seeds", 400)

fun benders(mode: Benders): SolveOptions = SolveOptions().withSolver(Solver.GLPK).withBenders(mode).withWarmStart(false)

private fun Solution.shouldAgreeWith(compact: Solution) {
    status shouldBe compact.status
    if (compact.hasValues) objective shouldBe (compact.objective plusOrMinus 1e-7 * (1 + abs(compact.objective)))
}

/** The compact search would hide any fault of the decomposition, so it may take over only for want of an optimum. */
private fun Solution.shouldBeDecomposed() {
    val unbounded = listOf(Retreat.UNBOUNDED_BLOCK, Retreat.UNBOUNDED_MASTER).map { it.words() }
    val plain = listOf(Retreat.PLAINLY_INFEASIBLE.words()).filter { status == Status.INFEASIBLE }
    checkNotNull(decomposition).fallback shouldBeIn if (hasValues) listOf(null) else unbounded + plain + null
}

private fun List<Solution>.shouldCoverEveryOutcome() {
    count { it.status == Status.OPTIMAL && checkNotNull(it.decomposition).feasibilityCuts > 0 } shouldBeGreaterThan 40
    count { it.status == Status.INFEASIBLE && it.decomposition?.fallback == null } shouldBeGreaterThan 5
    count { it.status == Status.UNBOUNDED } shouldBeGreaterThan 5
}

private fun forSeeds(count: Int = SEEDS, check: (Int) -> Solution) =
    (1..count).map { seed -> withClue("seed $seed") { check(seed) } }

private fun Model.solvedBothWays(): Solution = solve(benders(Benders.ON)).also {
    it.shouldAgreeWith(solve(benders(Benders.OFF)))
    it.shouldBeDecomposed()
}

class RandomBlocksSpec : StringSpec({
    "on, off and enumeration agree on integer masters" {
        forSeeds { seed ->
            val stages = TwoStage(seed)
            val best = stages.enumerated()
            stages.case.model().solvedBothWays().apply {
                when {
                    best == null -> status shouldBe Status.INFEASIBLE
                    best.isInfinite() -> status shouldBe Status.UNBOUNDED
                    else -> objective shouldBe (best plusOrMinus 1e-6)
                }
            }
        }.shouldCoverEveryOutcome()
    }

    "on and off agree where the master has continuous variables, free ones too" {
        forSeeds { seed ->
            val stages = TwoStage(seed, ties = 1 + seed % 3)
            stages.case.model().apply { decomposeOn(variables.take(stages.masterSize)) }.solvedBothWays()
        }.shouldCoverEveryOutcome()
    }

    "on and off agree where many blocks share a cost variable and an LP, and ties must be found" {
        forSeeds(SEEDS / 8) { seed -> TwoStage(seed, ties = seed % 3, blocks = 20..90).case.model().solvedBothWays() }
            .count { it.hasValues && with(checkNotNull(it.decomposition)) { blocks > 2 * costVariables } }
            .shouldBeGreaterThan(5)
    }

    "the units of rows and costs do not matter" {
        forSeeds(SEEDS / 2) { seed ->
            val case = TwoStage(seed).case
            val unit = listOf(1e-5, 1e-2, 1e3, 1e7)[seed % 4]
            val rescaled = case.copy(
                columns = case.columns.map { it.copy(cost = it.cost * unit) },
                lines = case.lines.mapIndexed { i, line -> line.inUnits(listOf(1e-2, 1.0, 1e3)[i % 3]) },
            )
            val plain = case.model().solve(benders(Benders.OFF))
            rescaled.model().solve(benders(Benders.ON)).apply {
                status shouldBe plain.status
                if (hasValues) objective / unit shouldBe (plain.objective plusOrMinus 1e-6)
                shouldBeDecomposed()
            }
        }
    }

    "relaxations agree" {
        forSeeds(SEEDS / 4) { seed ->
            val model = TwoStage(seed).case.model()
            model.solveRelaxation(options = benders(Benders.ON))
                .apply { shouldAgreeWith(model.solveRelaxation(options = benders(Benders.OFF))) }
        }
    }

    "lazy constraints hold, in the master if they are on its variables" {
        forSeeds(SEEDS / 2) { seed ->
            val stages = TwoStage(seed)
            val compact = stages.case.model().solve(benders(Benders.OFF))
            if (compact.hasValues) {
                stages.case.model(stages.firstOwnLine).solvedBothWays().shouldAgreeWith(compact)
                stages.case.model(stages.firstOwnLine - minOf(1, stages.firstOwnLine)).solve(benders(Benders.ON))
                    .shouldAgreeWith(compact)
            }
            compact
        }
    }
})
