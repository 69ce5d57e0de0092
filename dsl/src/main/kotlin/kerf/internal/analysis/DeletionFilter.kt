package kerf.internal.analysis

import kerf.engine.ledger.Clock
import java.util.BitSet

internal enum class Verdict { FEASIBLE, INFEASIBLE, UNKNOWN }

/** Demands that cannot all hold, and whether each is known to be needed. */
internal class Core(val chosen: BitSet, val isMinimal: Boolean)

/**
 * Drops demands from an infeasible set for as long as it stays infeasible. It drops them in runs, twice as long after
 * each success, so that the tests are few when few demands are needed. Rows go first, which leaves most columns idle.
 */
internal class DeletionFilter(
    private val demands: Demands,
    private val clock: Clock,
    private var chosen: BitSet,
    private val test: (BitSet) -> Verdict,
) {
    private var isMinimal = true

    fun run(): Core {
        val (rows, columns) = demands.all.filter(chosen::get).partition { it < demands.rowCount }
        filter(rows)
        tryWithout(idle(columns))
        filter(columns.filter(chosen::get))
        return Core(chosen, isMinimal)
    }

    private fun filter(candidates: List<Int>) {
        var next = 0
        var run = 1
        while (next < candidates.size && !clock.isStopped) {
            val verdict = tryWithout(candidates.subList(next, minOf(next + run, candidates.size)))
            if (verdict == Verdict.UNKNOWN && run == 1) isMinimal = false
            if (verdict == Verdict.INFEASIBLE || run == 1) next += run
            run = if (verdict == Verdict.INFEASIBLE) 2 * run else maxOf(1, run shr 2)
        }
        if (next < candidates.size) isMinimal = false
    }

    private fun tryWithout(dropped: List<Int>): Verdict {
        val trial = (chosen.clone() as BitSet).apply { dropped.forEach(::clear) }
        val verdict = if (demands.inForce(trial) == demands.inForce(chosen)) Verdict.INFEASIBLE else test(trial)
        if (verdict == Verdict.INFEASIBLE) chosen = trial
        return verdict
    }

    /** Those of the demands whose columns are in none of the chosen rows. */
    private fun idle(columnDemands: List<Int>): List<Int> {
        val rows = demands.problem.rows
        val used = BitSet()
        for (row in demands.rowsOf(demands.inForce(chosen))) {
            for (entry in rows.start(row) until rows.end(row)) used.set(rows.column(entry))
        }
        return columnDemands.filterNot { used[demands.premise(it).column] }
    }
}
