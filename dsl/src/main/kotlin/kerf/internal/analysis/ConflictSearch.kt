package kerf.internal.analysis

import kerf.Conflict
import kerf.Requirement
import kerf.Requirement.Kind
import kerf.Solution
import kerf.SolveOptions
import kerf.Variable
import kerf.engine.glpk.FeasibilityLp
import kerf.engine.glpk.Simplex
import kerf.engine.glpk.SolverThread
import kerf.engine.ledger.Ending
import kerf.engine.plugins.Plugins
import kerf.generators
import kerf.internal.bridge.GeneratorSeparator
import kerf.internal.bridge.runEngine
import kerf.internal.bridge.withGlpk
import java.util.BitSet
import kotlin.math.abs

/** A search over unbounded integers need never end, so it gets this many nodes. */
private const val UNBOUNDED_NODES = 2000L
private const val NEGLIGIBLE_DUAL = 1e-11

/**
 * Finds a conflict by doing without demands for as long as the rest stay infeasible. If the LP alone is infeasible, the
 * duals of its elastic form discard nearly everything at once, and the rest is tried on one warm LP.
 */
internal class ConflictSearch(private val solution: Solution, private val options: SolveOptions) {
    private val model = solution.model
    private val clock = options.startClock()
    private val plain = SolveOptions().withSolver(options.solver).withThreads(options.threads)
    private var demands = solution.outcome.warm.pooled.map { solution.generators[it.separator] to it.row }
        .filter { (generator) -> generator.isRequired || solution.isRelaxed }
        .let { Demands(solution, it) }

    fun run(): Conflict {
        val core = crossedBounds() ?: linearCore() ?: if (rowsSuffice()) Core(bitsOf(demands.all), false) else null
        if (core == null) {
            val generators = solution.generators.map { Requirement.of(it, null) }
            return Conflict(generators + demands.requirements(bitsOf(demands.all)), false)
        }
        val least = if (core.isMinimal) core else DeletionFilter(demands, clock, core.chosen, ::solve).run()
        return Conflict(demands.requirements(least.chosen), least.isMinimal)
    }

    /** The solve may have leant on cuts where a lazy row would also have done, so it is repeated without them. */
    private fun rowsSuffice(): Boolean {
        if (solution.generators.isEmpty() || solve(bitsOf(demands.all)) == Verdict.INFEASIBLE) return true
        val required = solution.generators.filter { it.isRequired }
        val plugins = Plugins.of(required.map { GeneratorSeparator(it, mayRestart = false) })
        val outcome = model.runEngine(solution.problem, plugins, plain, solution.isRelaxed, clock = clock)
        demands = Demands(solution, outcome.warm.pooled.map { required[it.separator] to it.row })
        return solve(bitsOf(demands.all)) == Verdict.INFEASIBLE
    }

    private fun crossedBounds(): Core? = with(demands.problem) {
        val column = lower.indices.firstOrNull { lower[it] > upper[it] && Variable(model, it).construct == null }
        val culprits = column?.let { listOf(demands.of(it, Kind.MIN), demands.of(it, Kind.MAX)) }
            ?: (0 until rows.count()).firstOrNull { rows.lower(it) > rows.upper(it) }?.let { listOf(demands.owner(it)) }
        culprits?.let { Core(bitsOf(it), true) }
    }

    private fun linearCore(): Core? {
        if (with(demands.problem) { lower.indices.any { lower[it] > upper[it] } }) return null
        val linear = demands.all.filter { it < demands.rowCount || demands.premise(it).kind != Kind.INTEGRALITY }
        val core = listOf(dualSupport(), bitsOf(linear)).firstNotNullOfOrNull(::shrinkLinear) ?: return null
        // The verdict that counts is that of the engine, and logic may need less once its binaries are whole.
        if (solve(core.chosen) == Verdict.FEASIBLE) return null
        return Core(core.chosen, core.isMinimal && demands.all.none { core.chosen[it] && demands.isLogical(it) })
    }

    /** The rows and bounds that have a price when the total violation is least. They prove the infeasibility. */
    private fun dualSupport(): BitSet {
        val rows = demands.problem.rows
        val elastic = demands.problem.elastic { 1.0 }
        val duals = model.runEngine(elastic, options = plain, relaxed = true, clock = clock).prices?.duals
        val support = BitSet()
        val pull = DoubleArray(demands.problem.columns())
        for (row in 0 until rows.count()) {
            if (duals == null || abs(duals[row]) <= NEGLIGIBLE_DUAL) continue
            support.set(demands.owner(row))
            for (entry in rows.start(row) until rows.end(row)) {
                pull[rows.column(entry)] += duals[row] * rows.value(entry)
            }
        }
        for (column in pull.indices.filter { abs(pull[it]) > NEGLIGIBLE_DUAL }) {
            support.set(demands.owner(demands.of(column, if (pull[column] > 0) Kind.MAX else Kind.MIN)))
        }
        return support.apply { and(bitsOf(demands.all)) }
    }

    private fun shrinkLinear(chosen: BitSet): Core? = withGlpk {
        var current = demands.inForce(chosen)
        val rows = demands.rowsOf(current)
        val problem = demands.restricted(current, relaxed = true)
        val found = SolverThread.call(clock, { session ->
            val lp = FeasibilityLp(session, problem, clock)
            fun test(trial: BitSet): Verdict {
                val next = demands.inForce(trial)
                for (demand in current.apply { xor(next) }.stream()) {
                    if (demand < demands.rowCount) {
                        lp.switchRow(rows.binarySearch(demand), next[demand])
                    } else {
                        val column = demands.premise(demand).column
                        lp.switchBounds(column, next[demands.of(column, Kind.MIN)], next[demands.of(column, Kind.MAX)])
                    }
                }
                current = next
                return when (lp.solve()) {
                    Simplex.Result.INFEASIBLE -> Verdict.INFEASIBLE
                    Simplex.Result.OPTIMAL -> Verdict.FEASIBLE
                    else -> Verdict.UNKNOWN
                }
            }
            val isInfeasible = test(chosen) == Verdict.INFEASIBLE
            if (isInfeasible) listOf(DeletionFilter(demands, clock, chosen, ::test).run()) else emptyList()
        }, null)
        found.firstOrNull()
    }

    private fun solve(chosen: BitSet): Verdict {
        val problem = demands.restricted(demands.inForce(chosen), relaxed = false)
        val mayNotEnd = with(problem) { lower.indices.any { integer[it] && (upper[it] - lower[it]).isInfinite() } }
        val limits = plain.withNodeLimit(options.nodeLimit ?: UNBOUNDED_NODES.takeIf { mayNotEnd })
        val outcome = model.runEngine(problem, options = limits, clock = clock)
        return when {
            outcome.values != null -> Verdict.FEASIBLE
            outcome.ending == Ending.PROVED -> Verdict.INFEASIBLE
            else -> Verdict.UNKNOWN
        }
    }
}
