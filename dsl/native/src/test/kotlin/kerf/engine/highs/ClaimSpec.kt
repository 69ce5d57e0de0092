package kerf.engine.highs

import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.shouldBe
import kerf.engine.ledger.Clock
import kerf.engine.ledger.Ending
import kerf.engine.ledger.Ledger
import kerf.engine.problem.Problem
import kerf.engine.problem.Rows

/** The books of minimising one real variable. */
private fun ledger(gap: Double = 0.0): Ledger {
    val problem =
        Problem(doubleArrayOf(0.0), doubleArrayOf(99.0), BooleanArray(1), doubleArrayOf(1.0), 0.0, false, Rows())
    return Ledger.open(problem, false, gap, BooleanArray(0), Clock(Double.POSITIVE_INFINITY) { false })
}

private fun Ledger.find(value: Double) = incumbent.offer(doubleArrayOf(value))

class ClaimSpec : StringSpec({
    "a bound settles a solution that it meets, or that is within the gap" {
        val ledger = ledger(gap = 0.1).apply { find(20.0) }
        val claim = Claim(ledger)
        listOf(17.0, 19.0, 20.0).map { claim.apply { raise(it, 1e-6) }.verdict() } shouldBe
            listOf(null, Ending.GAP, Ending.PROVED)
    }

    "a solution that beats a bound makes it void for good, and no other searcher has seen it" {
        for (claimed in listOf(20.0, Double.POSITIVE_INFINITY)) {
            val ledger = ledger()
            val claim = Claim(ledger).apply { raise(claimed, 1e-6) }
            ledger.tally.snapshot().bound shouldBe claimed
            ledger.find(19.0)
            claim.verdict() shouldBe null
            claim.raise(19.0, 1e-6)
            claim.verdict() shouldBe null
            listOf(claim.bound(), ledger.tally.bound(), ledger.tally.snapshot().bound) shouldBe
                List(3) { Double.NEGATIVE_INFINITY }
        }
    }

    "a finished search proves a solution that differs by rounding, and no other" {
        fun verdictOn(value: Double) = Claim(ledger().apply { find(value) }).apply {
            raise(20.0, 1e-6)
            close()
        }.verdict()
        listOf(20 - 1e-6, 20 + 1e-6, 20.001).map(::verdictOn) shouldBe listOf(Ending.PROVED, Ending.PROVED, null)
    }
})
