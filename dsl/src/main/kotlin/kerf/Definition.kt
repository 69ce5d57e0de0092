@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kotlin.reflect.KProperty

/** Names the result of [abs], [max] or their like after the property, in `val makespan by max(ends)`. */
public operator fun Expression.provideDelegate(holder: Any?, property: KProperty<*>): Expression =
    if (this is Variable) provideDelegate(holder, property) else this

/** The expression itself. */
public operator fun Expression.getValue(holder: Any?, property: KProperty<*>): Expression = this
