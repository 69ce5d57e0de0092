package kerf.engine.benders

import kerf.*
import kotlin.random.Random

/** Plants are opened, or sized if [isLinear], before the demand is known. Without a [penalty] all of it must be met. */
class Facilities(scenarios: Int = 12, plants: Int = 10, penalty: Double? = 40.0, isLinear: Boolean = false) : Model() {
    private val random = Random(7)
    private val shops = 0 until 20
    private val futures = 0 until scenarios
    private val distance = List(plants) { shops.map { random.nextDouble(1.0, 12.0) } }

    val open = if (isLinear) continuous(0 until plants, name = "open") else binary(0 until plants, "open")
    val ship by continuous(open.keys, shops, futures)
    val lost by continuous(shops, futures, max = if (penalty == null) 0.0 else UNLIMITED)

    val demand by constraints(shops, futures) { s, w ->
        sum(open.keys) { ship[it, s, w] } + lost[s, w] ge random.nextInt(5, 35)
    }
    val room by constraints(open.keys, futures) { p, w ->
        sum(shops) { ship[p, it, w] } le (900 + 97 * (p * 7 % 10)) / plants * open[p]
    }

    init {
        val running = sum(ship.keys) { (p, s, w) -> distance[p][s] * ship[p, s, w] } + (penalty ?: 0.0) * sum(lost)
        minimize(sum(open.keys) { random.nextInt(200, 400) * open[it] } + running / scenarios)
    }
}
