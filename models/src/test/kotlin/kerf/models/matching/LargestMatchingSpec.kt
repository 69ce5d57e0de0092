package kerf.models.matching

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeUnique
import io.kotest.matchers.shouldBe
import org.jgrapht.alg.connectivity.ConnectivityInspector
import org.jgrapht.graph.Pseudograph
import kotlin.random.Random

class LargestMatchingSpec : FunSpec({
    test("the matching and the barrier prove each other best, by the Tutte-Berge formula") {
        for (seed in 1..1000) {
            val random = Random(seed)
            val vertices = random.nextInt(1, 80)
            val links =
                List(random.nextInt(3 * vertices)) { Link(random.nextInt(vertices), random.nextInt(vertices), 0) }
            val largest = LargestMatching(graphOf(vertices, links), links.indices.toList().toIntArray())
            val covered = largest.edges().flatMap { listOf(links[it].first, links[it].second) }

            val rest = Pseudograph<Int, Int>(null, null, false)
            repeat(vertices, rest::addVertex)
            links.forEachIndexed { e, (a, b) -> rest.addEdge(a, b, e) }
            rest.removeAllVertices(largest.barrier().toList())
            val odd = ConnectivityInspector(rest).connectedSets().count { it.size % 2 == 1 }
            withClue("seed $seed") {
                covered.shouldBeUnique()
                vertices - covered.size shouldBe odd - largest.barrier().size
            }
        }
    }
})
