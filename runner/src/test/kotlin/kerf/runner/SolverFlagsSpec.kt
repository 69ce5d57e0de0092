package kerf.runner

import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.SolveOptions
import kerf.runner.arguments.Limits

class SolverFlagsSpec : StringSpec({
    "the summary and the JSON say who found the answer and who proved it" {
        for ((flag, name) in mapOf("auto" to "GLPK", "glpk" to "GLPK", "HiGHS" to "HiGHS")) {
            val ran = kerf("solve", example("workshop.lp"), "--solver", flag, "--json") exits 0
            listOf("objective", "foundBy", "provedBy").map(ran.json::get) shouldBe
                listOf(2210.0, name.lowercase(), name.lowercase())
            ran.err shouldContain "; found and proved by $name; "
        }
        val none = kerf("solve", "--solver", "highs", "--json", input = "min\n x\nst\n x + y <= -1\nend") exits 3
        listOf("foundBy", "provedBy").map(none.json::get) shouldBe listOf(null, "highs")
    }

    "a script's own solves follow the flags" {
        val script = tempdir().put("own.kerf.kts", "print(model { maximize(integer(max = 2)) }.solve().provedBy)")
        (kerf("run", script, "--solver", "highs", "--threads", "1") exits 0).out shouldBe "HIGHS"
    }

    "a batch shares the cores between its jobs" {
        val eight = Limits(null, SolveOptions().withThreads(8))
        listOf(1, 3, 8, 20).map { eight.sharedBy(it).options(null, 0).threads } shouldBe listOf(8, 2, 1, 1)
    }

    "a bad value is refused, and a built-in task has no choice of solver" {
        (kerf("solve", "--solver", "cplex") exits 2).err shouldContain "one of auto, glpk, highs"
        (kerf("solve", "--threads", "0") exits 2).err shouldContain "1 or more"
        (kerf("matching", "--solver", "highs") exits 2).err shouldContain "not a flag of kerf matching"
    }
})
