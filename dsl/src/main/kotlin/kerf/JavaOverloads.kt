@file:JvmName("Kerf")
@file:JvmMultifileClass
// `vararg none` takes nothing. It has Java try that overload last, so that `binary(model, keys, null)` stays unambiguous.
@file:Suppress("UnusedParameter", "ForbiddenVoid")

package kerf

// Java has no named arguments, so it needs these to give a name and leave out the defaults before it.

/** Declares a non-negative real variable, with a name. */
public fun Model.continuous(name: String): Variable = continuous(min = 0, name = name)

/** Declares a non-negative real variable for each key, with a name. */
public fun <K> Model.continuous(keys: Iterable<K>, name: String): VariableFamily<K> =
    continuous(keys, min = 0, name = name)

/** Declares a non-negative real variable for each pair of keys, with a name. */
public fun <A, B> Model.continuous(first: Iterable<A>, second: Iterable<B>, name: String): VariableFamily<Pair<A, B>> =
    continuous(first, second, min = 0, name = name)

/** Declares a non-negative real variable for each triple of keys, with a name. */
public fun <A, B, C> Model.continuous(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    name: String,
): VariableFamily<Triple<A, B, C>> = continuous(first, second, third, min = 0, name = name)

/** Declares a non-negative real variable for each combination of four keys, with a name. */
public fun <A, B, C, D> Model.continuous(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    fourth: Iterable<D>,
    name: String,
): VariableFamily<Quadruple<A, B, C, D>> = continuous(first, second, third, fourth, min = 0, name = name)

/** Declares a non-negative whole-numbered variable, with a name. */
public fun Model.integer(name: String): Variable = integer(min = 0, name = name)

/** Declares a non-negative whole-numbered variable for each key, with a name. */
public fun <K> Model.integer(keys: Iterable<K>, name: String): VariableFamily<K> = integer(keys, min = 0, name = name)

/** Declares a non-negative whole-numbered variable for each pair of keys, with a name. */
public fun <A, B> Model.integer(first: Iterable<A>, second: Iterable<B>, name: String): VariableFamily<Pair<A, B>> =
    integer(first, second, min = 0, name = name)

/** Declares a non-negative whole-numbered variable for each triple of keys, with a name. */
public fun <A, B, C> Model.integer(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    name: String,
): VariableFamily<Triple<A, B, C>> = integer(first, second, third, min = 0, name = name)

/** Declares a non-negative whole-numbered variable for each combination of four keys, with a name. */
public fun <A, B, C, D> Model.integer(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    fourth: Iterable<D>,
    name: String,
): VariableFamily<Quadruple<A, B, C, D>> = integer(first, second, third, fourth, min = 0, name = name)

/** Declares a variable that is 0 or 1, without a name. */
public fun Model.binary(): Variable = binary(name = null)

/** Declares a variable that is 0 or 1 for each key, without a name. */
public fun <K> Model.binary(keys: Iterable<K>, vararg none: Void): VariableFamily<K> = binary(keys, name = null)

/** Declares a variable that is 0 or 1 for each pair of keys, without a name. */
public fun <A, B> Model.binary(first: Iterable<A>, second: Iterable<B>, vararg none: Void): VariableFamily<Pair<A, B>> =
    binary(first, second, name = null)

/** Declares a variable that is 0 or 1 for each triple of keys, without a name. */
public fun <A, B, C> Model.binary(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    vararg none: Void,
): VariableFamily<Triple<A, B, C>> = binary(first, second, third, name = null)

/** Declares a variable that is 0 or 1 for each combination of four keys, without a name. */
public fun <A, B, C, D> Model.binary(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    fourth: Iterable<D>,
    vararg none: Void,
): VariableFamily<Quadruple<A, B, C, D>> = binary(first, second, third, fourth, name = null)

/** Adds lazy constraints that see whole points only, with a name. */
public fun Model.lazyConstraints(name: String, generate: (Point) -> Iterable<Relation>): Generator =
    lazyConstraints(fractional = false, name = name, generate = generate)

/** Adds lazy constraints with a name. */
public fun Model.lazyConstraints(
    fractional: Boolean,
    name: String,
    generate: (Point) -> Iterable<Relation>,
): Generator = lazyConstraints(fractional, rounds = Int.MAX_VALUE, name = name, generate = generate)

/** Adds cuts with a name. */
public fun Model.cuts(name: String, generate: (Point) -> Iterable<Relation>): Generator =
    cuts(rounds = CUT_ROUNDS, name = name, generate = generate)
