package kerf

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.comparables.shouldBeGreaterThan
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain

/** By how much the weighted limits exceed the most that the weighted left sides can be. */
private fun LinearCase.shortfall(weights: List<Double>): Double {
    val asked = lines.zip(weights).filter { it.second != 0.0 }
        .sumOf { (line, weight) -> weight * ((if (weight > 0) line.min else line.max) - line.constant) }
    val most = columns.withIndex().sumOf { (j, column) ->
        val weight = lines.indices.sumOf { weights[it] * lines[it].weights[j] }
        maxOf(weight * column.min, weight * column.max)
    }
    return asked - most
}

class FarkasSpec : StringSpec({
    for (mode in listOf(Benders.OFF, Benders.ON)) {
        "the multipliers of an infeasible LP are a proof, with Benders $mode" {
            (1..200).count { seed ->
                val case = linearCase(seed, room = -6.0)
                val model = case.model()
                val solution = model.solve(SolveOptions().withBenders(mode))
                if (!solution.hasValues) {
                    withClue("seed $seed") {
                        case.shortfall(model.constraints.map(solution::farkas)) shouldBeGreaterThan 1e-9
                    }
                }
                !solution.hasValues
            } shouldBeGreaterThan 30
        }
    }

    "a family has its multipliers by key, and a constraint without terms can be the proof" {
        val model = Model()
        val x = model.continuous()
        val rows = model.constraints(listOf("least", "most", "idle")) {
            mapOf("least" to (x ge 3), "most" to (2 * x le 4), "idle" to (x le 9))[it]
        }
        val weights = model.solve().farkas(rows)
        weights.getValue("most") / weights.getValue("least") shouldBe (-0.5 plusOrMinus 1e-9)
        weights["idle"] shouldBe 0.0
        val empty = model.constraint(constant(0) le -1)
        model.solve().farkas(empty) shouldBe -1.0
    }

    "there are none for a model with a solution, or one that only integrality makes infeasible" {
        val model = Model()
        val row = model.constraint(2 * model.integer(max = 5) eq 4)
        shouldThrow<ModelException> { model.solve().farkas(row) }.message shouldContain "its status is OPTIMAL"
        row.rightSide = 3.0
        shouldThrow<ModelException> { model.solve().farkas(row) }.message shouldContain "that takes integrality"
        row.rightSide = 12.0
        model.solve().farkas(row) shouldBeGreaterThan 0.0
    }
})
