package kerf.models.warehouse

import kerf.*
import kotlin.math.abs

private const val ROUNDING = 1e-12

/**
 * Warehouse location with the shares projected out: Benders cuts say what serving the customers costs, and a
 * Lagrangian bound prunes the tree. Constraints on [open] may be added. Only one solve may run at a time.
 */
public class BendersWarehouses internal constructor(survey: Survey, mayChange: Boolean) : Model() {
    /** The model of an instance whose capacity meets its demand. Building it includes a search for a start. */
    public constructor(instance: WarehouseInstance) : this(Survey.thorough(instance), mayChange = true)

    private val warehouses = 0 until survey.network.warehouses
    private val subproblem = Subproblem(survey)
    private val guide = Guide(survey, subproblem)

    /** Whether a warehouse is kept. */
    public val open: VariableFamily<Int> by binary(warehouses)
    private val service by continuous(min = subproblem.least)

    /** The cost of serving the customers from the open warehouses. */
    public val useCost: Expression = subproblem.unit * service
    private val total = sum(warehouses) { survey.network.openCost[it] * open[it] } + useCost

    init {
        minimize(total)
        coverDemand(survey.network, open)
        lazyConstraints(name = "benders") { point ->
            subproblem.atWhole(point.toArray(open), point[service]) { point.isStopping }.map(::row)
        }
        cuts(name = "lagrange", rounds = 1, rootRounds = 1) { point -> narrow(point).map { it.local() } }
        // The Lagrangian bound is higher than these rows take the LP, but it knows no other constraint or objective.
        if (mayChange) {
            cuts(name = "flow", rounds = 0, rootRounds = 15) {
                guide.separate(it.toArray(open), it[service]).map(::row)
            }
        }
        startFrom(values(survey.appraiser.best()))
        heuristic("local search") { guide.improve()?.let(::values) }
        branchOn { open.getOrNull(guide.branch(it.depth)) }
        nodeOrder = NodeOrder.DEPTH_FIRST
    }

    /** What the Lagrangian bound rules out at a node. It says nothing if the objective has been replaced. */
    private fun narrow(point: Point): List<Relation> {
        if (abs(point.objective - point[total]) > ROUNDING * point[total]) return emptyList()
        val before = Array(open.size) { Choice.of(point.min(open[it]), point.max(open[it])) }
        val after = before.clone()
        val bound = guide.narrow(after, point.depth, point.cutoff, point.toArray(open))
            ?: return listOf(constant(0) ge 1)
        val fixed = warehouses.filter { after[it] != before[it] }
        return fixed.map { open[it] eq if (after[it] == Choice.OPEN) 1 else 0 } + row(bound)
    }

    private fun row(cut: Inequality) = service + sum(warehouses) { cut.weight[it] * open[it] } ge cut.limit

    private fun values(layout: Layout) = warehouses.associate { open[it] to if (layout.open[it]) 1.0 else 0.0 } +
        (service to layout.shipment.cost / subproblem.unit)
}
