package kerf

import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldMatch
import java.io.ByteArrayOutputStream
import java.io.PrintStream

private fun warningsOf(work: Model.() -> Unit): List<String> {
    val (console, printed) = System.err to ByteArrayOutputStream()
    System.setErr(PrintStream(printed, true))
    try {
        Model().work()
    } finally {
        System.setErr(console)
    }
    return printed.toString().lines().dropLast(1)
}

/** What Kerf says unasked, where a user would otherwise go on with the wrong idea. */
class NoticeSpec : StringSpec({
    "changing the right side of a constraint whose number is on the left warns once, at the caller's line" {
        warningsOf {
            val x by continuous(1..3)
            val floor by constraints(1..3) { 20 le x[it] }
            for (member in floor) member.rightSide = 30.0
            "${floor[3]}" shouldBe "floor[3]: -x[3] + 20 <= 30"
        }.single() shouldMatch
            """kerf: NoticeSpec.kt:\d+: warning: Constraint floor\[1] .* now says -x\[1] \+ 20 <= 30.*"""
        warningsOf { constraint(0 eq continuous()).setRange(1, 2) }.size shouldBe 1
    }

    "other constraints change in silence" {
        warningsOf {
            val x = continuous()
            constraint(20 le x)
            for (relation in listOf(x ge 20, x + 1 le continuous(), sum(emptyList()) le x)) {
                constraint(relation).rightSide =
                    3.0
            }
        }.shouldBeEmpty()
    }

    "a refused start shows in the printed solution" {
        val model = Model()
        val x by model.integer(max = 3)
        model.maximize(x)
        model.startFrom(mapOf(x to 4))
        "${model.solve()}" shouldBe "optimal, objective 3\n  x = 3\nThe start was refused: x is 4, outside [0, 3]."
    }

    "a long conflict begins with a count for each family, and shows some of each" {
        val conflict = model {
            val work by continuous(1..60, 1..2, max = 1)
            constraints(1..60, name = "cover") { work[it, 1] - work[it, 2] ge 1 }
            constraint(sum(1..60) { work[it, 1] } le 59, name = "budget")
        }.solve().conflict()
        conflict.counts shouldBe mapOf("cover" to 60, "bounds of work" to 60, "others" to 1)
        val lines = "$conflict".lines()
        lines.first() shouldBe "These cannot all hold (cover: 60, bounds of work: 60, others: 1):"
        lines.filter { "more in" in it } shouldBe listOf("  ... (54 more in cover)", "  ... (54 more in work)")
        "$conflict" shouldContain "budget: "
    }

    "isSolved holds for a proof and for the gap that was asked for, and for nothing else" {
        val model = model {
            val take by binary(1..40)
            constraint(sum(1..40) { (1000 + 37 * it * it % 991) * take[it] } le 20_011)
            maximize(sum(1..40) { (1100 + 37 * it * it % 991) * take[it] })
            startFrom(emptyMap())
        }
        fun ending(solution: Solution) = Triple(solution.stop, solution.hasValues, solution.isSolved)
        ending(model.solve(nodeLimit = 0)) shouldBe Triple(Stop.NODE_LIMIT, true, false)
        ending(model.solve(gap = 0.2)) shouldBe Triple(Stop.GAP, true, true)
        ending(model { binary() }.solve()) shouldBe Triple(Stop.PROVED, true, true)
        ending(model { constraint(binary() ge 2) }.solve()) shouldBe Triple(Stop.PROVED, false, false)
    }
})
