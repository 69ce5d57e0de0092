package kerf.internal.analysis

import kerf.Constraint
import kerf.Generator
import kerf.Requirement
import kerf.Requirement.Kind
import kerf.Solution
import kerf.Variable
import kerf.constraints
import kerf.engine.problem.Problem
import kerf.engine.problem.Row
import kerf.engine.problem.Rows
import kerf.internal.logic.Construct
import kerf.internal.logic.Premise
import kerf.internal.tables.relationOf
import kerf.variables
import java.util.BitSet

internal val COLUMN_KINDS = listOf(Kind.INTEGRALITY, Kind.MIN, Kind.MAX)

/**
 * Numbers all that a solved model demands: its rows, then lazy rows, then three demands for each column.
 * A logical construct goes by the number of its first row, which stands for all its rows and helper columns.
 */
internal class Demands(private val solution: Solution, private val lazyRows: List<Pair<Generator, Row>>) {
    private val model = solution.model
    private val constructs = model.logic.constructs.toList()

    /** The problem without its objective, and with the lazy rows written out. */
    val problem: Problem = with(solution.problem) {
        val all = rows.copy().apply { for ((_, row) in lazyRows) add(row) }
        val whole = if (solution.isRelaxed) BooleanArray(columns()) else integer
        Problem(
            lower,
            upper,
            whole,
            DoubleArray(columns()),
            0.0,
            false,
            all,
            if (solution.isRelaxed) emptyList() else switches,
        )
    }
    val rowCount = problem.rows.count()
    private val owners = HashMap<Int, Int>().apply {
        for (construct in constructs) for (part in parts(construct)) put(part, construct.rows.first())
    }

    /** Every demand that the user would know by name, in the order in which to try doing without. */
    val all: List<Int> = run {
        val definitions = constructs.filter { it.result != null }.map { it.rows.first() }.reversed()
        val rows = model.constraints.map { it.index } + (solution.ownRows until rowCount)
        val columns = model.variables.filter { it.construct == null }
        rows + definitions + COLUMN_KINDS.flatMap { kind -> columns.map { of(it.index, kind) } }.filter(::exists)
    }

    fun of(column: Int, kind: Kind): Int = rowCount + COLUMN_KINDS.size * column + COLUMN_KINDS.indexOf(kind)

    fun premise(demand: Int): Premise =
        (demand - rowCount).let { Premise(it / COLUMN_KINDS.size, COLUMN_KINDS[it % COLUMN_KINDS.size]) }

    /** The demand that stands for this one. */
    fun owner(demand: Int): Int = owners[demand] ?: demand

    fun isLogical(demand: Int): Boolean = demand in owners

    private fun exists(demand: Int): Boolean = with(premise(demand)) {
        when (kind) {
            Kind.MIN -> problem.lower[column].isFinite()
            Kind.MAX -> problem.upper[column].isFinite()
            else -> problem.integer[column]
        }
    }

    private fun parts(construct: Construct): List<Int> =
        construct.rows + construct.helpers.flatMap { column -> COLUMN_KINDS.map { of(column, it) } }

    /**
     * The chosen demands with their parts, and with the bounds without which their big Ms would mean something else.
     */
    fun inForce(chosen: BitSet): BitSet = (chosen.clone() as BitSet).apply {
        for (construct in constructs.asReversed()) {
            if (!get(construct.rows.first())) continue
            parts(construct).forEach(::set)
            construct.premises.forEach { (column, kind) -> set(owner(of(column, kind))) }
        }
    }

    fun rowsOf(inForce: BitSet): IntArray = inForce.get(0, rowCount).stream().toArray()

    /** The problem that has only these demands. Its rows are those of [rowsOf]. */
    fun restricted(inForce: BitSet, relaxed: Boolean): Problem {
        val size = problem.columns()
        return Problem(
            DoubleArray(size) { if (inForce[of(it, Kind.MIN)]) problem.lower[it] else Double.NEGATIVE_INFINITY },
            DoubleArray(size) { if (inForce[of(it, Kind.MAX)]) problem.upper[it] else Double.POSITIVE_INFINITY },
            BooleanArray(size) { !relaxed && problem.integer[it] && inForce[of(it, Kind.INTEGRALITY)] },
            problem.cost,
            0.0,
            false,
            Rows().apply { for (row in rowsOf(inForce)) add(problem.rows, row) },
            // A switch's binary is a part of its construct.
            problem.switches.filter { !relaxed && inForce[of(it.column, Kind.INTEGRALITY)] },
        )
    }

    fun requirements(chosen: BitSet): List<Requirement> = inForce(chosen).let { set ->
        all.filter(set::get).sorted().map { demand ->
            when {
                demand >= rowCount -> with(premise(demand)) { Requirement.of(Variable(model, column), kind) }

                demand >= solution.ownRows -> lazyRows[demand - solution.ownRows].let { (generator, row) ->
                    Requirement.of(generator, model.relationOf(row))
                }

                else -> model.rows.blocks.of(demand).construct?.result?.let { Requirement.of(it, Kind.DEFINITION) }
                    ?: Requirement.of(Constraint(model, demand))
            }
        }
    }
}

internal fun bitsOf(numbers: Iterable<Int>): BitSet = BitSet().apply { numbers.forEach(::set) }
