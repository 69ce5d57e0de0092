package kerf.graph

import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeIn
import io.kotest.matchers.collections.shouldContainAll
import io.kotest.matchers.collections.shouldContainExactlyInAnyOrder
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeLessThan
import io.kotest.matchers.shouldBe
import kotlin.random.Random

private const val CLEARLY = 1e-3

/** Holds cuts to the sets that brute force finds violated, and tells whether there are any. */
private fun SmallNetwork.agree(
    cuts: List<Cut<Char, Road>>,
    violated: List<List<Char>>,
    directed: Boolean = false,
): Boolean {
    val sets = violated.mapTo(HashSet()) { it.sorted() }
    cuts.isEmpty() shouldBe sets.isEmpty()
    cuts.distinctBy { it.vertices.toSet() }.size shouldBe cuts.size
    for (cut in cuts) {
        val set = cut.vertices
        set.sorted() shouldBeIn sets
        cut.edges shouldContainExactlyInAnyOrder roads.filter { if (directed) it.enters(set) else it.crosses(set) }
        cut.inside shouldContainExactlyInAnyOrder roads.filter { it.start in set && it.end in set }
        cut.value shouldBe (cut.edges.sumOf { it.value } plusOrMinus 1e-9)
    }
    return sets.isNotEmpty()
}

/** The least left side of the blossom inequality over all odd sets of teeth, by a recurrence on their parity. */
private fun SmallNetwork.cheapestTeeth(handle: List<Char>): Double =
    roads.filter { it.crosses(handle) }.fold(0.0 to Double.POSITIVE_INFINITY) { (even, odd), road ->
        minOf(even + road.value, odd + 1 - road.value) to minOf(odd + road.value, even + 1 - road.value)
    }.second

class SeparatorSpec : FunSpec({
    for ((points, networks) in listOf("any point" to anyNetworks, "degree 1" to regularNetworks(1))) {
        test("odd cuts agree with brute force and include a lightest one, at $points") {
            networks.checkBothWays {
                val violated = subsets.filter { it.size % 2 == 1 && crossing(it) < 1 - CLEARLY }
                val cuts = network.oddCuts { it.value }
                if (cuts.isNotEmpty()) cuts.minOf { it.value } shouldBe (violated.minOf(::crossing) plusOrMinus 1e-9)
                agree(cuts, violated)
            }
        }
    }

    test("without the exact search, odd cuts are found just when nothing leaves an odd set") {
        anyNetworks.checkBothWays {
            agree(
                network.oddCuts(exact = false) {
                    it.value
                },
                subsets.filter { it.size % 2 == 1 && crossing(it) == 0.0 },
            )
        }
    }

    test("the separator with a memory agrees with brute force at each of a series of points") {
        anyNetworks.checkBothWays {
            val separator = network.oddCutSeparator()
            val random = Random(roads.size)
            List(8) {
                val x = roads.associateWith { random.nextInt(3) * random.nextInt(2) / 2.0 }
                val violated = subsets.filter { set ->
                    set.size % 2 == 1 &&
                        roads.filter { it.crosses(set) }.sumOf(x::getValue) < 1
                }
                val cuts = separator.cuts(x::getValue)
                cuts.isEmpty() shouldBe violated.isEmpty()
                violated.map { it.toSet() } shouldContainAll cuts.map { it.vertices.toSet() }
                cuts.isNotEmpty()
            }.last()
        }
    }

    test("the separator with a memory grows an odd cycle round the tight set that it passes through") {
        val graph = Graph.complete(10) { _, _ -> 1 }
        val separator = graph.oddCutSeparator()
        fun cutsAt(halves: String, wholes: String): List<List<Int>> {
            val x = halves.split(" ").associateWith { 0.5 } + wholes.split(" ").associateWith { 1.0 }
            return separator.cuts { x["$it"] ?: 0.0 }.map { it.vertices.sorted() }
        }
        cutsAt("0-1 1-2 0-2 7-8 8-9 7-9", "3-4 5-6") shouldBe listOf(listOf(0, 1, 2), listOf(7, 8, 9))
        cutsAt("2-3 3-4 2-4 5-6 6-7 5-7", "0-1 8-9") shouldBe listOf((0..4).toList(), (5..9).toList())
    }

    for ((points, networks) in listOf("any point" to anyNetworks, "degree 2" to regularNetworks(2))) {
        test("subtours agree with brute force, at $points") {
            networks.checkBothWays {
                agree(network.subtours { it.value }, subsets.filter { it != towns && crossing(it) < 2 - CLEARLY })
            }
        }

        test("blossoms agree with brute force, at $points") {
            networks.checkBothWays {
                val blossoms = network.blossoms { it.value }
                blossoms.isEmpty() shouldBe subsets.none { cheapestTeeth(it) < 1 - CLEARLY }
                for (blossom in blossoms) {
                    val leaving = roads.filter { it.crosses(blossom.handle.vertices) }
                    blossom.teeth.size % 2 shouldBe 1
                    leaving shouldContainAll blossom.teeth
                    leaving.sumOf { if (it in blossom.teeth) 1 - it.value else it.value } shouldBeLessThan 1 - CLEARLY
                }
                blossoms.isNotEmpty()
            }
        }
    }

    for (demand in listOf(1.0, 1.5)) {
        test("connectivity cuts agree with brute force, for a demand of $demand") {
            anyNetworks.checkBothWays {
                val terminals = towns.filter { it in "acdg" }
                val parting = subsets.filter { set -> terminals.any { it in set } && terminals.any { it !in set } }
                val cuts = network.connectivityCuts(terminals, demand) { it.value }
                agree(cuts, parting.filter { crossing(it) < demand - CLEARLY })
            }
        }

        test("directed cuts agree with brute force, for a demand of $demand") {
            anyNetworks.checkBothWays {
                val terminals = towns.filter { it in "acdg" }
                val parting = subsets.filter { set -> towns[0] !in set && terminals.any { it in set } }
                val cuts = network.directedCuts(towns[0], terminals, demand) { it.value }
                agree(cuts, parting.filter { entering(it) < demand - CLEARLY }, directed = true)
            }
        }
    }
})
