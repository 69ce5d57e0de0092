package kerf.internal.bridge

import kerf.engine.Outcome
import kerf.engine.glpk.Basis
import kerf.engine.plugins.Guess
import kerf.engine.search.Warm

/** What a model keeps from its last solve to warm the next: the basis, the solution and the rows that were found. */
internal class SolveMemory {
    @Volatile var warm: Warm = Warm.cold()
        private set

    @Volatile private var values: DoubleArray? = null

    /** The last solution as a start. It is verified afresh, and nobody is told if the changed model refuses it. */
    fun incumbent(columns: Int): Guess? = values?.let { Guess("", IntArray(columns) { j -> j }, it.copyOf(columns)) }

    fun keep(outcome: Outcome, isSolution: Boolean) {
        warm = outcome.warm
        if (isSolution) values = outcome.values ?: values
    }

    fun startFrom(basis: Basis) {
        warm = Warm(basis, emptyList(), warm.pooled, true)
    }

    /** The model now allows more than it did. Rows may have been derived from what it no longer says, so they go. */
    fun loosen() {
        if (warm.pooled.isNotEmpty()) warm = warm.withoutRows()
    }
}
