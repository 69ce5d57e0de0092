@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.engine.benders.Split
import kerf.internal.tables.checkUsableIn

/** Whether a solve splits the model into a master and blocks that are LPs. It changes nothing but the speed. */
public enum class Benders {
    /** Where that is likely to pay, and for as long as it does. The default. */
    AUTO,

    /** Wherever it can be done. If it cannot, [Solution.decomposition] says why. */
    ON,

    /** Never. */
    OFF,
}

/**
 * Names the variables of Benders' master, in place of any named before; the integer ones always belong to it. A solve
 * under [Benders.AUTO] then decomposes the model whatever its shape. With no variables, Kerf chooses again.
 */
public fun Model.decomposeOn(variables: Iterable<Variable>) {
    checkEditable("name the master's variables")
    guidance.master = variables.map { it.also { variable -> variable.checkUsableIn(this) }.index }.toIntArray()
}

/** How a solve split its model. The counts are zero if it could not. */
public class Decomposition internal constructor(private val split: Split) {
    /** How many of the model's variables the master has. */
    public val masterVariables: Int get() = split.masterColumns

    /** Into how many independent LPs the other variables fall. */
    public val blocks: Int get() = split.blocks

    /** How many variables of the master stand for the blocks' costs. Many blocks share one. */
    public val costVariables: Int get() = split.costColumns

    /** At how many points of the master the blocks were solved. */
    public val passes: Long get() = split.passes

    /** How many cuts bounded a cost. */
    public val optimalityCuts: Long get() = split.optimalityCuts

    /** How many cuts ruled out a point at which a block had no solution. */
    public val feasibilityCuts: Long get() = split.feasibilityCuts

    /** Why the model was solved whole after all; null if it was not. */
    public val fallback: String? get() = split.retreat?.words()

    /** The split in a few words. */
    override fun toString(): String {
        if (blocks == 0) return "no Benders, as $fallback"
        val parts = "Benders with ${counted(masterVariables, "master variable")} and ${counted(blocks, "block")}"
        return parts + fallback?.let { ", given up as $it" }.orEmpty()
    }

    private fun counted(count: Int, noun: String) = if (count == 1) "1 $noun" else "$count ${noun}s"
}
