package kerf.bench.peers

import kerf.*

/** N-queens as a user would write it. */
internal class QueensModel(n: Int) : Model() {
    private val board = 0 until n

    val queen by binary(board, board)

    val rank by constraints(board) { r -> sum(board) { f -> queen[r, f] } eq 1 }

    val file by constraints(board) { f -> sum(board) { r -> queen[r, f] } eq 1 }

    val falling by constraints(1 - n until n) { k ->
        val ranks = maxOf(0, -k) until minOf(n, n - k)
        sum(ranks) { r -> queen[r, r + k] } le 1
    }

    val rising by constraints(0..2 * n - 2) { k ->
        val ranks = maxOf(0, k - n + 1)..minOf(n - 1, k)
        sum(ranks) { r -> queen[r, k - r] } le 1
    }

    val size: Long get() = variables.size.toLong() + constraints.size
}
