package kerf.runner

import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldStartWith
import kerf.Statistics
import kerf.Status
import kerf.Stop
import kerf.models.Result
import kerf.runner.reports.Judgement

class CheckSpec : StringSpec({
    fun check(task: String, answer: String, vararg flags: String) =
        kerf("check", task, example("$task.in"), "-", *flags, input = answer)

    "an optimal answer is accepted, in any order" {
        (check("matching", "10\n5 3\n") exits 0).out shouldBe "accepted: cost 10 equals the optimum 10\n"
        (check("warehouse", WAREHOUSE_ANSWER) exits 0).out shouldStartWith "accepted: cost 70"
    }

    "a valid answer that costs more is rejected" {
        (check("matching", "11\n2 4\n") exits 1).out shouldBe "rejected: cost 11 is 10% above the optimum 10\n"
        (check("warehouse", "1\n2\n1 1 1 1\n") exits 1).out shouldStartWith "rejected: cost 105 is 50% above"
    }

    "an answer that breaks a rule is invalid, and the rule is named" {
        (check("warehouse", "1\n1\n1 1 1 1\n") exits 1).out shouldContain
            "warehouse 1 holds 16, over its capacity of 12"
        for (answer in listOf("10\n0 1\n", "9\n5 3\n", "10\n5\n", "", "ten")) {
            (check("matching", answer) exits 1).out shouldStartWith "invalid: standard input"
        }
    }

    "--expect takes the optimum's place, within the task's tolerance" {
        check("matching", "11\n2 4\n", "--expect", "11") exits 0
        check("warehouse", WAREHOUSE_ANSWER, "--expect", "70.06") exits 0
        check("warehouse", WAREHOUSE_ANSWER, "--expect", "70.08") exits 1
        val json = (check("matching", "10\n5 3\n", "--expect", "-10", "--json") exits 1).json
        json - "reason" shouldBe mapOf("verdict" to "rejected", "cost" to 10.0, "best" to -10.0, "bound" to null)
    }

    "a bad input is not the answer's fault" {
        kerf("check", "matching", example("warehouse.in"), "-", input = "10\n5 3\n") exits 2
        kerf("check", "matching", example("matching.in"), "no such answer") exits 2
    }

    "a search that stops early decides only what its bound or its answer proves" {
        val stopped = Result(Status.FEASIBLE, Stop.TIME_LIMIT, "plan", 110.0, 100.0, Statistics.NONE, "", null)
        listOf(100.05, 105.0, 110.05, 111.0).map { Judgement.of(it, 1e-3, stopped).ruling.status.code } shouldBe
            listOf(0, 5, 5, 1)
    }
})
