package kerf

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.util.Locale
import kotlin.math.pow

class BuildingSpec : StringSpec({
    "a million terms can be folded from either side" {
        val x = Model().continuous(1..1_000_000).values
        x.fold(constant(0)) { total, next -> total + next }.flatten().columns.size shouldBe x.size
        x.fold(constant(0)) { total, next -> 2 * next - total }.flatten().columns.size shouldBe x.size
    }

    "an expression that is reused in its own definition does not explode" {
        val x = Model().continuous()
        var doubled: Expression = x + 1
        repeat(200) { doubled += doubled }
        doubled.terms shouldBe mapOf(x to 2.0.pow(200))
        doubled.constant shouldBe 2.0.pow(200)
    }

    "operators leave their operands alone" {
        val m = Model()
        val x by m.continuous()
        val y by m.continuous()
        val base = x + 2 * y - 3
        (5 - (base + x) / 2).toString() shouldBe "-x - y + 6.5"
        (0.1 * x + 0.2 * x - 0.3 * x).terms shouldBe emptyMap()
        base.toString() shouldBe "x + 2 y - 3"
    }

    "an empty sum that cannot hold is named as the cause, and one that holds is harmless" {
        val m = Model()
        m.constraint(sum(emptyList()) le 5)
        m.solve().status shouldBe Status.OPTIMAL
        m.constraint(sum(emptyList()) ge 1, name = "cover")
        shouldThrow<NoSolutionException> { m.solve().objective }.message shouldContain
            "constraint cover: 0 >= 1 can never hold"
    }

    "a row whose terms cancel keeps handles and duals aligned" {
        val m = Model()
        val x by m.continuous()
        val y by m.continuous()
        val rows = listOf(x le 2, x - x ge 0, y le 3).map { m.constraint(it) }
        m.maximize(5 * x + 7 * y)
        rows.map(m.solve()::dual) shouldBe listOf(5.0, 0.0, 7.0)
    }

    "a number that is not finite is refused at once, and the model is left as it was" {
        val m = Model()
        val x by m.continuous(1..3)
        for (bad in listOf(Double.NaN, Double.POSITIVE_INFINITY)) {
            shouldThrow<ModelException> { m.constraints(1..3, "cap") { (if (it == 2) bad else 1.0) * x[it] le 1 } }
                .message.shouldContain("Constraint cap[2]").shouldContain("gives x[2] the coefficient $bad")
            shouldThrow<ModelException> { m.constraint(x[1] ge bad) }.message shouldContain "lower bound $bad"
            shouldThrow<ModelException> { m.minimize(x[1] + bad) }.message shouldContain
                "The objective has the constant"
            shouldThrow<ModelException> { m.continuous(min = bad) }
        }
        m.constraints shouldBe emptyList()
        m.variables.size shouldBe 3
    }

    "a variable of another model is refused, naming both" {
        val old = Model("old")
        val new = Model("new")
        val x by old.continuous()
        val y by new.continuous()
        for (use in listOf({ x + y }, { sum(listOf(x, y)) }, { new.constraint(x le 1) }, { new.solve()[x] })) {
            shouldThrow<ModelException> { use() }.message.shouldContain("'old'").shouldContain("'new'")
        }
    }

    "keys name their members without clashes" {
        val m = Model()
        val x by m.continuous(listOf(1, 11), listOf(1, 11))
        val y by m.continuous(listOf("a,b" to "c", "a" to "b,c"))
        val z by m.binary(1..2, listOf("p"), 'a'..'b')
        listOf(x[1, 11], x[11, 1], y["a,b", "c"], y["a", "b,c"], z[2, "p", 'a']).map { it.name } shouldBe
            listOf("x[1,11]", "x[11,1]", "y[\"a,b\",c]", "y[a,\"b,c\"]", "z[2,p,a]")
        y.getOrNull("a" to "c") shouldBe null
    }

    "a repeated key and a missing key are errors that show the keys" {
        val m = Model()
        shouldThrow<ModelException> { m.binary(listOf("a", "b", "a")) }.message shouldContain "The key a occurs twice"
        val buy by m.continuous(listOf("rice", "beans"))
        shouldThrow<ModelException> { buy["corn"] }.message shouldContain
            "buy has no key corn. Its 2 keys are: rice; beans."
    }

    "either bound of a family may depend on the key" {
        val families = with(Model()) {
            listOf(
                continuous(1..2).bounded(min = { -it }),
                continuous(1..2, max = { it }),
                integer(1..2, max = 5).bounded(min = { -it }),
                integer(1..2, min = { -it }, max = { it }),
            )
        }
        families.map { it[2].min to it[2].max } shouldBe listOf(-2.0 to UNLIMITED, 0.0 to 2.0, -2.0 to 5.0, -2.0 to 2.0)
    }

    "a family stands for its members, and bounds and sums reach over all its sets" {
        val m = Model()
        val x by m.continuous(1..2, 1..2, 1..2).bounded(max = { (a, b, c) -> 100 * a + 10 * b + c })
        val caps by m.constraints(x) { it le 120 }
        m.maximize(sum(1..2, 1..2, 1..2) { a, b, c -> x[a, b, c] })
        m.solve().objective shouldBe 111.0 + 112 + 6 * 120
        m.remove(caps)
        m.solve()[sum(x)] shouldBe 8 * 166.5
    }

    "integer bounds are rounded inward" {
        model { maximize(integer(max = 3.5)) }.solve().objective shouldBe 3.0
        model { minimize(binary().apply { fix(1) }) }.solve().objective shouldBe 1.0
        model { integer(0.2, 0.8, "n") }.solve().toString() shouldBe "infeasible: n has no whole number in [0.2, 0.8]"
    }

    "a model may lack variables, constraints or an objective" {
        Model().solve().objective shouldBe 0.0
        model { minimize(constant(4)) }.solve().objective shouldBe 4.0
        model { maximize(continuous(max = 2)) }.solve().objective shouldBe 2.0
        model { constraint(2 * integer() within 3..5) }.solve().toMap().values.single() shouldBe 2.0
    }

    "a family's rows may declare variables and constraints of their own" {
        val m = Model()
        val x by m.continuous(1..3)
        val caps by m.constraints(1..3) { k -> x[k] le m.continuous().also { m.constraint(it le k) } }
        m.maximize(sum(x))
        m.solve().objective shouldBe (6.0 plusOrMinus 1e-9)
        caps[2].name shouldBe "caps[2]"
    }

    "a model prints as algebra in any locale" {
        val before = Locale.getDefault()
        Locale.setDefault(Locale.GERMANY)
        try {
            val m = model("plan") {
                val x by integer(max = 10)
                val buy by continuous(listOf("rice", "beans"), max = 4.5)
                constraint(3 * x + 0.25 * buy["rice"] + 1 le 4000.5, name = "budget")
                constraint(x - buy["beans"] within 1..2)
                lazyConstraints(name = "more") { emptyList() }
                maximize(2 * x + 7)
            }
            m.toString() shouldBe
                """
                plan
                maximize
                  2 x + 7
                subject to
                  budget: 3 x + 0.25 buy[rice] + 1 <= 4000.5
                  _c2: 1 <= x - buy[beans] <= 2
                  more: lazy constraints
                where
                  0 <= x <= 10, integer
                  0 <= buy[2 keys] <= 4.5
                """.trimIndent()
        } finally {
            Locale.setDefault(before)
        }
    }
})
