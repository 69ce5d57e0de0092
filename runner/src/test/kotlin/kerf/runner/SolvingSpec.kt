package kerf.runner

import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.collections.shouldContainExactlyInAnyOrder
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldMatch
import io.kotest.matchers.string.shouldNotContain
import io.kotest.matchers.string.shouldStartWith
import kerf.runner.commands.Commands
import java.io.File

class SolvingSpec : StringSpec({
    fun methods(command: String) =
        Commands.syntaxes().single { it.name == command }.flags.single { it.name == "--method" }.choices

    "every method prints the warehouse example's answer, and one line of summary beside it" {
        methods("warehouse") shouldBe listOf("auto", "direct", "benders")
        for (method in methods("warehouse")) {
            val ran = kerf("warehouse", example("warehouse.in"), "--method", method) exits 0
            ran.out shouldBe WAREHOUSE_ANSWER
            ran.err shouldMatch """optimal: objective 70 \(3 warehouses, 4 customers, task format; \w+; [\d.]+ s\)\n"""
        }
    }

    "every method matches the triangles, from standard input" {
        for (method in methods("matching")) {
            val input = File(example("matching-triangles.in")).readText()
            (kerf("matching", "--method=$method", input = input) exits 0).out shouldBe "102\n0 3 5\n"
        }
    }

    "a model file prints its objective and the variables that are not zero" {
        kerf("solve", example("workshop.lp"), "--quiet") shouldBe Ran(0, WORKSHOP_ANSWER, "")
    }

    "an OR-Library file is named as one, and its word for the capacity needs a number" {
        val input = "2 3\ncapacity 10\ncapacity 1\n4\n1 5\n4\n1 5\n4\n9 2\n"
        (kerf("warehouse", input = input) exits 2).err shouldContain "--capacity"
        kerf("warehouse", "--capacity", "12", input = input).err shouldContain
            "objective 13 (2 warehouses, 3 customers, OR-Library"
        kerf("warehouse", "--capacity", "8", "--format", "orlib", input = input).err shouldContain "objective 15 "
    }

    "an infeasible input prints no answer, exits with 3 and says why even when quiet" {
        val short = kerf("warehouse", "--quiet", input = "1 1\n5 1\n6\n1\n") exits 3
        short.out shouldBe ""
        short.err shouldMatch "(?s)infeasible.*demand.*6.*capacity.*5.*"
        (kerf("matching", input = UNMATCHABLE) exits 3).err shouldContain "component"
    }

    "an infeasible model shows its conflict and nothing else of itself" {
        val ran = kerf("solve", input = INFEASIBLE_LP) exits 3
        ran.err.lines().drop(1).dropLast(1).map { it.trim().substringBefore(':') } shouldBe listOf("low", "high")
        (kerf("solve", "--explain", "none", input = INFEASIBLE_LP) exits 3).err shouldNotContain "low"
    }

    "an unbounded model exits with 4 and shows its ray" {
        (kerf("solve", input = UNBOUNDED_LP) exits 4).err shouldContain "y rises by 1"
    }

    "bad input exits with 2 and one line that gives the place" {
        val ran = kerf("matching", input = "2 1\n0 7 3\n") exits 2
        ran.out shouldBe ""
        ran.err shouldMatch "kerf: standard input:2:3: expected .*7.*\n"
        (kerf("tsp", "no such file") exits 2).err shouldStartWith "kerf: no such file"
        (kerf("warehouse") exits 2).err shouldStartWith "kerf: standard input"
    }

    "JSON has every field, whatever the outcome" {
        val solved = (kerf("matching", example("matching.in"), "--json") exits 0).json
        val fields = "file status stop objective bound gap seconds input method reason statistics answer".split(" ") +
            listOf("foundBy", "provedBy", "benders")
        solved.keys.toList() shouldBe fields
        listOf("status", "stop", "objective", "bound", "gap").map(solved::get) shouldBe
            listOf("optimal", "proved", 10.0, 10.0, 0.0)
        solved["answer"] shouldBe mapOf("weight" to 10.0, "edges" to listOf(3.0, 5.0))
        (solved["statistics"] as Map<*, *>).keys.toList() shouldBe
            listOf("seconds", "nodes", "iterations", "lazyRows", "generators", "parts")

        val infeasible = (kerf("matching", "--json", input = UNMATCHABLE) exits 3).json
        infeasible.keys.toList() shouldBe fields
        listOf("file", "status", "objective", "bound", "gap", "answer").map(infeasible::get) shouldBe
            listOf("-", "infeasible", null, null, null, null)
    }

    "JSON numbers warehouses and cities from 1" {
        val plan = kerf("warehouse", example("warehouse.in"), "--json").json["answer"] as Map<*, *>
        plan["open"] shouldBe listOf(1.0, 3.0)
        (plan["shares"] as List<*>).map { (it as List<*>).slice(listOf(0, 2, 3)) } shouldBe
            listOf(listOf(1.0, 0.0, 0.0), listOf(0.0, 1.0, 1.0))
        val tour = kerf("tsp", example("cities.tsp"), "--json").json["answer"] as Map<*, *>
        tour["tour"] as List<*> shouldContainExactlyInAnyOrder (1..30).map(Int::toDouble)
    }

    "very large and very small values keep their digits" {
        val input = "Minimize\n 1e-12 x\nSubject To\n x >= 0.5\n y = 123456789012345\nEnd\n"
        kerf("solve", input = input).out shouldBe "objective = 5E-13\nx = 0.5\ny = 123456789012345\n"
    }
})
