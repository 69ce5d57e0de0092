@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.internal.analysis.ConflictSearch
import kerf.internal.refuse
import kerf.internal.text.ConflictText

/**
 * Why a model is infeasible: some of its demands that cannot all hold. It may have other conflicts too.
 *
 * @property members The demands. A logical one brings along the bounds from which it takes its big M.
 * @property isMinimal Whether the others can hold if any one is dropped. It is false if a limit ended the search first.
 */
public class Conflict internal constructor(public val members: List<Requirement>, public val isMinimal: Boolean) {
    /** The members that are constraints. */
    public val constraints: List<Constraint> get() = members.mapNotNull { it.constraint }

    private val text = ConflictText(members)

    /** The members as text, with the bounds and the integrality of a variable on one line. */
    public val lines: List<String> get() = text.lines

    /**
     * How many members each family has, under a name such as `cover` or `bounds of work`. A generator counts as a
     * family, and all that belongs to none as `others`.
     */
    public val counts: Map<String, Int> get() = text.counts

    /** The [counts], where a family has several members, and the [lines]: of many, the first of each family. */
    override fun toString(): String = text.whole(isMinimal)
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
