package kerf

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlin.random.Random

private data class Lane(val plant: String, val depot: Int, val week: Int)

class IndexingSpec : StringSpec({
    val random = Random(1)
    val lanes = List(200) { Lane("p${random.nextInt(6)}", random.nextInt(7), random.nextInt(8)) }.distinct()

    "a slice has the members that a filter finds, in their order" {
        val model = Model()
        model.binary()
        val ship by model.continuous(lanes)
        val outOf = ship.slices { it.plant }
        val into = ship.slices { it.depot to it.week }
        outOf.keys shouldBe lanes.map { it.plant }.distinct()
        for (plant in outOf.keys + "nowhere") {
            val own = lanes.filter { it.plant == plant }
            outOf[plant].keys shouldBe own
            outOf[plant].values shouldBe own.map { ship[it] }
            lanes.map(outOf[plant]::getOrNull) shouldBe lanes.map { lane -> ship[lane].takeIf { lane in own } }
            outOf[plant].slices { it.week }[3].values shouldBe own.filter { it.week == 3 }.map { ship[it] }
        }
        into[2, 5].keys shouldBe lanes.filter { it.depot == 2 && it.week == 5 }
        ship.slices { Triple(it.plant, it.depot, it.week) }["p9", 0, 0].size shouldBe 0
    }

    "a slice can be bounded, summed and read like any family, and does not name it" {
        val model = Model()
        val x = model.continuous(1..6, max = 1)
        val even by x.slices { it % 2 }[0].bounded(max = { it })
        model.maximize(sum(even) - x[1])
        val solution = model.solve()
        solution[even] shouldBe mapOf(2 to 2.0, 4 to 4.0, 6 to 6.0)
        solution.chosen(even) shouldBe listOf(2, 4, 6)
        x.name shouldBe "_x1"
        shouldThrow<ModelException> { even[3] }.message shouldContain "Its 3 keys are: 2; 4; 6."
    }

    "slicing looks at each key once, however many slices are read" {
        var looks = 0
        val byWeek = Model().binary(lanes).slices { lane -> lane.week.also { looks++ } }
        byWeek.keys.sumOf { byWeek[it].size } shouldBe lanes.size
        looks shouldBe lanes.size
    }

    "families, sums and constraints run over four sets" {
        val model = Model()
        val goods = listOf("tea", "rice")
        val x by model.integer(1..2, goods, 1..3, 0..1)
        val cap by model.constraints(1..2, goods, 1..3, 0..1) { d, g, q, w -> x[d, g, q, w] le d * g.length + q * w }
        model.maximize(sum(1..2, goods, 1..3, 0..1) { d, g, q, w -> x[d, g, q, w] })
        val solution = model.solve()
        solution.objective shouldBe 150.0
        solution[x][2, "rice", 3, 1] shouldBe 11.0
        x.keys.take(3).map { "$it" } shouldBe listOf("(1, tea, 1, 0)", "(1, tea, 1, 1)", "(1, tea, 2, 0)")
        "${cap[2, "tea", 1, 0]}" shouldBe "cap[2,tea,1,0]: x[2,tea,1,0] <= 6"
        model.binary(x.keys.shuffled(random), "y")[1, "rice", 2, 1].name shouldBe "y[1,rice,2,1]"
        shouldThrow<ModelException> { x[1, "tea", 4, 0] }.message shouldContain "x has no key 1,tea,4,0"
    }

    "null skips a key of a family of constraints, and a term of a sum" {
        val model = Model()
        val x by model.continuous(1..5, max = 9)
        val on by model.binary()
        val cap by model.constraints(1..5) {
            if (it ==
                2
            ) {
                x[it] + 1 le 3
            } else {
                (on implies (x[it] le 4)).takeIf { _ -> it == 4 }
            }
        }
        model.constraints(1..2, 1..2) { _, _ -> null }.size shouldBe 0
        val last by model.constraint(on eq 1)
        model.maximize(sum(0..4) { x.getOrNull(it) })
        cap.keys shouldBe listOf(2, 4)
        cap.getOrNull(3) shouldBe null
        model.constraints.map { "$it" } shouldBe
            listOf("cap[2]: x[2] + 1 <= 3", "cap[4]: on implies (x[4] <= 4)", "$last")
        model.solve().objective shouldBe 24.0
        shouldThrow<ModelException> { model.constraints(1..3, "bad") { if (it < 3) null else x[it] le Double.NaN } }
            .message shouldContain "Constraint bad[3]"
    }
})
