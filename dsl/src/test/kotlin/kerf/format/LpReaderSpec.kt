package kerf.format

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.*

private fun constraintsOf(text: String) = parse("min\nst\n$text\nend").limits()

class LpReaderSpec : StringSpec({
    "an objective may have a constant, repeats, brackets in names and any spacing" {
        val model = parse("\\ note\nMAXIMIZE\n gain: 3x+2 - x[a,-1]\n + 2e1 e + .5 * x \\ more\nSubject To\nEnd")
        model.sense shouldBe Sense.MAXIMIZE
        model.objective.constant shouldBe 2.0
        model.objective.coefficients() shouldBe mapOf("x" to 3.5, "x[a,-1]" to -1.0, "e" to 20.0)
    }

    "constraints may be ranges, reversed, empty or unnamed, with terms on either side" {
        constraintsOf(
            "r: -1 <= x\n + y + 1 <= 4\n3 >= x\n- x + x =< 2\n1-b: >= -1\nx + 1 = 2 y - 3\nr: x > -inf",
        ) shouldBe
            listOf(
                listOf("r", -2.0, 3.0, mapOf("x" to 1.0, "y" to 1.0)),
                listOf("c2", -INF, 3.0, mapOf("x" to 1.0)),
                listOf("c3", -INF, 2.0, emptyMap<String, Double>()),
                listOf("1-b", -1.0, INF, emptyMap<String, Double>()),
                listOf("c5", -4.0, -4.0, mapOf("x" to 1.0, "y" to -2.0)),
                listOf("r~2", -INF, INF, mapOf("x" to 1.0)),
            )
    }

    "bounds and kinds" {
        val model = parse(
            """
            min a + b + c + d + e + f
            st
            Lazy Constraints
             a >= 1
            bounds
             a free
             -Infinity <= b <= 1e30
             c <= -2
             5 >= d >= 1
             e = 1
            generals d
            binary
             e f
            semi-continuous
            sos
            end
            """,
        )
        model.constraints.size shouldBe 1
        model.domains() shouldBe listOf(
            listOf("a", -INF, INF, false),
            listOf("b", -INF, INF, false),
            listOf("c", 0.0, -2.0, false),
            listOf("d", 1.0, 5.0, true),
            listOf("e", 1.0, 1.0, true),
            listOf("f", 0.0, 1.0, true),
        )
    }

    "a whole model may stand on one line, and a variable may have a keyword's name" {
        parse("Maximize x Subject To a: x <= 4 b: x >= 1 Bounds x <= 3 End").solve().objective shouldBe 3.0
        parse("max\n x + 2 y\nst\n x + y <= 4\n bin <= 1\nbounds\n bin >= 1\ngen\n bin\n x\nend").domains() shouldBe
            listOf(listOf("x", 0.0, INF, true), listOf("y", 0.0, INF, false), listOf("bin", 1.0, INF, true))
    }

    "a semi-continuous variable may be zero, and a special ordered set goes by its weights" {
        infix fun String.solvesTo(optimum: Double) = listOf(this, parse(this).toLp()).forEach {
            parse(it).solve().objective shouldBe (optimum plusOrMinus 1e-9)
        }
        val semi = "min x + 3 y\nst\n x + y >= 1\n x <= 9\nbounds\n x >= %d\nsemi-continuous\n x\nend"
        semi.format(2) solvesTo 2.0
        semi.format(4) solvesTo 3.0
        val set = "max 4 a + 3 b + c\nst\n a + b + c <= 9\n a <= 1\n b <= 1\n c <= 1\nsos\n %s\nend"
        set.format("s: S1:: a:1 b:2 c:3") solvesTo 4.0
        set.format("s: S2:: a:1 b:2 c:3") solvesTo 7.0
        set.format("S2 :: a : 1 b : 3\n c : 2") solvesTo 5.0
        refusalOf(set.format("s: S2:: a:1 b:1")) shouldContain "in:8:14: expected a new member"
        "max a\nst\n a - b <= 1\nsos\n s: S1:: a:1 b:2\nend" solvesTo 1.0
        "min 4 a + 5 b + 9 c\nst\n a + b + c >= 35\nbounds\n a >= 60\n b >= 40\nsemis\n a b\nend" solvesTo 200.0
    }

    "the number after Lazy Constraints is a level" {
        for (heading in listOf("Lazy Constraints 2\n", "Lazy Constraints 3 c1:", "Lazy Constraints -1\n")) {
            constraintsOf("$heading x + y <= 10") shouldBe
                listOf(listOf("c1", -INF, 10.0, mapOf("x" to 1.0, "y" to 1.0)))
        }
        constraintsOf("Lazy Constraints\n 2 x <= 10") shouldBe listOf(listOf("c1", -INF, 10.0, mapOf("x" to 2.0)))
        refusalOf("min\nst\nLazy Constraints 2 x <= 10\nend") shouldContain "in:3:18: expected a level alone"
    }

    "a range that is broken anywhere is one row if its rest is indented, and is never made two" {
        val words = "-1 <= 2 x + 3 y - 1 <= 4".split(" ")
        val whole = listOf(listOf("c1", 0.0, 5.0, mapOf("x" to 2.0, "y" to 3.0)))
        for (label in listOf("", "c1: ")) {
            for (place in 1 until words.size) {
                fun broken(gap: String) =
                    label + words.take(place).joinToString(" ") + gap + words.drop(place).joinToString(" ")
                withClue(broken("\n")) {
                    constraintsOf(broken("\n  ")) shouldBe whole
                    runCatching { constraintsOf(broken("\n")) }.onSuccess { it shouldBe whole }
                        .onFailure { it.message shouldContain "indent the rest of a range" }
                }
            }
        }
    }

    "an indicator row holds only where its binary has the value" {
        val kiln = "min %d open + 2 fire + 6 buy\nst\n need: fire + buy >= 26\n shut: open = 0 -> fire <= 0\n" +
            " open = 1\n -> fire >= 30\n%s\nbinaries\n open\nend"
        parse(kiln.format(90, "bounds\n fire <= 80")).solve().objective shouldBe (150.0 plusOrMinus 1e-9)
        parse(kiln.format(99, "bounds\n fire <= 80")).solve().objective shouldBe (156.0 plusOrMinus 1e-9)
        parse(kiln.format(90, " fire + buy <= 80")).solve().objective shouldBe (150.0 plusOrMinus 1e-9)
        parse(kiln.format(90, " fire <= 80")).constraint("shut").toString() shouldBe "shut: !open implies (fire <= 0)"
        refusalOf(kiln.format(90, "")) shouldContain "Give fire a max"
        refusalOf("min x\nst\n b = 1 -> x >= 1\nend") shouldContain "in:3:2: expected a binary variable, found \"b\""
        refusalOf("min x\nst\n b >= 1 -> x >= 1\nbin\n b\nend") shouldContain "in:3:2: expected a condition"
    }

    "a bound that came from a row goes when that row, or a bound in it, is loosened" {
        val logic = listOf("sos\n s: S1:: x:1 z:2", "bounds\n x >= 2\nsemis\n x", " b = 0 -> x <= 0\nbin\n b")
        val changes = listOf<FileModel.() -> Unit>(
            { constraint("cap").rightSide = 20.0 },
            { constraint("cap").add(-11 * binary()) },
            { remove(constraint("cap")) },
            { variable("y").min = -11.0 },
        )
        for (text in logic.map { "max x\nst\n cap: x + y <= 9\n x + z <= 20\n$it\nend" }) {
            for (change in changes) {
                val model = parse(text)
                model.variable("x").max shouldBe 9.0
                model.apply(change).solve().objective shouldBe (20.0 plusOrMinus 1e-9)
            }
            val model = parse(text).apply { constraint(variable("x") ge 12) }
            model.cheapestRelaxation(listOf(model.constraint("cap"))).cost shouldBe (3.0 plusOrMinus 1e-9)
        }
    }

    "what Kerf cannot solve is refused by name" {
        refusalOf("min x + [ x ^ 2 ] / 2\nst\nend") shouldContain "in:1:9: expected a linear model"
        refusalOf("min x\nst\n q: x * y <= 1\nend") shouldContain "quadratic"
        refusalOf("min x\nst\nGeneral Constraints\n g: x = ABS ( y )\nend") shouldContain "general constraints"
        refusalOf("Minimize multi-objectives\n a: x\nst\nend") shouldContain "several objectives"
    }

    "each fault is named at its place" {
        refusalOf("min x\nst\n x >= 1") shouldContain "in:3:8: expected End"
        refusalOf("min x y\nst\nend") shouldContain "in:1:7: expected a sign"
        refusalOf("min x\nst\n x >= 1,5\n -x >= 2\nend") shouldContain "in:3:7: expected a number, found \"1,5\""
        refusalOf("min x\nst\n a: x >=\n b: x <= 2\nend") shouldContain "expected a right side"
        refusalOf("min x\nst\n x >= 1 y + z <= 2\nend") shouldContain "the end of the constraint"
        refusalOf("min x\nst\n 1 <= x >= 2\nend") shouldContain "the same way"
        refusalOf("min x\nst\n x >= NaN\nend") shouldContain "found \"NaN\""
        refusalOf("min x\nst\n x >= inf\nend") shouldContain "can be met"
        refusalOf("min x + y\nst\nGenerals\n x\nBinarys\n y\nend") shouldContain
            "in:5:1: expected a variable of the model"
        for (list in listOf("Generals\n x,y", "Binaries\n x, y", "Bounds\n x,y <= 1")) {
            refusalOf("min x + y\nst\n$list\nend") shouldContain "in:4:2: expected one variable"
        }
        refusalOf("3 4\n") shouldContain "expected Minimize or Maximize"
    }

    "a model that was read takes constraints and generators over its names" {
        val model = parse("max x + y\nst\n cap: x + y <= 10\nbounds\n x <= 9\nend")
        model.constraint("cap").rightSide = 20.0
        model.constraint(model.variable("x") le 4)
        model.lazyConstraints { listOf(model.variable("y") le 3) }
        model.solve().objective shouldBe 7.0
        shouldThrow<ModelException> { model.variable("Y") }.message shouldContain "It has y, x."
    }
})
