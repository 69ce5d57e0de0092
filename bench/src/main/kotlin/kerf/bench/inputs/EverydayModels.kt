@file:JvmName("EverydayModels")
@file:Suppress("MagicNumber") // The numbers are the families' definitions.

package kerf.bench.inputs

import kerf.*
import kotlin.random.Random

/** Planners' models in their plain textbook form, by name. Each minimises, and is made from a seed. */
public fun families(): Map<String, (Long) -> Model> = seeded(
    "assembly" to Model::assembly,
    "auction" to Model::auction,
    "clinics" to Model::clinics,
    "haulage" to Model::haulage,
    "lateness" to Model::lateness,
    "outages" to Model::outages,
    "portfolio" to Model::portfolio,
    "timetable" to Model::timetable,
)

/** Lot sizes on three levels of a bill of materials, with one machine for each level and overtime at a price. */
private fun Model.assembly(random: Random) {
    val items = 0 until 9
    val weeks = 0 until 12
    val sales = List(3) { weeks.map { random.nextInt(0, 120) } }
    val make by continuous(items, weeks)
    val stock by continuous(items, weeks)
    val setUp by binary(items, weeks)
    val overtime by continuous(0..2, weeks)
    constraints(items, weeks) { i, t ->
        val used = if (i < 3) constant(sales[i][t]) else make[i - 3, t]
        (if (t > 0) stock[i, t - 1] else constant(0)) + make[i, t] eq used + stock[i, t]
    }
    constraints(items, weeks) { i, t -> make[i, t] le sales[i % 3].drop(t).sum() * setUp[i, t] }
    constraints(0..2, weeks) { level, t -> sum(3 * level..3 * level + 2) { make[it, t] } le 290 + overtime[level, t] }
    val charge = items.map { random.nextInt(200, 700) }
    minimize(sum(items, weeks) { i, t -> charge[i] * setUp[i, t] + (3 - i / 3) * stock[i, t] } + 20 * sum(overtime))
}

/** Bids on bundles of goods that lie near each other. */
private fun Model.auction(random: Random) {
    val bundles = List(900) {
        val first = random.nextInt(150)
        List(random.nextInt(2, 8)) { (first + random.nextInt(40)) % 150 }.toSet()
    }
    val win by binary(bundles.indices)
    constraints(0 until 150) { good -> sum(bundles.indices.filter { good in bundles[it] }) { win[it] } le 1 }
    minimize(sum(bundles.indices) { -(bundles[it].size * 100 + random.nextInt(-60, 60)) * win[it] })
}

/** A few clinics of one size, to one of which each village goes. */
private fun Model.clinics(random: Random) {
    val places = List(45) { random.nextDouble(100.0) to random.nextDouble(100.0) }
    val people = places.map { random.nextInt(1, 21) }
    val open by binary(places.indices)
    val go by binary(places.indices, places.indices)
    constraint(sum(open) eq 6)
    constraints(places.indices) { village -> sum(places.indices) { go[village, it] } eq 1 }
    constraints(places.indices) { site ->
        sum(places.indices) { people[it] * go[it, site] } le people.sum() / 5 * open[site]
    }
    fun way(
        a: Int,
        b: Int,
    ) = places[a].let { (x, y) -> Math.round(Math.hypot(x - places[b].first, y - places[b].second)) }
    minimize(sum(places.indices, places.indices) { village, site -> way(village, site) * go[village, site] })
}

/** Transport with a fixed charge for each lane in use. */
private fun Model.haulage(random: Random) {
    val need = List(16) { random.nextInt(10, 50) }
    val supply = List(10) { need.sum() * random.nextInt(90, 140) / 1000 }
    val ship by continuous(supply.indices, need.indices)
    val use by binary(supply.indices, need.indices)
    constraints(supply.indices) { mill -> sum(need.indices) { ship[mill, it] } le supply[mill] }
    constraints(need.indices) { shop -> sum(supply.indices) { ship[it, shop] } eq need[shop] }
    constraints(supply.indices, need.indices) { mill, shop -> ship[mill, shop] le 1000 * use[mill, shop] }
    minimize(sum(use.keys) { random.nextInt(100, 400) * use[it] + random.nextInt(3, 9) * ship[it] })
}

/** Orders with release dates and due dates on one machine, kept apart by `or`. */
private fun Model.lateness(random: Random) {
    val length = List(14) { random.nextInt(5, 40) }
    val release = length.map { random.nextInt(length.sum() * 2 / 3) }
    val start by continuous(length.indices, min = { release[it] }, max = { 2 * length.sum() })
    val late by continuous(length.indices)
    constraints(length.indices) { late[it] ge start[it] - release[it] - random.nextInt(40) }
    for (a in length.indices) {
        for (b in 0 until a) constraint((start[a] + length[a] le start[b]) or (start[b] + length[b] le start[a]))
    }
    minimize(sum(length.indices) { random.nextInt(1, 6) * late[it] })
}

/** Each plant's weeks of maintenance, with few crews, so that the worst week's reserve is greatest. */
private fun Model.outages(random: Random) {
    val weeks = 0 until 30
    val size = List(28) { random.nextInt(5, 40) * 10 }
    val length = size.map { random.nextInt(2, 6) }
    val begin by binary(size.indices.flatMap { plant -> (0..30 - length[plant]).map { plant to it } })
    val peak by continuous()
    fun isOut(plant: Int, week: Int) = sum((week - length[plant] + 1..week).mapNotNull { begin.getOrNull(plant to it) })
    constraints(size.indices) { plant -> sum(0..30 - length[plant]) { begin[plant to it] } eq 1 }
    constraints(weeks) { week -> sum(size.indices) { isOut(it, week) } le 4 }
    constraints(weeks) { week ->
        sum(size.indices) { size[it] * isOut(it, week) } + 10 * random.nextInt(300, 360) le peak
    }
    minimize(peak)
}

/** A few shares that track an index with the least absolute deviation. */
private fun Model.portfolio(random: Random) {
    val shares = 0 until 28
    val returns = List(50) {
        val market = random.nextDouble(-4.0, 4.0)
        shares.map { market + random.nextDouble(-3.0, 3.0) }
    }
    val weight by continuous(shares)
    val hold by binary(shares)
    val miss by continuous(returns.indices)
    constraint(sum(weight) eq 1)
    constraint(sum(hold) le 5)
    constraints(shares) { weight[it] le 0.3 * hold[it] }
    constraints(returns.indices, listOf(-1, 1)) { day, sign ->
        miss[day] ge sign * (sum(shares) { returns[day][it] * weight[it] } - returns[day].average())
    }
    minimize(sum(miss))
}

/** Lessons of classes and teachers in a week, at most one of a course each day, at the hours that teachers like. */
private fun Model.timetable(random: Random) {
    val hours = 0 until 30
    val courses = 0 until 96
    val teacher = courses.map { it % 14 }.shuffled(random)
    val at by binary(courses, hours)
    constraints(courses) { course -> sum(hours) { at[course, it] } eq 3 + course % 2 }
    constraints(courses, 0 until 5) { course, day -> sum(0 until 6) { at[course, 6 * day + it] } le 1 }
    for (group in courses.chunked(8) + courses.groupBy { teacher[it] }.values) {
        constraints(hours) { hour -> sum(group) { at[it, hour] } le 1 }
    }
    val works by binary(0 until 14, 0 until 5)
    constraints(courses, 0 until 5) { course, day ->
        sum(0 until 6) { at[course, 6 * day + it] } le works[teacher[course], day]
    }
    val dislike = List(14) { hours.map { random.nextInt(6) } }
    minimize(sum(courses, hours) { course, hour -> dislike[teacher[course]][hour] * at[course, hour] } + 8 * sum(works))
}
