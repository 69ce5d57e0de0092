package kerf.graph

import io.kotest.common.ExperimentalKotest
import io.kotest.property.Arb
import io.kotest.property.PropTestConfig
import io.kotest.property.arbitrary.arbitrary
import io.kotest.property.checkAll
import kotlin.random.Random

internal class Road(val start: Char, val end: Char, val value: Double) {
    fun crosses(set: Collection<Char>) = (start in set) != (end in set)

    fun enters(set: Collection<Char>) = start !in set && end in set

    override fun toString() = "$start$end=$value"
}

/** A graph small enough to try every set of its vertices. */
internal data class SmallNetwork(val towns: List<Char>, val roads: List<Road>) {
    val network = Network(towns, roads) { it.start to it.end }
    val subsets = (1 until (1 shl towns.size)).map { bits -> towns.filterIndexed { i, _ -> bits shr i and 1 == 1 } }

    fun crossing(set: Collection<Char>) = roads.filter { it.crosses(set) }.sumOf { it.value }

    fun entering(set: Collection<Char>) = roads.filter { it.enters(set) }.sumOf { it.value }
}

/** Values are multiples of 1/12, so that a violation is never in doubt and ties are common. */
private const val STEPS = 12

/** Loops, parallel edges and values of any size up to 1. */
internal val anyNetworks: Arb<SmallNetwork> = arbitrary { source ->
    val random = source.random
    val towns = ('a'..'i').take(random.nextInt(1, 10)).shuffled(random)
    val roads = List(random.nextInt(5 * towns.size)) {
        Road(towns.random(random), towns.random(random), random.nextInt(STEPS + 1).toDouble() / STEPS)
    }
    SmallNetwork(towns, roads)
}

/** Points as an LP returns them, with the given degree at each vertex: means of cycles at 1/2 and edges at 1. */
internal fun regularNetworks(degree: Int): Arb<SmallNetwork> = arbitrary { source ->
    val random = source.random
    val towns = ('a'..'j').take(2 * random.nextInt(3, 6))
    val parts = random.nextInt(1, 4)
    val halves = List(parts) {
        val cycles = cycleCover(towns, random)
        val matchings = generateSequence { towns.shuffled(random).chunked(2) { it.toSet() } }
        when {
            degree == 1 -> cycles
            random.nextBoolean() -> cycles + cycles
            else -> cycles + matchings.first { matching -> matching.none { it in cycles } }.flatMap { listOf(it, it) }
        }
    }
    val counts = halves.flatten().groupingBy { it }.eachCount()
    SmallNetwork(towns, counts.map { (ends, count) -> Road(ends.min(), ends.max(), count / (2.0 * parts)) })
}

private fun cycleCover(towns: List<Char>, random: Random): List<Set<Char>> {
    val order = towns.shuffled(random)
    val cycles = listOf(order.take(3), order.drop(3))
    return cycles.flatMap { cycle -> cycle.indices.map { setOf(cycle[it], cycle[(it + 1) % cycle.size]) } }
}

/** Checks a property that tells whether the case had a violation, and that both outcomes were common. */
@OptIn(ExperimentalKotest::class)
internal suspend fun Arb<SmallNetwork>.checkBothWays(cases: Int = 400, isViolated: SmallNetwork.() -> Boolean) {
    var violated = 0
    checkAll(cases, PropTestConfig(seed = 1), this) { if (it.isViolated()) violated++ }
    check(violated in cases / 40..cases - cases / 40) { "$violated of $cases cases had a violation" }
}
