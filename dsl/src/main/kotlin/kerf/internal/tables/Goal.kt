package kerf.internal.tables

import kerf.Sense
import kerf.Terms

internal class Goal(val sense: Sense, val terms: Terms) {
    fun costs(columns: Int): DoubleArray =
        DoubleArray(columns).also { for (k in terms.columns.indices) it[terms.columns[k]] = terms.values[k] }
}
