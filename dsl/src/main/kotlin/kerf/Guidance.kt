@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.engine.glpk.Basis
import kerf.internal.bridge.guess
import kerf.internal.refuseForeign
import kerf.internal.tables.START
import kerf.internal.tables.checkUsableIn

/** How the search chooses the variable to branch on. */
public enum class Branching {
    /** By how much each variable has moved the bound so far, with trial steps for a new one. The default. */
    PSEUDOCOST,

    /** By the penalties of Driebeck and Tomlin: one dual step for each candidate. */
    PENALTY,

    /** The variable furthest from a whole number. */
    MOST_FRACTIONAL,

    /** The fractional variable that was declared first. */
    FIRST_FRACTIONAL,
}

/** Which open node the search takes when a dive ends. */
public enum class NodeOrder {
    /** The one with the best bound, which gives the smallest tree. The default. */
    BEST_BOUND,

    /** The one that promises the best solution. */
    BEST_ESTIMATE,

    /** The newest, which takes the least memory. */
    DEPTH_FIRST,
}

/**
 * Gives the search a solution to begin with, in place of any earlier start. Variables left out are taken as zero or, if
 * that does not do, solved for. A start that is not feasible is ignored, and [Solution.refusals] says why.
 */
public fun Model.startFrom(values: Map<Variable, Number>) {
    checkEditable("set the start")
    guidance.start = guess(START, values)
}

/**
 * Gives the next solve's first LP a basis to begin with, in place of the last solve's. These [variables] and the
 * slacks of these [constraints] are basic, which makes one for each constraint, and the rest are at a bound, the lower
 * if there is one. That solve does not presolve first, which would spoil the basis. If it is none, only time is lost.
 */
@JvmOverloads
public fun Model.startFromBasis(variables: Iterable<Variable>, constraints: Iterable<Constraint> = emptyList()) {
    checkEditable("set the start")
    val ofColumns = ByteArray(columns.size) { Basis.AT_LOWER }
    val ofRows = ByteArray(rows.size) { Basis.AT_LOWER }
    for (variable in variables) {
        variable.checkUsableIn(this)
        ofColumns[variable.index] = Basis.BASIC
    }
    for (constraint in constraints) {
        if (constraint.model !== this) refuseForeign("Constraint ${constraint.name}", constraint.model, this)
        ofRows[constraint.index] = Basis.BASIC
    }
    memory.startFrom(Basis(ofColumns, ofRows, ByteArray(0)))
}

/**
 * Adds a heuristic, which is shown each node's last point before the node branches, and may propose a solution.
 * A proposal is completed and verified as a start is.
 */
@JvmOverloads
public fun Model.heuristic(name: String? = null, propose: (Point) -> Map<Variable, Number>?) {
    checkEditable("add a heuristic")
    guidance.heuristics += "A proposal of heuristic ${name ?: (guidance.heuristics.size + 1)}" to propose
}

/**
 * Lets [choose] pick the variable to branch on: an integer that is fractional, or a binary that the node has not fixed.
 * If it gives any other or null, [branching] decides.
 */
public fun Model.branchOn(choose: (Point) -> Variable?) {
    checkEditable("change the branching")
    guidance.brancher = choose
}

/** How the search chooses the variable to branch on. */
public var Model.branching: Branching
    get() = guidance.branching
    set(value) {
        checkEditable("change the branching")
        guidance.branching = value
    }

/** Which open node the search takes next. */
public var Model.nodeOrder: NodeOrder
    get() = guidance.nodeOrder
    set(value) {
        checkEditable("change the node order")
        guidance.nodeOrder = value
    }
