package kerf

import kotlin.math.pow
import kotlin.random.Random

/** A few whole variables and rows, with the objective of each solution found by listing every point. */
class Listable(seed: Int, scale: Long = 1, private val costUnit: Double = 1.0) {
    private val random = Random(seed)
    private val tops = List(random.nextInt(3, 7)) { random.nextInt(1, 4) }
    private val costs = tops.map { random.nextInt(-9, 10) }
    private val rows = List(random.nextInt(2, 6)) {
        val weights = tops.map { random.nextLong(-6, 10) * scale + random.nextLong(minOf(scale, 5)) }
        weights to weights.zip(tops) { weight, top -> weight * random.nextInt(top + 1) }.sum() - random.nextInt(2)
    }

    val best: Double? = tops.fold(listOf(listOf<Int>())) { heads, top ->
        heads.flatMap { h -> (0..top).map { h + it } }
    }
        .filter { point -> rows.all { (weights, most) -> weights.zip(point, Long::times).sum() <= most } }
        .maxOfOrNull { point -> costs.zip(point, Int::times).sum() * costUnit }

    /** The rows from [firstLazy] on come from a generator. */
    fun model(firstLazy: Int = rows.size, fractional: Boolean = false): Model = model {
        val x by integer(tops.indices, max = { tops[it] })
        val relations = rows.map { (weights, most) -> sum(tops.indices) { weights[it] * x[it] } le most }
        relations.take(firstLazy).forEach { constraint(it) }
        if (firstLazy < rows.size) lazyConstraints(fractional) { relations.drop(firstLazy) }
        maximize(sum(tops.indices) { costs[it] * costUnit * x[it] })
    }
}

/** Sources with a fixed charge behind a big M. Given which are open, filling from the cheapest is best. */
class FixedCharges(seed: Int) {
    private val random = Random(seed)
    private val sources = 0 until 5
    private val charge = sources.map { random.nextInt(10, 99) }
    private val price = sources.map { random.nextInt(1, 9) }
    private val room = sources.map { random.nextInt(4, 12) }
    private val demand = random.nextInt(5, 20)
    private val big = 10.0.pow(random.nextInt(2, 10))

    val best: Double = (0 until 32).minOf { set ->
        var left = demand
        val cost = sources.filter { set shr it and 1 == 1 }.sortedBy(price::get).sumOf { s ->
            charge[s] + price[s] * minOf(left, room[s]).also { left -= it }
        }
        if (left == 0) cost.toDouble() else Double.POSITIVE_INFINITY
    }

    fun model(): Model = model {
        val open by binary(sources)
        val take by continuous(sources, max = { room[it] })
        constraints(sources) { take[it] le big * open[it] }
        constraint(sum(take) ge demand)
        minimize(sum(sources) { charge[it] * open[it] + price[it] * take[it] })
    }
}

/** Splits several sets of weights evenly at once. Solutions come at once, and a proof takes 2^[items] nodes or so. */
fun evenSplit(items: Int, sets: Int = 6): Model = model("split") {
    val random = Random(3)
    val take by binary(0 until items)
    val over by continuous(0 until sets)
    val under by continuous(0 until sets)
    constraints(0 until sets) { s ->
        val weights = List(items) { random.nextInt(100) }
        sum(take.keys) { weights[it] * take[it] } - over[s] + under[s] eq weights.sum() / 2
    }
    minimize(sum(over) + sum(under) + 1000)
}

/** The processes of HiGHS that this JVM has. */
fun workers(): List<ProcessHandle> = ProcessHandle.current().children().toList()
    .filter { "kerf.engine.highs.worker" in it.info().commandLine().orElse("") }

val Solution.objectiveOrNull: Double? get() = if (hasValues) objective + 0.0 else null
