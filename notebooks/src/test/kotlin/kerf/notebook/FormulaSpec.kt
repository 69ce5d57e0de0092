package kerf.notebook

import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.ints.shouldBeLessThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import kerf.*

internal fun shown(value: Any): MimeBundle = checkNotNull(displayOf(value))()

/** The LaTeX of a display without its fonts, braces and spacing. */
private fun bare(value: Any) = shown(value).also { it.type shouldBe "text/latex" }.content
    .replace(Regex("""\\(textit|textbf|text|color\{gray}|quad|,)|(?<!\\)[{}]"""), "")
    .replace(Regex(" +"), " ")

class FormulaSpec : FunSpec({
    test("a model shows its size, objective, constraints and domains") {
        val latex = bare(
            model("plan") {
                val x by integer(min = -2, max = 10)
                val on by binary()
                val buy by continuous(listOf("rye", "oats"), max = 4)
                constraint(x - 2.5 * buy["rye"] within 1..40, name = "budget")
                lazyConstraints(name = "later") { emptyList() }
                maximize(-x + 1e-7 * on + 7)
            },
        )
        latex shouldContain "plan: 4 variables (2 integer), 1 constraint, 1 generator"
        latex shouldContain """maximize & - x + 1 \cdot 10^-7on + 7 &"""
        latex shouldContain """1 \le x - 2.5buy_rye \le 40 & budget"""
        latex shouldContain "lazy constraints, made as needed & later"
        latex shouldContain """-2 \le x \le 10, integer"""
        latex shouldContain """on \in \{0, 1\}"""
        latex shouldContain """0 \le buy_k \le 4 for each of 2 keys"""
    }

    test("logic is shown as it was written, without its helpers") {
        val latex = bare(
            model {
                val x by continuous(max = 9)
                val on by binary()
                val far by abs(x - 2)
                constraint(on implies (x le 2))
                minimize(far)
            },
        )
        latex shouldContain "3 variables (1 integer), 1 constraint"
        latex shouldContain """on implies (x \le 2)"""
        latex shouldContain "far = abs(x - 2)"
    }

    test("a long sum shows its first terms and its last, and counts the rest") {
        for (size in 1..60) {
            val x = Model().continuous(1..size, name = "x")
            val latex = bare(sum(x))
            val hidden = Regex("(\\d+) more").find(latex)?.groupValues?.get(1)?.toInt() ?: 0
            Regex("x_(\\d+)").findAll(latex).map { it.groupValues[1].toInt() }.toList() shouldBe
                (1 until size - hidden) + size
        }
    }

    test("a million variables take a few lines") {
        val latex = bare(
            model {
                val x by binary(0 until 1000, 0 until 1000)
                constraints(0 until 1000, name = "row") { x[it, it] le 1 }
                minimize(sum(x))
            },
        )
        latex shouldContain "1,000,000 variables"
        latex shouldContain "and 997 more in row"
        latex.length shouldBeLessThan 1500
    }

    test("names stay text") {
        val name = """\href{a}{b} $ % & # _ ^ ~ <i>"""
        val latex = shown(model(name) { minimize(sum(continuous(listOf(name), name = name))) }).content
        latex.removeSurrounding("$") shouldNotContain Regex("""\\href|<|~|(?<!\\)[$%#]|\\text\w*\{[^}]*[\\&_^{]""")
        latexText("a_b}") shouldBe """\text{a}{\_}\text{b}{\}}"""
    }

    test("values of other kinds are left to the kernel") {
        for (value in listOf(null, 1, "text", listOf<Int>(), listOf(1), mapOf(1 to 2))) displayOf(value) shouldBe null
    }
})
