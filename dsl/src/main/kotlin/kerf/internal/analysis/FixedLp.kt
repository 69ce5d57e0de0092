package kerf.internal.analysis

import kerf.NEGLIGIBLE
import kerf.NoSolutionException
import kerf.Solution
import kerf.SolveOptions
import kerf.Variable
import kerf.engine.glpk.Basis
import kerf.engine.glpk.Sensitivity
import kerf.engine.glpk.SolverThread
import kerf.engine.ledger.FoundRow
import kerf.engine.plugins.Plugins
import kerf.engine.problem.Problem
import kerf.engine.problem.Tolerances
import kerf.engine.search.Warm
import kerf.generators
import kerf.internal.bridge.GeneratorSeparator
import kerf.internal.bridge.runEngine
import kerf.internal.bridge.withGlpk
import kerf.internal.logic.Construct
import kotlin.math.abs

/** The LP behind a solution's analysis: its integers fixed, and its lazy rows written out. It is solved on demand. */
internal class FixedLp(private val solution: Solution) {
    private val model = solution.model
    private val sign = if (solution.problem.maximize) -1.0 else 1.0
    private val base = with(solution) { if (isRelaxed) problem else problem.withIntegersFixed(x) }

    /** The switches whose rows hold at the solution. They are the LP's last rows. */
    private val held = base.switches.filter { !solution.isRelaxed && solution.x[it.column] == 0.0 }
    private val heldByConstruct by lazy { held.indices.groupBy { Variable(model, held[it].column).construct } }

    private val first by lazy { analyse(solution.outcome.warm, withRanges = false) }
    private val warm by lazy { if (isMissingRows()) completed() else solution.outcome.warm }
    private val prices by lazy { if (warm === solution.outcome.warm) first else analyse(warm, withRanges = false) }
    private val ranges by lazy { analyse(warm, withRanges = true) }

    val duals: DoubleArray by lazy { solution.outcome.prices?.duals ?: signed(prices.duals) }
    val reducedCosts: DoubleArray by lazy { solution.outcome.prices?.reducedCosts ?: signed(prices.reducedCosts) }

    /** The sum of the duals of some logic's rows. */
    fun dual(construct: Construct): Double {
        val switched = heldByConstruct[construct].orEmpty().sumOf { duals[duals.size - held.size + it] }
        return construct.rows.filter { it < solution.ownRows }.sumOf { duals[it] } + switched
    }

    fun costRange(column: Int): ClosedFloatingPointRange<Double> = with(ranges.costs[column]) {
        if (sign > 0) lower..upper else 0.0 - upper..0.0 - lower
    }

    fun limitRange(row: Int): ClosedFloatingPointRange<Double> = with(ranges.limits[row]) { lower..upper }

    private fun signed(values: DoubleArray) = DoubleArray(values.size) { sign * values[it] + 0.0 }

    /** A solution that came from a start or a heuristic may rest on lazy rows that the search never needed. */
    private fun isMissingRows(): Boolean = solution.outcome.prices == null &&
        solution.generators.any { it.isRequired } &&
        first.values.indices.any {
            abs(first.values[it] - solution.x[it]) > Tolerances.INTEGRALITY * (1 + abs(solution.x[it]))
        }

    private fun completed(): Warm {
        val known = Warm(null, emptyList(), solution.outcome.warm.pooled.filter(::counts))
        val separators = solution.generators.map { GeneratorSeparator(it, mayRestart = false) }
        return model.runEngine(base, Plugins.of(separators), warm = known).warm
    }

    private fun counts(found: FoundRow) = solution.isRelaxed || solution.generators[found.separator].isRequired

    /** Such a row of a logical constraint only repeats the bounds behind its big M, and must not take their prices. */
    private fun isSwitchedOff(index: Int): Boolean {
        if ((model.logic.constraintAt(index) ?: model.rows.blocks.of(index).construct)?.relation == null) return false
        val row = base.rows.row(index)
        fun extreme(isGreatest: Boolean) = row.columns.indices.sumOf {
            row.values[it] * (if (row.values[it] > 0 == isGreatest) base.upper else base.lower)[row.columns[it]]
        }
        fun isAtMost(left: Double, right: Double) = left <= right || left - right < NEGLIGIBLE * (1 + abs(right))
        return isAtMost(row.lower, extreme(false)) && isAtMost(extreme(true), row.upper)
    }

    private fun analyse(warm: Warm, withRanges: Boolean): Sensitivity {
        val active = warm.active.filter(::counts)
        val rows = base.rows.copy()
        for (row in 0 until solution.ownRows) {
            if (isSwitchedOff(row)) rows.setBounds(row, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
        }
        for (found in (active + warm.pooled.filter(::counts)).distinct()) rows.add(found.row)
        for (switch in held) rows.add(switch.row)
        val basis = warm.basis?.takeIf { active.size == warm.active.size }?.let {
            Basis(it.columns, it.ownRows.copyOf(base.rows.count()) + it.addedRows, ByteArray(0))
        }
        val lp = Problem(base.lower, base.upper, BooleanArray(base.columns()), signed(base.cost), 0.0, false, rows)
        val clock = SolveOptions().startClock()
        return withGlpk {
            SolverThread.call(clock, { Sensitivity.of(it, lp, solution.x, basis, clock, withRanges) }, null)
        }
            .orElseThrow {
                NoSolutionException("The LP of model '${model.name}' was not solved, so it has no analysis.")
            }
    }
}
