@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

// Java has no named arguments, so it needs these to give a name and leave out the defaults before it. Kotlin does
// not see them, or its errors would name them. A family of binaries keeps its name, because Java could not tell
// a further set from the null in the released `binary(model, keys, null)`.

/** Declares a non-negative real variable, with a name. */
@PublishedApi
@JvmName("continuous")
internal fun Model.continuousForJava(name: String): Variable = continuous(min = 0, name = name)

/** Declares a non-negative real variable for each key, with a name. */
@PublishedApi
@JvmName("continuous")
internal fun <K> Model.continuousForJava(keys: Iterable<K>, name: String): VariableFamily<K> =
    continuous(keys, min = 0, name = name)

/** Declares a non-negative real variable for each pair of keys, with a name. */
@PublishedApi
@JvmName("continuous")
internal fun <A, B> Model.continuousForJava(
    first: Iterable<A>,
    second: Iterable<B>,
    name: String,
): VariableFamily<Pair<A, B>> =
    continuous(first, second, min = 0, name = name)

/** Declares a non-negative real variable for each triple of keys, with a name. */
@PublishedApi
@JvmName("continuous")
internal fun <A, B, C> Model.continuousForJava(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    name: String,
): VariableFamily<Triple<A, B, C>> = continuous(first, second, third, min = 0, name = name)

/** Declares a non-negative real variable for each combination of four keys, with a name. */
@PublishedApi
@JvmName("continuous")
internal fun <A, B, C, D> Model.continuousForJava(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    fourth: Iterable<D>,
    name: String,
): VariableFamily<Quadruple<A, B, C, D>> = continuous(first, second, third, fourth, min = 0, name = name)

/** Declares a non-negative whole-numbered variable, with a name. */
@PublishedApi
@JvmName("integer")
internal fun Model.integerForJava(name: String): Variable = integer(min = 0, name = name)

/** Declares a non-negative whole-numbered variable for each key, with a name. */
@PublishedApi
@JvmName("integer")
internal fun <K> Model.integerForJava(
    keys: Iterable<K>,
    name: String,
): VariableFamily<K> = integer(keys, min = 0, name = name)

/** Declares a non-negative whole-numbered variable for each pair of keys, with a name. */
@PublishedApi
@JvmName("integer")
internal fun <A, B> Model.integerForJava(
    first: Iterable<A>,
    second: Iterable<B>,
    name: String,
): VariableFamily<Pair<A, B>> =
    integer(first, second, min = 0, name = name)

/** Declares a non-negative whole-numbered variable for each triple of keys, with a name. */
@PublishedApi
@JvmName("integer")
internal fun <A, B, C> Model.integerForJava(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    name: String,
): VariableFamily<Triple<A, B, C>> = integer(first, second, third, min = 0, name = name)

/** Declares a non-negative whole-numbered variable for each combination of four keys, with a name. */
@PublishedApi
@JvmName("integer")
internal fun <A, B, C, D> Model.integerForJava(
    first: Iterable<A>,
    second: Iterable<B>,
    third: Iterable<C>,
    fourth: Iterable<D>,
    name: String,
): VariableFamily<Quadruple<A, B, C, D>> = integer(first, second, third, fourth, min = 0, name = name)

/** Declares a variable that is 0 or 1, without a name. */
@PublishedApi
@JvmName("binary")
internal fun Model.binaryForJava(): Variable = binary(name = null)

/** Adds lazy constraints that see whole points only, with a name. */
@PublishedApi
@JvmName("lazyConstraints")
internal fun Model.lazyConstraintsForJava(name: String, generate: (Point) -> Iterable<Relation>): Generator =
    lazyConstraints(fractional = false, name = name, generate = generate)

/** Adds lazy constraints with a name. */
@PublishedApi
@JvmName("lazyConstraints")
internal fun Model.lazyConstraintsForJava(
    fractional: Boolean,
    name: String,
    generate: (Point) -> Iterable<Relation>,
): Generator = lazyConstraints(fractional, rounds = Int.MAX_VALUE, name = name, generate = generate)

/** Adds cuts with a name. */
@PublishedApi
@JvmName("cuts")
internal fun Model.cutsForJava(name: String, generate: (Point) -> Iterable<Relation>): Generator =
    cuts(rounds = CUT_ROUNDS, name = name, generate = generate)
