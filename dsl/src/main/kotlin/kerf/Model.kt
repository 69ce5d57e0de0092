@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.engine.problem.Problem
import kerf.internal.bridge.SolveMemory
import kerf.internal.bridge.runSolve
import kerf.internal.listView
import kerf.internal.logic.LogicTable
import kerf.internal.logic.LooseExtrema
import kerf.internal.refuse
import kerf.internal.tables.ColumnTable
import kerf.internal.tables.Goal
import kerf.internal.tables.Guidance
import kerf.internal.tables.RowTable
import kerf.internal.text.algebra
import java.util.concurrent.atomic.AtomicInteger

/**
 * Variables, constraints, generators and an objective. Subclass it, fill it in a [model] block, or add to it step by
 * step. The declarations ([binary], [constraint], [minimize] and the rest) are extensions, which leaves a subclass free
 * in its names.
 *
 * A model holds no native memory and needs no closing. Build it on one thread at a time.
 *
 * @param name What messages and printouts call it; by default, the name of its class.
 */
public open class Model @JvmOverloads constructor(name: String? = null) {
    /** What messages and printouts call the model. */
    public val name: String =
        name ?: if (javaClass == Model::class.java) "model" else javaClass.simpleName.ifEmpty { "model" }

    internal val columns = ColumnTable(this)
    internal val rows = RowTable(this)
    internal val logic = LogicTable(this)
    internal val loose = LooseExtrema(this)
    internal val guidance = Guidance()
    internal val memory = SolveMemory()
    internal var goal = Goal(Sense.MINIMIZE, constantExpression(0.0))
    internal val solvesRunning = AtomicInteger()

    /** Counts changes, so that a solution can tell whether it still describes the model. */
    internal var edits = 0L
        private set

    /** Solves the model to proved optimality, unless [SolveOptions.defaults] has been given limits. */
    public fun solve(): Solution = solve(SolveOptions.inherited())

    /** Solves the model, starting from what the last solve learnt. Interrupting the calling thread stops it. */
    public fun solve(options: SolveOptions): Solution = runSolve(options, relaxed = false, guidance.generators.toList())

    /** The model as algebra, abbreviated if it is large. */
    override fun toString(): String = algebra(this)

    internal fun checkEditable(action: String) {
        if (solvesRunning.get() > 0) {
            refuse(
                "Model '$name' is being solved, so nothing can $action now. " +
                    "A generator must return its constraints; make any other change before or after solve().",
            )
        }
        edits++
    }

    /** The model as arrays, unaffected by later changes. */
    @Synchronized
    internal fun compile(): Problem {
        val size = columns.size
        return Problem(
            columns.lower.copyOf(size),
            columns.upper.copyOf(size),
            columns.integer.copyOf(size),
            goal.costs(size),
            goal.terms.constant,
            goal.sense == Sense.MAXIMIZE,
            rows.snapshot(),
            logic.switches(),
        )
    }
}

/** Makes a model and fills it in. */
public fun model(name: String? = null, build: Model.() -> Unit): Model = Model(name).apply(build)

/** Every variable, in the order of declaration, with the helpers that logic has added. */
public val Model.variables: List<Variable> get() = listView(columns.size) { Variable(this, it) }

/** Every constraint that has not been removed, in the order of declaration. */
public val Model.constraints: List<Constraint>
    get() = buildList {
        for (block in rows.blocks.all.filter { it.construct == null }) {
            for (index in block.first until block.first + block.size) {
                if (!rows.isRemoved(index)) add(Constraint(this@constraints, index))
            }
        }
    }

/** Every family of variables, in the order of declaration. */
public val Model.variableFamilies: List<VariableFamily<*>>
    get() = columns.blocks.all.mapNotNull { it.family as VariableFamily<*>? }

/** Every family of constraints of which any member remains, in the order of declaration. */
public val Model.constraintFamilies: List<ConstraintFamily<*>>
    get() = rows.blocks.all.mapNotNull { it.family as ConstraintFamily<*>? }
        .filter { family -> family.values.any { !rows.isRemoved(it.index) } }

/** The family that this variable is a member of, if any. */
public val Variable.family: VariableFamily<*>? get() = model.columns.blocks.of(index).family as VariableFamily<*>?

/** The family that this constraint is a member of, if any. */
public val Constraint.family: ConstraintFamily<*>? get() = model.rows.blocks.of(index).family as ConstraintFamily<*>?
