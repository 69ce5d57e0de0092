@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.internal.bridge.UNTIL_STALLED
import kerf.internal.refuse
import kerf.internal.refuseForeign
import kerf.internal.tables.isNotebookCell
import kotlin.reflect.KProperty

/** A function from a point to constraints, which stands for a family too large to write down. */
public class Generator internal constructor(
    internal val model: Model,
    private var givenName: String?,
    /** Whether its rows are part of the model, as with [lazyConstraints], or only tighten it, as with [cuts]. */
    public val isRequired: Boolean,
    internal val rounds: Int,
    internal val rootRounds: Int,
    internal val generate: (Point) -> Iterable<Relation>,
) {
    private val number = model.guidance.generators.size + 1
    private var isFromCell = false

    /** The name given to it, or the name of the property that it is delegated to. */
    public val name: String get() = givenName ?: "_g$number"

    /** Whether it is shown fractional points. */
    public val isFractional: Boolean get() = rounds != 0 || rootRounds != 0

    /** Names the generator after the property. Running a notebook cell again replaces the one that it made before. */
    public operator fun provideDelegate(holder: Any?, property: KProperty<*>): Generator = also {
        if (givenName == null) {
            givenName = property.name
            if (isNotebookCell(holder)) {
                model.generators.filter { it.isFromCell && it.name == name }.forEach(model::remove)
                isFromCell = true
            }
        }
    }

    /** The generator itself. */
    public operator fun getValue(holder: Any?, property: KProperty<*>): Generator = this

    /** The [name]. */
    override fun toString(): String = name
}

/**
 * Adds constraints that are generated when a point breaks them. No point becomes a solution until [generate] returns
 * nothing that it violates. Rows that the point satisfies are dropped, and the rest are pooled for other subtrees and
 * for later solves, so the generator must always stand for the same set of rows.
 *
 * @param fractional Whether it also sees fractional points. Otherwise every integer variable is exactly whole.
 * @param rounds The most calls at fractional points of one node; by default, as many as move the bound. Calls at whole
 *   points are never limited.
 * @param rootRounds The same for the root.
 */
@JvmOverloads
public fun Model.lazyConstraints(
    fractional: Boolean = false,
    rounds: Int = UNTIL_STALLED,
    rootRounds: Int = UNTIL_STALLED,
    name: String? = null,
    generate: (Point) -> Iterable<Relation>,
): Generator = add(
    Generator(this, name, true, if (fractional) rounds else 0, if (fractional) rootRounds else 0, generate),
)

internal const val CUT_ROUNDS = 5

/**
 * Adds cuts: rows that every solution satisfies anyway, and that only tighten the relaxation.
 * [generate] sees fractional points only, and may miss as many cuts as it likes.
 *
 * @param rounds It is called in the first so many rounds of a node.
 * @param rootRounds The same for the root.
 */
@JvmOverloads
public fun Model.cuts(
    rounds: Int = CUT_ROUNDS,
    rootRounds: Int = 200,
    name: String? = null,
    generate: (Point) -> Iterable<Relation>,
): Generator = add(Generator(this, name, false, rounds, rootRounds, generate))

/** Every generator, in the order of declaration, which is the order in which they are called. */
public val Model.generators: List<Generator> get() = guidance.generators.toList()

/** Takes a generator out of the model, with all the rows that it has found. */
public fun Model.remove(generator: Generator) {
    checkEditable("remove a generator")
    if (generator.model !== this) refuseForeign("Generator $generator", generator.model, this)
    guidance.generators -= generator
    memory.loosen()
}

private fun Model.add(generator: Generator): Generator {
    checkEditable("add a generator")
    val fewest = listOf(generator.rounds, generator.rootRounds).minOf { if (it == UNTIL_STALLED) 0 else it }
    if (fewest < 0) refuse("A generator cannot have $fewest rounds. Use 0 or more.")
    guidance.generators += generator
    return generator
}
