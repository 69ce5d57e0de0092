package kerf.internal.analysis

import kerf.Solution
import kerf.engine.problem.Evidence
import kerf.internal.bridge.runEngine

/** Farkas multipliers from the solve if it left any, and else from the relaxation. Null if there are none. */
internal fun Solution.findMultipliers(): DoubleArray? =
    (outcome.farkas ?: onEmptyRow() ?: model.runEngine(problem, relaxed = true).farkas)?.let(::withoutDust)

/** Rounding can leave a weight on a side that has no limit. The proof was checked without it. */
private fun Solution.withoutDust(weights: DoubleArray): DoubleArray = with(problem.rows) {
    DoubleArray(count()) { row ->
        if ((
                if (weights[row] >
                    0
                ) {
                    lower(row)
                } else {
                    upper(row)
                }
                ).isFinite()
        ) {
            weights[row]
        } else {
            0.0
        }
    }
}

/** Such a row is turned away before any LP is solved. A block of a decomposition may well have one. */
private fun Solution.onEmptyRow(): DoubleArray? = with(problem.rows) {
    (0 until count()).asSequence().filter { start(it) == end(it) && (lower(it) > 0 || upper(it) < 0) }
        .map { row -> DoubleArray(count()).also { it[row] = if (lower(row) > 0) 1.0 else -1.0 } }
        .firstOrNull { Evidence.provesInfeasible(problem, it) }
}
