@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.internal.refuse
import kerf.internal.refuseForeign
import kerf.internal.tables.KeyedValues
import kerf.internal.tables.checkUsableIn
import kotlin.math.abs

/**
 * A value for each variable of a model: a [Solution], or a [Point] of the search. It never changes.
 *
 * @property model The model that the values are for, which may have changed since.
 */
public sealed class Assignment(public val model: Model) {
    internal abstract val x: DoubleArray

    /** The value of a variable or an expression. */
    public operator fun get(expression: Expression): Double {
        expression.checkUsableIn(model)
        if (expression is Variable) return x[known(expression.index)]
        val flat = expression.flatten()
        for (column in flat.columns) known(column)
        return flat.valueAt(x)
    }

    /** The value of each variable of a family, by key and in the keys' order. */
    public operator fun <K> get(family: VariableFamily<K>): Map<K, Double> = KeyedValues(family.index, toArray(family))

    /** The keys whose variables are not zero, such as the edges taken or the warehouses opened. */
    public fun <K> chosen(family: VariableFamily<K>): List<K> {
        val values = toArray(family)
        return values.indices.filter { abs(values[it]) > NEGLIGIBLE }.map(family.keys::get)
    }

    /** The values of a family in the order of its keys, as a new array. This is the quick way to feed a kernel. */
    public fun toArray(family: VariableFamily<*>): DoubleArray {
        if (family.model !== model) refuseForeign("Family ${family.name}", family.model, model)
        val all = x
        if (family.size > 0) known(family.column(family.size - 1))
        return DoubleArray(family.size) { all[family.column(it)] }
    }

    /** The value of every variable, in the form that [startFrom] takes. */
    public fun toMap(): Map<Variable, Double> =
        (0 until minOf(x.size, model.columns.size)).associate { Variable(model, it) to x[it] }

    internal fun known(column: Int): Int {
        if (column >= x.size) refuse("Variable ${Variable(model, column)} was added after this solve. Solve again.")
        return column
    }
}

internal const val NEGLIGIBLE = 1e-9

/** The best solution so far, as a [Point] shows it. */
internal class Incumbent(model: Model, override val x: DoubleArray) : Assignment(model)

/** The value for a pair of keys, as in `solution[ship][plant, market]`. */
public operator fun <A, B, V> Map<Pair<A, B>, V>.get(first: A, second: B): V = getValue(Pair(first, second))

/** The value for a triple of keys. */
public operator fun <A, B, C, V> Map<Triple<A, B, C>, V>.get(first: A, second: B, third: C): V =
    getValue(Triple(first, second, third))

/** The value for four keys. */
public operator fun <A, B, C, D, V> Map<Quadruple<A, B, C, D>, V>.get(first: A, second: B, third: C, fourth: D): V =
    getValue(Quadruple(first, second, third, fourth))
