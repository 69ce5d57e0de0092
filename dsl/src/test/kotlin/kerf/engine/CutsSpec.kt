package kerf.engine

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.doubles.shouldBeLessThanOrEqual
import io.kotest.matchers.shouldBe
import kerf.UNLIMITED
import kerf.engine.cuts.Cuts
import kerf.engine.cuts.Vertex
import kerf.engine.glpk.Lp
import kerf.engine.glpk.Session
import kerf.engine.glpk.Simplex
import kerf.engine.glpk.Tableau
import kerf.engine.ledger.Clock
import kerf.engine.problem.Columns
import kerf.engine.problem.Problem
import kerf.engine.problem.Row
import kerf.engine.propagation.Domain

/** What each finder gives in some rounds at the root, with the selected cuts under their own name. */
private fun cutsOf(problem: Problem): List<Pair<String, Row>> = Session.run { session ->
    val lp = Lp(session, problem)
    val simplex = Simplex(lp, Clock(UNLIMITED) { false })
    val columns = Columns(problem.rows, problem.columns())
    val cuts = Cuts(problem, columns, Domain(problem, columns, session.work()), session.work())
    (1..4).flatMap {
        if (simplex.resolve() != Simplex.Result.OPTIMAL) return@flatMap emptyList()
        val vertex = Vertex(lp.current(), problem.rows.count(), lp.values(), Tableau(lp)::multipliers, Long.MAX_VALUE)
        val found = cuts.finders().flatMap { finder -> finder.find(vertex).map { finder.name() to it } }
        found + cuts.select(found.map { it.second }, vertex, 100).onEach { lp.addRow(it, 0.0) }.map { "selected" to it }
    }
}

class CutsSpec : StringSpec({
    "no cut of any family takes a solution away" {
        val families = HashSet<String>()
        repeat(Integer.getInteger("kerf.seeds", 1000)) { seed ->
            val problem = tinyProblem(seed)
            val cuts = cutsOf(problem)
            val solutions = if (cuts.isEmpty()) emptyList() else problem.vertices()
            for ((family, cut) in cuts) {
                families += family
                val worst = solutions.maxOfOrNull(cut::excess) ?: 0.0
                withClue("seed $seed, $family") { worst shouldBeLessThanOrEqual 1e-6 * cut.largest() }
            }
        }
        families shouldBe setOf("implied bounds", "cliques", "aggregation", "gomory", "selected")
    }
})
