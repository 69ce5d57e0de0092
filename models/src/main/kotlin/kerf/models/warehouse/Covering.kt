package kerf.models.warehouse

import kerf.*

/** Makes the open warehouses hold the total demand: in the LP by two rows, and to the last decimal by a generator. */
internal fun Model.coverDemand(network: Network, open: VariableFamily<Int>) {
    constraint(sum(open.keys) { network.coverage(it) * open[it] } ge 1, name = "cover")
    constraint(sum(open.keys) { open[it] } ge network.fewestOpen(), name = "enough")
    lazyConstraints(name = "shortage") { point ->
        val kept = Layout.rounded(point.toArray(open))
        val others = open.keys.filter { !kept[it] && network.coverage(it) > 0 }
        if (network.suffices(kept)) emptyList() else listOf(sum(others) { open[it] } ge 1)
    }
}
