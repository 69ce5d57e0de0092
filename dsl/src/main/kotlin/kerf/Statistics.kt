package kerf

import kerf.internal.text.number

/**
 * The work that a solve did.
 *
 * @property seconds The wall-clock time.
 * @property nodes The nodes solved, the root included.
 * @property iterations The simplex iterations.
 * @property generators The work of each generator.
 * @property parts The work of each part of the search, such as presolve, a family of cuts or a heuristic.
 * @property solutions The moments at which a better solution was found, each with its [Progress.finder].
 */
public class Statistics internal constructor(
    public val seconds: Double,
    public val nodes: Long,
    public val iterations: Long,
    public val generators: List<GeneratorStatistics>,
    public val parts: List<PartStatistics> = emptyList(),
    public val solutions: List<Progress> = emptyList(),
) {
    /** The distinct global rows that all generators have given. */
    public val lazyRows: Int get() = generators.sumOf { it.rows }

    /** The work of this solve and another together, as for a method that solves several models. */
    public operator fun plus(other: Statistics): Statistics = Statistics(
        seconds + other.seconds,
        nodes + other.nodes,
        iterations + other.iterations,
        (generators + other.generators).groupBy { it.name }.map { (name, parts) ->
            GeneratorStatistics(name, parts.sumOf { it.calls }, parts.sumOf { it.rows }, parts.sumOf { it.seconds })
        },
        (parts + other.parts).groupBy { it.name }.map { (name, same) ->
            PartStatistics(name, same.sumOf { it.calls }, same.sumOf { it.solutions }, same.sumOf { it.seconds })
        },
        solutions + other.solutions,
    )

    /** The figures on one line. */
    override fun toString(): String =
        "${number(seconds, 2)} s, $nodes nodes, $iterations iterations, $lazyRows lazy rows"

    /** Constants. */
    public companion object {
        /** No work at all, as when an input is settled without a solve. */
        @JvmField
        public val NONE: Statistics = Statistics(0.0, 0, 0, emptyList())
    }
}

/**
 * The work of one generator.
 *
 * @property name The generator's name.
 * @property calls How often it was called.
 * @property rows Its distinct violated global rows, with those inherited from the last solve.
 * @property seconds The time spent in it.
 */
public class GeneratorStatistics internal constructor(
    public val name: String,
    public val calls: Long,
    public val rows: Int,
    public val seconds: Double,
) {
    /** The figures on one line. */
    override fun toString(): String = "$name: $calls calls, $rows rows, ${number(seconds, 2)} s"
}

/**
 * The work of one part of the search.
 *
 * @property name The part's name. Names may change from one release to the next.
 * @property calls How often it ran.
 * @property solutions The better solutions that it found.
 * @property seconds The time spent in it, with that of the generators that it asked.
 */
public class PartStatistics internal constructor(
    public val name: String,
    public val calls: Long,
    public val solutions: Int,
    public val seconds: Double,
) {
    /** The figures on one line. */
    override fun toString(): String = "$name: $calls calls, $solutions solutions, ${number(seconds, 2)} s"
}
