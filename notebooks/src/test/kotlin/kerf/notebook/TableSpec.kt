package kerf.notebook

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.inspectors.forAll
import io.kotest.matchers.collections.shouldContain
import io.kotest.matchers.collections.shouldContainAll
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldStartWith
import kerf.*
import kerf.data.parseTable
import kerf.data.pivot
import org.w3c.dom.Element
import java.util.Locale
import javax.xml.parsers.DocumentBuilderFactory

internal const val MARKUP = """<b>&"\(x\)</td>"""

internal fun parsed(xml: String): Element =
    DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml.byteInputStream()).documentElement

internal fun Element.all(tag: String): List<Element> =
    getElementsByTagName(tag).let { found -> List(found.length) { found.item(it) as Element } }

/** The rows of a display's tables, as a browser would read them. */
private fun rows(value: Any): List<List<String>> = parsed(shown(value).content).all("tr")
    .map { row -> (row.all("th") + row.all("td")).map { it.textContent } }

private class Shipping : Model() {
    val ship by continuous(listOf("a" to "x", "a" to "y", "b" to "y"))
    val limit by constraint(ship["a", "x"] + ship["a", "y"] le 4)

    init {
        ship["b", "y"].max = 1.5
        maximize(3 * ship["a", "x"] + 2 * ship["a", "y"] + ship["b", "y"])
    }
}

class TableSpec : FunSpec({
    test("a table shows its cells as Kerf reads them, and a pivot its gaps") {
        val table = parseTable("name;day;hours\n007;2024-03-01;7,50\n<b>&;2024-03-02;8")
        rows(table).drop(1) shouldBe listOf(listOf("007", "2024-03-01", "7.5"), listOf("<b>&", "2024-03-02", "8"))
        rows(table.pivot(rows = "name", columns = "day", values = "hours")) shouldBe
            listOf(listOf("name", "2024-03-01", "2024-03-02"), listOf("007", "7.5", ""), listOf("<b>&", "", "8"))
    }

    test("a family of pairs is a grid in every locale, blank where there is no key") {
        val before = Locale.getDefault()
        Locale.setDefault(Locale.GERMANY)
        try {
            val solution = Shipping().solve()
            shown(solution).text shouldStartWith "Optimal · objective 13.5 "
            rows(solution) shouldBe listOf(listOf("ship", "x", "y"), listOf("a", "4", "0"), listOf("b", "", "1.5"))
        } finally {
            Locale.setDefault(before)
        }
    }

    test("long families are abbreviated, and what is left out is counted") {
        val solution = model {
            val pick by binary(1..50)
            val amount by continuous(1..100, max = { if (it <= 30) it else 0 })
            maximize(sum(pick.keys) { (if (it % 20 == 0) 1 else -1) * pick[it] } + sum(amount))
        }.solve()
        rows(solution) shouldContainAll listOf(listOf("20, 40", "1"), listOf("the other 48", "0"), listOf("25", "25"))
        shown(solution).text shouldContain "and 5 more rows\n70 zeros not shown"
    }

    test("a solution still shows after its model has grown") {
        val shipping = Shipping()
        val solution = shipping.solve()
        val before = rows(solution)
        shipping.continuous(1..3)
        rows(solution) shouldBe before
    }

    test("sensitivity has duals, reduced costs and ranges") {
        rows(Shipping().solve().sensitivity()) shouldContainAll listOf(
            listOf("limit", "0", "3", "0", "∞"),
            listOf("ship[a,y]", "0", "-1", "-∞", "3"),
        )
    }

    test("a model without a solution says so, and its explanations are tables") {
        val shipping = Shipping().apply { constraint(ship["b", "y"] ge 2, name = "order") }
        shown(shipping.solve()).text shouldStartWith "Infeasible"
        rows(shipping.solve().conflict()).drop(1) shouldBe listOf(
            listOf("constraint", "order", "ship[b,y] ≥ 2"),
            listOf("upper bound", "ship[b,y]", "ship[b,y] ≤ 1.5"),
        )
        rows(shipping.cheapestRelaxation()) shouldContain listOf("order", "ship[b,y] ≥ 2", "-0.5")
        rows(shipping.violations(mapOf())) shouldContain listOf("constraint", "order", "ship[b,y] ≥ 2", "2")
        rows(model { maximize(continuous(name = "x")) }.solve().ray()) shouldContain listOf("x", "1")
        shown(Shipping().solve(nodeLimit = 0).statistics).text shouldContain "simplex iteration"
    }

    test("names stay text") {
        val model = Model()
        val x = model.continuous(listOf(MARKUP), listOf(MARKUP), max = 1, name = MARKUP)
        model.constraint(sum(x) le 1, name = MARKUP)
        val solution = model.solve()
        model.constraint(sum(x) ge 2, name = MARKUP)
        val sensitivity = solution.sensitivity(model.constraints.take(1))
        listOf(solution, sensitivity, model.solve().conflict(), table(MARKUP to listOf(MARKUP)))
            .forAll { rows(it).flatten() shouldContain MARKUP }
    }

    test("a family becomes columns") {
        val shipping = Shipping()
        val solution = shipping.solve()
        solution.columns(shipping.ship, "from", "to") shouldBe
            mapOf("from" to listOf("a", "a", "b"), "to" to listOf("x", "y", "y"), "ship" to listOf(4.0, 0.0, 1.5))
        solution.columns(shipping.ship).keys shouldBe setOf("key1", "key2", "ship")
        shouldThrow<IllegalArgumentException> { solution.columns(shipping.ship, "from") }
            .message shouldContain "2 parts"
        shouldThrow<IllegalArgumentException> { table("a" to listOf(1), "b" to listOf()) }
            .message shouldContain "Column b"
    }
})
