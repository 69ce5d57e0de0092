package kerf

import kotlin.math.abs
import kotlin.random.Random

/** Something in the language beside its meaning, which plain Kotlin works out from the variables' values. */
class Meant<T, V>(val built: T, val at: (List<Double>) -> V)

/** Makes random nested logic over two numbers and two binaries, in that order. */
class RandomLogic(private val random: Random, private val variables: List<Variable>) {
    private fun leaf(place: Int) = Meant<Expression, Double>(variables[place]) { it[place] }

    private fun number() = random.nextInt(-3, 4)

    fun condition(depth: Int): Meant<Expression, Double> {
        if (depth == 0) return leaf(2 + random.nextInt(2))
        val (a, b, c) = List(3) { condition(random.nextInt(depth)) }
        return when (random.nextInt(5)) {
            0 -> Meant(!a.built) { 1 - a.at(it) }
            1 -> Meant(a.built and !b.built) { a.at(it) * (1 - b.at(it)) }
            2 -> Meant(a.built or b.built) { maxOf(a.at(it), b.at(it)) }
            3 -> Meant(allOf(listOf(a.built, b.built, c.built))) { a.at(it) * b.at(it) * c.at(it) }
            else -> Meant(anyOf(listOf(a.built, !b.built, c.built))) { maxOf(a.at(it), 1 - b.at(it), c.at(it)) }
        }
    }

    fun value(depth: Int): Meant<Expression, Double> {
        val k = number()
        if (depth == 0) {
            val x = leaf(random.nextInt(2))
            val factor = listOf(1.0, -1.0, 2.0, 0.5).random(random)
            return Meant(factor * x.built + k) { factor * x.at(it) + k }
        }
        val (a, b) = List(2) { value(random.nextInt(depth)) }
        return when (random.nextInt(7)) {
            0 -> Meant(abs(a.built - b.built)) { abs(a.at(it) - b.at(it)) }

            1 -> Meant(max(a.built, b.built)) { maxOf(a.at(it), b.at(it)) }

            2 -> Meant(min(a.built, k)) { minOf(a.at(it), k.toDouble()) }

            3 -> Meant(max(a.built, -b.built, constant(k))) { maxOf(a.at(it), -b.at(it), k.toDouble()) }

            4 -> Meant(min(listOf(a.built, b.built, 1 - a.built))) { minOf(a.at(it), b.at(it), 1 - a.at(it)) }

            5 -> condition(depth - 1).let { z -> Meant(a.built * z.built) { z.at(it) * a.at(it) } }

            else -> Meant(piecewiseLinear(a.built, listOf(-99 to 0, -1 to 49, 1 to 45, 99 to 94))) {
                a.at(it).let { x -> if (x < -1) (x + 99) / 2 else (if (x < 1) 47 - 2 * x else 44.5 + x / 2) }
            }.let { line -> Meant(line.built - 47) { line.at(it) - 47 } }
        }
    }

    private fun linear(depth: Int): Meant<Relation, Boolean> {
        val a = value(depth)
        val k = number()
        return when (random.nextInt(4)) {
            0 -> Meant(a.built le k) { a.at(it) <= k }
            1 -> Meant(a.built ge k) { a.at(it) >= k }
            2 -> Meant(a.built eq k) { a.at(it) - k == 0.0 }
            else -> Meant(a.built within k..k + 2) { a.at(it) - k in 0.0..2.0 }
        }
    }

    fun relation(depth: Int): Meant<Relation, Boolean> {
        if (depth == 0) return linear(random.nextInt(2))
        val (inner, other) = List(2) { relation(random.nextInt(depth)) }
        val (z, w) = List(2) { condition(random.nextInt(depth)) }
        return when (random.nextInt(8)) {
            0, 1 -> Meant(z.built implies inner.built) { z.at(it) == 0.0 || inner.at(it) }
            2 -> Meant(inner.built or other.built) { inner.at(it) || other.at(it) }
            3 -> Meant(inner.built and other.built) { inner.at(it) && other.at(it) }
            4 -> Meant(z.built implies w.built) { z.at(it) <= w.at(it) }
            else -> special(List(4) { value(0) })
        }
    }

    private fun special(members: List<Meant<Expression, Double>>): Meant<Relation, Boolean> {
        fun nonZero(point: List<Double>) = members.indices.filter { members[it].at(point) != 0.0 }
        val range = listOf(2.0..4.0, 2.0..UNLIMITED, -3.0..-1.0, -UNLIMITED..-2.0).random(random)
        val semi = semiContinuous(members[0].built, range.start, range.endInclusive)
        return when (random.nextInt(3)) {
            0 -> Meant(sos1(members.take(2).map { it.built })) { !nonZero(it).containsAll(listOf(0, 1)) }
            1 -> Meant(sos2(members.map { it.built })) { nonZero(it).run { isEmpty() || last() - first() <= 1 } }
            else -> Meant(semi) { members[0].at(it).let { x -> x == 0.0 || x in range } }
        }
    }
}
