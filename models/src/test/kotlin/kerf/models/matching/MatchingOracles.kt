package kerf.models.matching

import io.kotest.matchers.shouldBe
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching
import org.jgrapht.graph.DefaultWeightedEdge
import org.jgrapht.graph.WeightedMultigraph
import kotlin.random.Random

internal typealias Link = Triple<Int, Int, Long>

internal fun graphOf(vertices: Int, links: List<Link>) = MatchingInstance(
    vertices,
    links.map { it.first }.toIntArray(),
    links.map { it.second }.toIntArray(),
    links.map { it.third }.toLongArray(),
)

/** The least weight of a perfect matching by trying them all, or null if there is none. */
internal fun MatchingInstance.bruteForce(left: List<Int> = (0 until vertices).toList()): Long? {
    if (left.isEmpty()) return 0
    return (0 until edges())
        .filter { from[it] != to[it] && minOf(from[it], to[it]) == left[0] && maxOf(from[it], to[it]) in left }
        .mapNotNull { e -> bruteForce(left - from[e] - to[e])?.plus(weight[e]) }
        .minOrNull()
}

internal fun MatchingInstance.blossomV(): Long {
    val graph = WeightedMultigraph<Int, DefaultWeightedEdge>(DefaultWeightedEdge::class.java)
    repeat(vertices, graph::addVertex)
    for (e in 0 until edges()) {
        if (from[e] != to[e]) graph.setEdgeWeight(graph.addEdge(from[e], to[e]), weight[e].toDouble())
    }
    return Math.round(KolmogorovWeightedPerfectMatching(graph).matching.weight)
}

/** The weight of an answer, which must be a perfect matching. */
internal fun MatchingInstance.weigh(matching: Matching): Long {
    matching.edges.flatMap { listOf(from[it], to[it]) }.sorted() shouldBe (0 until vertices).toList()
    matching.weight shouldBe matching.edges.sumOf { weight[it] }
    return matching.weight
}

/** Loops, parallel edges, ties, zeros and negative weights; about half have no perfect matching. */
internal fun Random.smallGraph(): MatchingInstance {
    val vertices = 2 * nextInt(1, 7)
    val weights = listOf(0L..1, -5L..5, 1L..1000, 999_999_990L..1_000_000_000).random(this)
    val triangles = List(vertices / 3 * 3) { Link(it, it / 3 * 3 + (it + 1) % 3, weights.first) }.filter {
        nextInt(9) >
            0
    }
    return graphOf(
        vertices,
        triangles + List(nextInt(vertices + 2)) { Link(nextInt(vertices), nextInt(vertices), weights.random(this)) },
    )
}

/** Triangles of triangles, each level dearer than the last, over a dear perfect matching. */
internal fun Random.nestedGraph(vertices: Int, noise: Long, scale: Long = 1): MatchingInstance {
    val links = (0 until vertices).shuffled(this).chunked(2) { (a, b) ->
        Link(a, b, 900 * scale + nextLong(noise))
    }.toMutableList()
    for ((level, span) in generateSequence(1) { 3 * it }.takeWhile { 3 * it <= vertices }.withIndex()) {
        for (group in 0 until vertices / (3 * span) * 3) {
            val partner = group / 3 * 3 + (group + 1) % 3
            links +=
                Link(
                    group * span + nextInt(span),
                    partner * span + nextInt(span),
                    30L * level * level * scale + nextLong(noise),
                )
        }
    }
    return graphOf(vertices, links.shuffled(this))
}

/** Near neighbours among points in a square, over a perfect matching. */
internal fun Random.planeGraph(vertices: Int): MatchingInstance {
    val points = List(vertices) { nextDouble() to nextDouble() }
    fun link(a: Int, b: Int) =
        Link(a, b, (700 * Math.hypot(points[a].first - points[b].first, points[a].second - points[b].second)).toLong())
    val near = points.indices.flatMap { a -> (0 until a).map { link(a, it) } }.filter {
        it.third <
            800 / Math.sqrt(vertices.toDouble())
    }
    return graphOf(vertices, near + points.indices.chunked(2) { (a, b) -> link(a, b) })
}
