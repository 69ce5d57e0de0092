package kerf.models.warehouse

import kerf.*

/** The compact strong formulation of warehouse location. Warehouses and customers are numbered from 0. */
public class DirectWarehouses internal constructor(data: WarehouseInstance, network: Network, start: Layout?) :
    Model() {
    /** The model of an instance. */
    public constructor(instance: WarehouseInstance) : this(instance, Network(instance), null)

    private val warehouses = 0 until data.warehouses()
    private val customers = 0 until data.customers()
    private val totalDemand = data.demand.sum()

    /** Whether a warehouse is kept. */
    public val open: VariableFamily<Int> by binary(warehouses)

    /** The share of a customer that a warehouse serves, as `share[warehouse, customer]`. */
    public val share: VariableFamily<Pair<Int, Int>> by continuous(warehouses, customers, max = 1)

    /** Each customer is served in full. */
    public val served: ConstraintFamily<Int> by constraints(customers) { c -> sum(warehouses) { share[it, c] } eq 1 }

    /** No warehouse is overloaded. */
    public val capacity: ConstraintFamily<Int> by constraints(warehouses) { w ->
        sum(customers) { data.demand[it] * share[w, it] } le minOf(data.capacity[w], totalDemand) * open[w]
    }

    /** A closed warehouse serves nobody, not even a customer without demand. */
    public val link: ConstraintFamily<Pair<Int, Int>> by constraints(warehouses, customers) { w, c ->
        share[w, c] le open[w]
    }

    init {
        val useCost = sum(warehouses, customers) { w, c -> data.useCost[w][c] * share[w, c] }
        minimize(sum(warehouses) { data.openCost[it] * open[it] } + useCost)
        coverDemand(network, open)
        start?.plan(network)?.let { plan ->
            val shares = plan.open.flatMap { w -> customers.map { share[w, it] to plan.share[w][it] } }
            startFrom((shares + plan.open.map { open[it] to 1 }).toMap())
        }
    }
}
