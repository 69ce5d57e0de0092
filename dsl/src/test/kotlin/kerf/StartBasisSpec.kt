package kerf

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.longs.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import kotlin.random.Random

/** Each of six rows picks one of four binaries, and the first row has only one that it may pick. */
private class Picks(seed: Int) : Model() {
    private val random = Random(seed)
    val cost = List(6) { List(4) { random.nextDouble(1.0, 9.0) } }
    val pick by binary(0..5, 0..3)
    val one by constraints(0..5) { r -> sum(if (r == 0) 0..0 else 0..3) { pick[r, it] } eq 1 }
    val best = cost.mapIndexed { r, row -> if (r == 0) 0 else row.indexOf(row.min()) }
    val optimum = best.withIndex().sumOf { (r, c) -> cost[r][c] }

    init {
        minimize(sum(pick.keys) { (r, c) -> cost[r][c] * pick[r, c] })
        lazyConstraints { emptyList() }
    }
}

class StartBasisSpec : StringSpec({
    "an optimal basis takes no iteration, though presolve could remove a part of it" {
        Picks(1).solve().statistics.iterations shouldBeGreaterThan 0
        val m = Picks(1)
        m.startFromBasis(m.best.mapIndexed { r, c -> m.pick[r, c] })
        val solution = m.solve()
        solution.objective shouldBe (m.optimum plusOrMinus 1e-9)
        solution.statistics.iterations shouldBe 0
    }

    "whatever is given as a basis, the optimum is the same" {
        repeat(30) { seed ->
            val random = Random(seed)
            val m = Picks(seed)
            m.startFromBasis(m.pick.shuffled(random).take(random.nextInt(8)), m.one.filter { random.nextInt(3) == 0 })
            if (seed % 2 == 0) m.constraint(m.continuous() le 1)
            withClue("seed $seed") { m.solve().objective shouldBe (m.optimum plusOrMinus 1e-9) }
        }
    }

    "a basis must be of the model itself" {
        shouldThrow<ModelException> { Picks(1).startFromBasis(Picks(1).pick) }
        shouldThrow<ModelException> { Picks(1).startFromBasis(emptyList(), Picks(1).one) }
    }
})
