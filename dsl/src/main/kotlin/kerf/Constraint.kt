@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.internal.refuse
import kerf.internal.refuseForeign
import kerf.internal.tables.keysOf
import kotlin.reflect.KProperty

/** A relation that is part of a model. The handle stays valid as the model changes. */
public class Constraint internal constructor(internal val model: Model, internal val index: Int) {
    /** The name, such as `budget` or `degree[3]`. */
    public val name: String get() = model.rows.blocks.of(index).nameOf(index)

    /** What it says now. */
    public val relation: Relation get() = model.logic.constraintAt(index)?.relation ?: model.rows.relation(index)

    /**
     * The constant on the right of `le`, `ge` or `eq`. It can be changed between solves; for a range, use [setRange].
     */
    public var rightSide: Double
        get() = with(sided()) { if (min.isFinite()) min else max }
        set(value) = with(sided()) { setRange(if (min.isFinite()) value else min, if (max.isFinite()) value else max) }

    /** Replaces both limits on the left side. An infinite one is no limit. */
    public fun setRange(min: Number, max: Number): Unit = model.rows.setRange(index, min.toDouble(), max.toDouble())

    /** Adds [terms] to the left side, as when column generation brings a new variable. */
    public fun add(terms: Expression): Unit = model.rows.addTerms(index, terms)

    private fun sided(): Relation = relation.also {
        model.rows.checkLinear(index)
        if (it.min.isFinite() == it.max.isFinite() && it.min != it.max) {
            refuse("Constraint $this has no single right side. Read relation.min and relation.max, or use setRange().")
        }
    }

    /** Names the constraint after the property, in `val budget by constraint(...)`. */
    public operator fun provideDelegate(holder: Any?, property: KProperty<*>): Constraint = also {
        val block = model.rows.blocks.of(index)
        if (block.keys == null) model.rows.adopt(block, holder, property)
    }

    /** The constraint itself. */
    public operator fun getValue(holder: Any?, property: KProperty<*>): Constraint = this

    override fun equals(other: Any?): Boolean = other is Constraint && other.model === model && other.index == index

    override fun hashCode(): Int = index

    /** The name and the algebra. */
    override fun toString(): String = "$name: $relation"
}

/** Adds a constraint. */
@JvmOverloads
public fun Model.constraint(relation: Relation, name: String? = null): Constraint =
    Constraint(this, rows.add(null, name) { relation }.first)

/** Adds a constraint for each key. A key for which [relation] gives null is skipped, and is not in the family. */
@JvmOverloads
public fun <K> Model.constraints(
    keys: Iterable<K>,
    name: String? = null,
    relation: (K) -> Relation?,
): ConstraintFamily<K> {
    val index = keysOf(keys)
    val block = rows.add(index, name) { relation(index[it]) }

    @Suppress("UNCHECKED_CAST") // They are some or all of the given keys.
    val kept = block.keys as Keys<K>
    return ConstraintFamily(this, block, kept).also { block.family = it }
}

/** Adds a constraint for each pair of keys. */
@JvmOverloads
public fun <A, B> Model.constraints(
    first: Iterable<A>,
    second: Iterable<B>,
    name: String? = null,
    relation: (A, B) -> Relation?,
): ConstraintFamily<Pair<A, B>> = constraints(keysOf(first, second), name) { (a, b) -> relation(a, b) }

/** Adds a constraint for each triple of keys. */
@JvmOverloads
public fun <A, B, C> Model.constraints(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    name: String? = null,
    relation: (A, B, C) -> Relation?,
): ConstraintFamily<Triple<A, B, C>> = constraints(keysOf(first, second, third), name) { (a, b, c) ->
    relation(a, b, c)
}

/** Adds a constraint for each combination of four keys. */
@JvmOverloads
public fun <A, B, C, D> Model.constraints(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    fourth: Iterable<D>,
    name: String? = null,
    relation: (A, B, C, D) -> Relation?,
): ConstraintFamily<Quadruple<A, B, C, D>> = constraints(keysOf(first, second, third, fourth), name) {
    relation(it.first, it.second, it.third, it.fourth)
}

/** Takes a constraint out of the model. Earlier solutions keep their values. */
public fun Model.remove(constraint: Constraint) {
    if (constraint.model !== this) refuseForeign("Constraint ${constraint.name}", constraint.model, this)
    rows.remove(constraint.index)
}

/** Takes some constraints, such as a whole family, out of the model. */
public fun Model.remove(constraints: Iterable<Constraint>) {
    for (constraint in constraints) remove(constraint)
}
