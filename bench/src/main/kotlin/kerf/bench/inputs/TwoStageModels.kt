@file:JvmName("TwoStageModels")
@file:Suppress("MagicNumber") // The numbers are the families' definitions.

package kerf.bench.inputs

import kerf.*
import kotlin.random.Random

/** Compact models in which a few decisions leave many small LPs, by name. Each minimises, and is made from a seed. */
public fun twoStageFamilies(): Map<String, (Long) -> Model> = seeded(
    "depots-50" to { depots(it, 50) },
    "depots-150" to { depots(it, 150) },
    "depots-500" to { depots(it, 500) },
    "pipelines" to Model::pipelines,
    "newsstands" to Model::newsstands,
    "staffing" to Model::staffing,
    "warehouses" to Model::warehouses,
)

/** Depots are leased, and then each scenario's orders are delivered or bought in. */
private fun Model.depots(random: Random, count: Int) {
    val way = distances(random, 18, 28)
    val (sites, towns, scenarios) = listOf(way.indices, way[0].indices, 0 until count)
    val usual = towns.map { random.nextInt(10, 40) }
    val size = sites.map { random.nextInt(60, 160) }
    val lease by binary(sites)
    val deliver by continuous(sites, towns, scenarios)
    val buy by continuous(towns, scenarios)
    val rent = sum(sites) { (1500 + random.nextInt(12, 18) * size[it]) * lease[it] }
    constraints(scenarios, towns) { s, town ->
        sum(sites) { deliver[it, town, s] } + buy[town, s] ge usual[town] * random.nextInt(50, 150) / 100
    }
    constraints(scenarios, sites) { s, site -> sum(towns) { deliver[site, it, s] } le size[site] * lease[site] }
    val carriage = sum(sites, towns, scenarios) { site, town, s -> way[site][town] * deliver[site, town, s] }
    minimize(rent + (carriage + 300 * sum(buy)) / count)
}

/** Whole pipes on the links of a ring with chords. Every scenario must be served, so blocks can be infeasible. */
private fun Model.pipelines(random: Random) {
    val towns = 0 until 16
    val way = distances(random, 16, 16)
    val links = towns.flatMap { a -> listOf(a to (a + 1) % 16, a to (a + random.nextInt(2, 8)) % 16) }
    val arcs = links + links.map { (a, b) -> b to a }
    val scenarios = 0 until 200
    val pipes by integer(links, max = 6)
    val flow by continuous(arcs, scenarios)
    constraints(scenarios, towns.drop(2)) { s, town ->
        val taken = sum(arcs.filter { it.second == town }) { flow[it, s] }
        taken - sum(arcs.filter { it.first == town }) { flow[it, s] } eq random.nextInt(2, 20)
    }
    constraints(scenarios, links) { s, (a, b) -> flow[a to b, s] + flow[b to a, s] le 25 * pipes[a to b] }
    val pumping = sum(arcs, scenarios) { (a, b), s -> (5 + way[a][b]) * flow[a to b, s] }
    minimize(sum(links) { (a, b) -> 20 * (5 + way[a][b]) * pipes[a to b] } + pumping / scenarios.count())
}

/** Bundles of each title are ordered within a budget. Each title on each day is a block of one row. */
private fun Model.newsstands(random: Random) {
    val titles = 0 until 25
    val days = 0 until 4000
    val order by integer(titles, max = 40)
    val short by continuous(titles, days)
    val spare by continuous(titles, days)
    val sales = titles.map { random.nextInt(40, 200) }
    val margin = titles.map { random.nextInt(3, 12) }
    constraint(sum(titles) { random.nextInt(8, 15) * order[it] } le sales.sum())
    constraints(titles, days) { t, day ->
        10 * order[t] + short[t, day] - spare[t, day] eq random.nextInt(2 * sales[t])
    }
    minimize(sum(titles, days) { t, day -> margin[t] * short[t, day] + 2 * spare[t, day] } / days.count())
}

/** A pure LP: hours of each team are contracted, and each day they are shared among the tasks that the team can do. */
private fun Model.staffing(random: Random) {
    val (teams, tasks, days) = listOf(0 until 12, 0 until 20, 0 until 1000)
    val skills = teams.flatMap { team -> tasks.shuffled(random).take(5).map { team to it } }
    val contract by continuous(teams)
    val work by continuous(skills, days)
    val agency by continuous(tasks, days)
    val pace = skills.associateWith { random.nextInt(6, 13) / 10.0 }
    constraints(days, teams) { day, team ->
        sum(skills.filter { it.first == team }) { work[it, day] } le contract[team]
    }
    constraints(days, tasks) { day, task ->
        val done = sum(skills.filter { it.second == task }) { pace.getValue(it) * work[it, day] }
        done + agency[task, day] ge random.nextInt(10, 90)
    }
    minimize(sum(teams) { random.nextInt(20, 30) * contract[it] } + 70 * sum(agency) / days.count())
}

/** The strong formulation of capacitated warehouse location, at 150 x 150. */
private fun Model.warehouses(random: Random) {
    val way = distances(random, 150, 150)
    val all = way.indices
    val demand = all.map { random.nextInt(5, 36) }
    val size = all.map { random.nextInt(10, 160) }
    val open by binary(all)
    val share by continuous(all, all)
    constraints(all) { c -> sum(all) { share[it, c] } eq 1 }
    constraints(all) { w -> sum(all) { demand[it] * share[w, it] } le size[w] * open[w] }
    constraints(all, all) { w, c -> share[w, c] le open[w] }
    val opening = sum(all) { Math.round(random.nextInt(900) + 1050 * Math.sqrt(0.0 + size[it])) * open[it] }
    minimize(opening + sum(all, all) { w, c -> way[w][c] * demand[c] * share[w, c] })
}
