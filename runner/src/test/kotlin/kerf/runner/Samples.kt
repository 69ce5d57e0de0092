package kerf.runner

import kotlin.random.Random

internal const val WAREHOUSE_ANSWER =
    "2\n1 3\n1.000000 0.714286 0.000000 0.000000\n0.000000 0.285714 1.000000 1.000000\n"
internal const val WORKSHOP_ANSWER = "objective = 2210\nchairs = 26\ntables = 13\n"

/** Two triangles with no edge between them. */
internal const val UNMATCHABLE = "6 6\n0 1 1\n1 2 1\n2 0 1\n3 4 1\n4 5 1\n5 3 1\n"

internal const val INFEASIBLE_LP = "Minimize\n x + y\nSubject To\n low: x >= 4\n idle: y <= 9\n high: x <= 3\nEnd\n"
internal const val UNBOUNDED_LP = "Maximize\n x + y\nSubject To\n cap: x <= 3\nEnd\n"

/**
 * A market split problem, which branch and cut cannot finish in hours. With [slack], any choice is an answer at
 * some cost; without it, finding one is as hard as the proof.
 */
internal fun marketSplit(slack: Boolean): String {
    val random = Random(1)
    val products = 1..7
    val shops = 1..60
    val rows = products.joinToString("") { p ->
        val demand = shops.map { random.nextInt(1, 100) }
        val served = shops.joinToString(" + ") { "${demand[it - 1]} x$it" }
        " $served${if (slack) " + under$p - over$p" else ""} = ${demand.sum() / 2}\n"
    }
    val cost = if (slack) products.joinToString(" + ") { "under$it + over$it" } else "x1"
    return "Minimize\n $cost\nSubject To\n${rows}Binary\n ${shops.joinToString(" ") { "x$it" }}\nEnd\n"
}
