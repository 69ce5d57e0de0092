package kerf

import kerf.engine.plugins.Node
import kerf.internal.refuse
import kerf.internal.tables.checkUsableIn

/**
 * What a generator, a heuristic or a branching rule is shown: values of the variables, and where the search stands.
 * The values can be kept; the rest can be read only during the call, on the calling thread.
 */
public class Point internal constructor(model: Model, private val node: Node) : Assignment(model) {
    internal var thread: Thread? = Thread.currentThread()

    override val x: DoubleArray = model.loose.settled(node.values())

    /** Whether every integer variable is exactly whole. */
    public val isInteger: Boolean get() = node.isInteger

    /** The number of branchings above this node; 0 at the root, and when a start or a proposal is being checked. */
    public val depth: Int get() = node.depth()

    /** How many fractional points of this node the generators have been shown before. */
    public val round: Int get() = node.round()

    /** The objective's value here. At a node, no solution below it is better. */
    public val objective: Double get() = node.objective()

    /** The best solution so far, if there is one. */
    public val incumbent: Assignment? get() = live().incumbent()?.let { Incumbent(model, model.loose.settled(it)) }

    /**
     * The objective value that a solution has to beat: the incumbent's, moved by the gap that was asked for, or
     * infinitely bad while there is none. A [Relation.local] row may cut off any solution that does not beat it.
     */
    public val cutoff: Double get() = live().cutoff()

    /** Whether time is up or the solve was cancelled. A slow generator should then return: its rows are ignored. */
    public val isStopping: Boolean get() = node.isStopping

    /** The lower bound of [variable] at this node. */
    public fun min(variable: Variable): Double = live().lower(column(variable))

    /** The upper bound of [variable] at this node. */
    public fun max(variable: Variable): Double = live().upper(column(variable))

    private fun column(variable: Variable): Int {
        variable.checkUsableIn(model)
        return known(variable.index)
    }

    private fun live(): Node {
        if (thread !== Thread.currentThread()) {
            refuse(
                "A point knows its node only during the call that received it, on that thread. " +
                    "Copy what you need there.",
            )
        }
        return node
    }
}
