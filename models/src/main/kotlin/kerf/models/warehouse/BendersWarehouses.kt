package kerf.models.warehouse

import kerf.*

/**
 * Warehouse location with the shares projected out: Benders cuts say what serving the customers costs, and a Lagrangian
 * bound prunes the tree. Constraints on [open] may be added. The objective must stay, and only one solve may run at a time.
 */
public class BendersWarehouses internal constructor(survey: Survey) : Model() {
    /** The model of an instance. Building it includes a short search for a start. */
    public constructor(instance: WarehouseInstance) : this(Survey(Network(instance), 0.0, Deadline.NEVER))

    private val network = survey.network
    private val warehouses = 0 until network.warehouses
    private val subproblem = Subproblem(network, survey.appraiser.best().cost, survey.appraiser.isStopping)
    private val guide = Guide(survey, subproblem)

    /** Whether a warehouse is kept. */
    public val open: VariableFamily<Int> by binary(warehouses)

    private val service by continuous(min = subproblem.least)

    /** The cost of serving the customers from the open warehouses. */
    public val useCost: Expression = subproblem.unit * service

    init {
        minimize(sum(warehouses) { network.openCost[it] * open[it] } + useCost)
        coverDemand(network, open)
        lazyConstraints(name = "benders") { point -> subproblem.atWhole(point.toArray(open), point[service]).map(::row) }
        cuts(name = "lagrange", rounds = 1, rootRounds = 1) { point ->
            val choice = Array(open.size) { Choice.of(point.min(open[it]), point.max(open[it])) }
            val free = warehouses.filter { choice[it] == Choice.FREE }
            val bound = guide.narrow(choice, point.depth, point.cutoff, point.toArray(open))
            val fixed = free.filter { choice[it] != Choice.FREE }.map { open[it] eq if (choice[it] == Choice.OPEN) 1 else 0 }
            (if (bound == null) listOf(constant(0) ge 1) else fixed + row(bound)).map { it.local() }
        }
        cuts(name = "flow", rounds = Tune.i("rounds", 0), rootRounds = Tune.i("rootRounds", 50)) { point ->
            guide.separate(point.toArray(open), point[service], point.depth).map(::row)
        }
        startFrom(values(survey.appraiser.best()))
        heuristic("local search") { point -> guide.improve().takeIf { it.cost < point.cutoff }?.let(::values) }
        branchOn { point -> open.getOrNull(guide.branch(point.toArray(open))) }
        nodeOrder = NodeOrder.DEPTH_FIRST
    }

    private fun row(cut: Inequality) =
        service + sum(warehouses.filter { cut.weight[it] != 0.0 }) { cut.weight[it] * open[it] } ge cut.limit

    private fun values(layout: Layout) = warehouses.associate { open[it] to if (layout.open[it]) 1.0 else 0.0 } +
        (service to layout.shipment.cost / subproblem.unit)
}
