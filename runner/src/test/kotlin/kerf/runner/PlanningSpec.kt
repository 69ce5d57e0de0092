package kerf.runner

import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import kerf.data.parseTable
import kerf.data.readTable
import kerf.data.writeWorkbook

private val SUPPLY = """
    data class Lane(val plant: String, val depot: String, val week: Int)

    fun at(name: String) = scriptFolder.resolve(name).toString()

    val cost = readTable(at("plan.xlsx"), sheet = "Lanes")
        .associate { Lane(it.text("plant"), it.text("depot"), it.integer("week")) to it.number("cost") }
    val (plants, depots, goods, grades) = listOf(listOf("P", "Q", "idle"), listOf("Oslo", "Rome"), listOf("tea"), listOf("A"))
    val weeks = 1..2
    val capped = setOf("P", "idle")
    fun room(plant: String) = 12

    val m = Model("supply")
    val ship by m.continuous(cost.keys)
    val stock by m.continuous(depots, goods, grades, weeks)

    val outOf = ship.slices { it.plant }
    val into = ship.slices { it.depot to it.week }
    m.constraints(plants) { p -> if (p in capped) sum(outOf[p]) le room(p) else null }
    m.constraints(depots, goods, grades, weeks) { d, g, q, w -> sum(into[d to w]) eq 5 + stock[d, g, q, w] }
    m.minimize(sum(ship.keys) { cost.getValue(it) * ship[it] })

    val plan = m.solve().toTable(ship, zeros = false)
    plan.write(at("answer.xlsx"))
    plan.pivot(rows = "depot", columns = "week", values = "ship").write(at("weeks.csv"))
    m.startFrom(readTable(at("answer.xlsx")))
    m.solve().also { check(it.refusals.isEmpty()) }
""".trimIndent()

class PlanningSpec : StringSpec({
    "a script takes a supply chain from a workbook to a workbook, and starts from its own plan" {
        val folder = tempdir()
        val lanes = "plant,depot,week,cost\nP,Oslo,1,1\nP,Oslo,2,2\nP,Rome,1,3\nP,Rome,2,8\n" +
            "Q,Oslo,1,9\nQ,Oslo,2,9\nQ,Rome,1,9\nQ,Rome,2,9"
        writeWorkbook("$folder/plan.xlsx", "Notes" to parseTable("note\nnone"), "Lanes" to parseTable(lanes))
        (kerf("run", folder.put("supply.kerf.kts", SUPPLY), "--json") exits 0).json["objective"] shouldBe 93.0
        readTable("$folder/answer.xlsx").toCsv() shouldBe
            "plant,depot,week,ship\nP,Oslo,1,5\nP,Oslo,2,5\nP,Rome,1,2\nQ,Rome,1,3\nQ,Rome,2,5\n"
        folder.resolve("weeks.csv").readText() shouldBe "depot,1,2\nOslo,5,5\nRome,5,5\n"
    }
})
