@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.internal.analysis.COLUMN_KINDS
import kerf.internal.analysis.ConflictSearch
import kerf.internal.refuse
import kerf.internal.text.abbreviated
import kerf.internal.text.domain
import kerf.internal.text.indented

/**
 * Why a model is infeasible: some of its demands that cannot all hold. It may have other conflicts too.
 *
 * @property members The demands. A logical one brings along the bounds from which it takes its big M.
 * @property isMinimal Whether the others can hold if any one is dropped. It is false if a limit ended the search first.
 */
public class Conflict internal constructor(public val members: List<Requirement>, public val isMinimal: Boolean) {
    /** The members that are constraints. */
    public val constraints: List<Constraint> get() = members.mapNotNull { it.constraint }

    /** The members as text, with the bounds and the integrality of a variable on one line. */
    public val lines: List<String> = members.partition { it.kind in COLUMN_KINDS }.let { (ofColumns, others) ->
        others.map { it.toString() } + ofColumns.groupBy({ it.variable }, { it.kind }).map { (variable, kinds) ->
            domain(
                checkNotNull(variable).name,
                if (Requirement.Kind.MIN in kinds) variable.min else Double.NEGATIVE_INFINITY,
                if (Requirement.Kind.MAX in kinds) variable.max else Double.POSITIVE_INFINITY,
                Requirement.Kind.INTEGRALITY in kinds,
            )
        }
    }

    /** A heading and the [lines], abbreviated if there are many. */
    override fun toString(): String {
        val caveat = if (isMinimal) "" else " (the search was cut short, so some may play no part)"
        return "These cannot all hold$caveat:" + indented(abbreviated(lines, "lines") { it })
    }
}

/**
 * Narrows an [Status.INFEASIBLE] model down to an irreducible set of constraints, lazy rows and bounds. The model must
 * be as it was solved. If the time limit or the cancellation of [options] ends the search, the set so far is returned.
 */
@JvmOverloads
public fun Solution.conflict(options: SolveOptions = SolveOptions.inherited()): Conflict {
    if (status != Status.INFEASIBLE) {
        refuse("Model '${model.name}' has no conflict to show: its status is $status. Check that first.")
    }
    if (edits != model.edits) refuse("Model '${model.name}' has changed since this solve. Solve it again first.")
    return ConflictSearch(this, options).run()
}
