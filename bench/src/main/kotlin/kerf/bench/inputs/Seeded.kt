package kerf.bench.inputs

import kerf.Model
import kerf.model
import kotlin.math.hypot
import kotlin.math.roundToInt
import kotlin.random.Random

private const val SIDE = 100.0

/** Turns ways to fill a model into functions from a seed to a model of that name. */
internal fun seeded(vararg fills: Pair<String, Model.(Random) -> Unit>): Map<String, (Long) -> Model> =
    fills.toMap().mapValues { (name, fill) -> { seed -> model(name) { fill(Random(seed)) } } }

/** Whole distances from each of some random places in a square to each of some others. */
internal fun distances(random: Random, from: Int, to: Int): List<List<Int>> {
    fun places(count: Int) = List(count) { random.nextDouble(SIDE) to random.nextDouble(SIDE) }
    val ends = places(to)
    return places(from).map { (x, y) -> ends.map { hypot(x - it.first, y - it.second).roundToInt() } }
}
