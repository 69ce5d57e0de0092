package kerf

import kerf.internal.logic.Construct
import kotlin.reflect.KProperty

/** An unknown of a model. Two variables are equal only if they are the same unknown, whatever their names. */
public class Variable internal constructor(internal val model: Model, internal val index: Int) : Expression() {
    /** The name, such as `x` or `ship[Oslo,Rome]`. */
    public val name: String get() = model.columns.blocks.of(index).nameOf(index)

    /** Whether it must be a whole number. */
    public val isInteger: Boolean get() = model.columns.integer[index]

    /** Whether logic such as [abs] or [sos1] added it, and it has been given no name. */
    public val isHelper: Boolean get() = model.columns.blocks.of(index).run { construct != null && givenName == null }

    /** The formula that it stands for, if it is the result of [abs], [max] or their like. */
    public val definition: String? get() = construct?.takeIf { it.result == this }?.formula?.invoke()

    internal val construct: Construct? get() = model.columns.blocks.of(index).construct

    /** The lower bound, or minus infinity. It can be changed between solves. */
    public var min: Double
        get() = model.columns.lower[index]
        set(value) = model.columns.setBounds(index, value, max)

    /** The upper bound, or infinity. It can be changed between solves. */
    public var max: Double
        get() = model.columns.upper[index]
        set(value) = model.columns.setBounds(index, min, value)

    /** Sets both bounds to [value]. */
    public fun fix(value: Number): Unit = model.columns.setBounds(index, value.toDouble(), value.toDouble())

    /** Zero. */
    override val constant: Double get() = 0.0
    override val owner: Model get() = model
    override val weight: Int get() = 1
    override val flatSize: Int get() = 1

    /** Names the variable after the property, in `val x by continuous()`. */
    public operator fun provideDelegate(holder: Any?, property: KProperty<*>): Variable = also {
        val block = model.columns.blocks.of(index)
        if (block.keys == null) model.columns.adopt(block, holder, property)
    }

    /** The variable itself. */
    public operator fun getValue(holder: Any?, property: KProperty<*>): Variable = this

    override fun equals(other: Any?): Boolean = other is Variable && other.model === model && other.index == index

    override fun hashCode(): Int = index

    /** The [name]. */
    override fun toString(): String = name
}
