package kerf.docs

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeGreaterThanOrEqual
import io.kotest.matchers.doubles.shouldBeLessThan
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import kotlin.random.Random

/** Follows the page's own code, and gives its models the plain shape of a [GalleryModel]. */
private val ADAPTERS = """
    mapOf<String, (List<List<Int>>, List<Int>) -> List<Any>>(
        "diet" to { rows, (a, b) ->
            val foods = rows.map { Food("", it[0].toDouble(), mapOf("a" to it[1], "b" to it[2])) }
            val model = Diet(foods, mapOf("a" to a, "b" to b))
            with(model.solve()) {
                val range = rightSideRange(model.enough["a"])
                listOf(objective, dual(model.enough["a"]), range.start, range.endInclusive)
            }
        },
        "knapsack" to { rows, (room) ->
            Knapsack(rows.map { Item("", it[0], it[1]) }, room).solveBest(4).map { it.objective }
        },
        "transport" to { rows, stock ->
            val towns = stock.indices.associate { it.toString() to stock[it] }
            listOf(Transport(towns, rows.map { Lane(it[0].toString(), it[1].toString(), it[2], it[3]) }).solve().bound)
        },
        "sudoku" to { rows, _ ->
            val model = Sudoku(rows.map { it.joinToString("") })
            model.solveBest(100).map { model.grid(it).joinToString("") }
        },
        "job shop" to { rows, _ ->
            listOf(JobShop(rows.map { job -> job.chunked(2) { Step(it[0].toString(), it[1]) } }).solve().objective)
        },
        "cutting stock" to { rows, (roll) ->
            CuttingStock(roll, rows.associate { it[0] to it[1] }).run { listOf(generate(), solve().objective) }
        },
        "routing" to { rows, numbers ->
            val roads = Graph.complete(rows.size) { a, b -> rows[a][b] }
            listOf(Routing(roads, numbers.drop(1), capacity = numbers.first()).solve().objective)
        },
        "steiner" to { rows, terminals ->
            listOf(SteinerTree(Graph.complete(rows.size) { a, b -> rows[a][b] }, terminals).solve().objective)
        },
    )
""".trimIndent()

/** Takes a table and some further numbers, and gives the figures found. */
private typealias GalleryModel<T> = (List<List<Int>>, List<Int>) -> List<T>

private val page = Page(root.resolve("docs/gallery.md"))
private val models by lazy { page.run(page.kotlin, ADAPTERS).second as Map<*, *> }

@Suppress("UNCHECKED_CAST")
private fun <T> gallery(name: String) = models[name] as GalleryModel<T>

private fun Random.table(rows: Int, vararg columns: IntRange) = List(rows) { columns.map { it.random(this) } }

private fun forSeeds(count: Int, check: Random.() -> Unit) {
    for (seed in 1..count) withClue("seed $seed") { Random(seed).check() }
}

class GallerySpec : StringSpec({
    "the diet costs what the best pair of foods does, and its dual holds across its range" {
        forSeeds(30) {
            val foods = table(5, 1..99, 1..99, 1..99)
            val needs = List(2) { nextInt(100, 500) }
            fun cost(need: Double) = cheapestCover(foods.map { it.map(Int::toDouble) }, need, needs[1].toDouble())
            val figures = gallery<Double>("diet")(foods, needs)
            val (objective, dual) = figures
            val (from, to) = figures.drop(2)
            for (need in listOf(maxOf(from, 0.0), needs[0].toDouble(), minOf(to, 1e5))) {
                objective + dual * (need - needs[0]) shouldBe (cost(need) plusOrMinus 1e-6)
            }
            if (to.isFinite()) objective + dual * (to + 1 - needs[0]) shouldBeLessThan cost(to + 1)
        }
    }

    "the best knapsacks are the best subsets" {
        forSeeds(15) {
            val items = table(8, 1..20, 1..30)
            val room = nextInt(40)
            val values = subsets(items).filter { it.sumOf { (weight) -> weight } <= room }
                .map { it.sumOf { (_, value) -> value }.toDouble() }
            gallery<Double>("knapsack")(items, listOf(room)) shouldBe values.sortedDescending().take(4)
        }
    }

    "transport costs what the cheapest whole flow does" {
        var feasible = 0
        forSeeds(30) {
            val lanes = table(6, 0..2, 1..3, 1..9, 1..3)
            val stock = listOf(4, nextInt(-1, 2), nextInt(-2, 2), -1)
            val cheapest = cheapestFlow(stock, lanes)
            gallery<Double>("transport")(lanes, stock).single() shouldBe cheapest
            if (cheapest != NO_WAY) feasible++
        }
        feasible shouldBeGreaterThan 10
    }

    "a sudoku has the solutions that backtracking finds" {
        val full = List(81) { (it / 9 * 3 + it / 27 + it) % 9 + 1 }
        forSeeds(4) {
            val clues = full.map { if (nextInt(100) < 50) it else 0 }
            gallery<String>("sudoku")(clues.chunked(9), emptyList()).sorted() shouldBe
                completions(clues.joinToString("").replace('0', '.')).sorted()
        }
    }

    "the job shop ends when the best order of its steps does" {
        forSeeds(15) {
            val jobs = List(3) { (0..2).shuffled(this).map { machine -> listOf(machine, nextInt(1, 10)) } }
            gallery<Double>("job shop")(jobs.map { it.flatten() }, emptyList()).single() shouldBe
                (soonestEnd(jobs, jobs.map { 0 }, emptyMap()).toDouble() plusOrMinus 1e-6)
        }
    }

    "column generation reaches the bound of all patterns, and rounding up two of them costs under two rolls" {
        forSeeds(20) {
            val orders = table(1, 7..25, 1..60) + table(1, 26..60, 1..60)
            val (bound, rolls) = gallery<Double>("cutting stock")(orders, listOf(100))
            bound shouldBe (fewestRollsRelaxed(100, orders.map { it[0] }, orders.map { it[1] }) plusOrMinus 1e-6)
            rolls shouldBeGreaterThanOrEqual bound - 1e-6
            rolls shouldBeLessThan bound + 2
        }
    }

    "the Steiner tree weighs what the best spanning tree of any vertices with the terminals does" {
        forSeeds(20) {
            val weights = List(9) { List(9) { nextInt(1, 30) } }
            val terminals = weights.indices.shuffled(this).take(nextInt(1, 6))
            gallery<Double>("steiner")(weights, terminals).single() shouldBe
                lightestSteinerTree(weights, terminals).toDouble()
        }
    }

    "the routes are as short as the best order of the customers, cut into loads in the best way" {
        forSeeds(15) {
            val lengths = List(8) { List(8) { nextInt(1, 30) } }
            val demand = listOf(0) + List(7) { nextInt(1, 10) }
            val capacity = nextInt(9, 25)
            gallery<Double>("routing")(lengths, listOf(capacity) + demand).single() shouldBe
                shortestRoutes(lengths, demand, capacity).toDouble()
        }
    }
})
