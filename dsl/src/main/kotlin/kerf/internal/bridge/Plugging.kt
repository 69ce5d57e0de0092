package kerf.internal.bridge

import kerf.Generator
import kerf.Model
import kerf.NoSolutionException
import kerf.Point
import kerf.Variable
import kerf.engine.plugins.Guess
import kerf.engine.plugins.Node
import kerf.engine.plugins.Plugins
import kerf.engine.plugins.Separator
import kerf.engine.problem.Row
import kerf.internal.logic.Pressure
import kerf.internal.tables.checkUsableIn
import kerf.internal.tables.toRow
import java.util.function.ToIntFunction

/** The round limit of a generator that was given none. */
internal const val UNTIL_STALLED = Int.MIN_VALUE

/**
 * Calls a user's function on a node. A solve nested in it ends with the outer one, and its lack of values is no fault.
 */
private inline fun <T> Model.showing(node: Node, use: (Point) -> T): T? {
    val point = Point(this, node)
    return try {
        use(point)
    } catch (cutShort: NoSolutionException) {
        if (node.isStopping) null else throw cutShort
    } finally {
        point.thread = null
    }
}

/**
 * A generator as the engine sees it.
 *
 * @param mayRestart Whether a row that presses a loose extremum the wrong way ends the solve, for [restartingTied].
 */
internal class GeneratorSeparator(
    private val generator: Generator,
    private val mayRestart: Boolean = true,
) : Separator {
    private val model = generator.model
    private val subject = { "A row of generator $generator" }

    override fun isRequired(): Boolean = generator.isRequired

    override fun rounds(depth: Int): Int = if (tailsOff(depth)) Int.MAX_VALUE else limit(depth)

    override fun tailsOff(depth: Int): Boolean = limit(depth) == UNTIL_STALLED

    private fun limit(depth: Int) = if (depth == 0) generator.rootRounds else generator.rounds

    override fun separate(node: Node): List<Separator.Cut> = model.showing(node) { point ->
        generator.generate(point).map { Separator.Cut(watched(it.toRow(model, subject)), it.isLocal) }
    }.orEmpty()

    /** A cut may press either way, since no solution needs it. */
    private fun watched(row: Row): Row {
        val pressure = if (mayRestart && generator.isRequired) model.loose.pressedBy(row, subject) else emptyMap()
        return if (pressure.isEmpty()) row else throw PressedByGenerator(pressure)
    }
}

internal class PressedByGenerator(val pressure: Pressure) : RuntimeException(null, null, false, false)

/**
 * Does [solve] again if a lazy row shows that a loose extremum needs its binaries. More such rows are likely, so all
 * that can be tied are, and once again is enough.
 */
internal inline fun <T> Model.restartingTied(solve: () -> T): T {
    while (true) {
        try {
            return solve()
        } catch (pressed: PressedByGenerator) {
            loose.tie(pressed.pressure)
            loose.tieWherePossible()
        }
    }
}

/** The model's generators, heuristics, starts and branching rule as the engine sees them. */
internal fun Model.plugins(generators: List<Generator>, starts: List<Guess>): Plugins = Plugins(
    generators.map(::GeneratorSeparator),
    guidance.heuristics.map { (source, propose) ->
        Plugins.Heuristic { node -> showing(node, propose)?.let { guess(source, it) } }
    },
    starts,
    guidance.brancher?.let { choose ->
        ToIntFunction { node -> showing(node, choose)?.also { it.checkUsableIn(this) }?.index ?: -1 }
    },
)

internal fun Model.guess(source: String, values: Map<Variable, Number>): Guess {
    val columns = IntArray(values.size)
    val numbers = DoubleArray(values.size)
    var count = 0
    for ((variable, value) in values) {
        variable.checkUsableIn(this)
        columns[count] = variable.index
        numbers[count++] = value.toDouble()
    }
    return Guess(source, columns, numbers)
}
