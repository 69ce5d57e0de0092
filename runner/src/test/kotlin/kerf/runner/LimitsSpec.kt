package kerf.runner

import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.comparables.shouldBeLessThan
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldMatch
import io.kotest.matchers.string.shouldNotContain
import kerf.SolveOptions
import kerf.format.Text
import kerf.models.Task
import kerf.models.Tasks
import kerf.runner.arguments.Arguments
import kerf.runner.arguments.Flag
import kerf.runner.arguments.Limits
import kerf.runner.process.ExitStatus
import kerf.runner.reports.Outcome
import kerf.runner.reports.Summary
import java.io.File
import java.time.Duration

class LimitsSpec : StringSpec({
    fun read(task: String, text: String) = Tasks.all().single { it.name() == task }.read(Text.of(text, task), mapOf())
    fun limits(flag: Duration?) = Limits(flag, SolveOptions())

    "a time is read in any unit" {
        fun time(text: String) =
            Arguments("run", mapOf("--time-limit" to text), listOf()).duration(Flag.TIME_LIMIT)
        listOf("500ms", "1.5s", "2", "2m", "1H", "0").map { time(it)?.toMillis() } shouldBe
            listOf(500L, 1500L, 2000L, 120_000L, 3_600_000L, 0L)
        listOf(time("none"), time("1e30h")) shouldBe List(2) { Arguments.NO_LIMIT }
    }

    "only an input within its task's sizes has a deadline" {
        fun sites(n: Int, m: Int) = "$n $m\n" + "9 1\n".repeat(n) + ("1 ".repeat(m) + "\n").repeat(n + 1)
        fun edges(n: Int, m: Int) = "$n $m\n" + "0 1 1\n".repeat(m)
        listOf(sites(150, 150), sites(151, 3), sites(3, 151)).map { read("warehouse", it).deadline() } shouldBe
            listOf(Duration.ofSeconds(5), null, null)
        listOf(edges(500, 1000), edges(502, 1000), edges(500, 1001)).map { read("matching", it).deadline() } shouldBe
            listOf(Duration.ofSeconds(12), null, null)
    }

    "a deadline counts the whole process and keeps a margin, unless the flag displaces it" {
        val (one, five, nine) = listOf(1L, 5L, 9L).map(Duration::ofSeconds)
        limits(null).timeLeft(five, one) shouldBe five - one - Limits.MARGIN
        limits(null).timeLeft(five, nine) shouldBe five - Limits.MARGIN
        limits(null).timeLeft(null, one) shouldBe null
        limits(nine).timeLeft(five, one) shouldBe nine - one
        limits(one).timeLeft(null, five) shouldBe Duration.ZERO
        limits(Arguments.NO_LIMIT).timeLeft(five, one) shouldBe null
    }

    "a search that its task's deadline ends names the flag that lifts it" {
        val instance: Task.Instance = read("matching", File(example("matching-triangles.in")).readText())
        val outcome = Outcome.solve("-", instance, limits(null), SolveOptions().withTimeLimit(Duration.ZERO), 0)
        outcome.exitStatus() shouldBe ExitStatus.ANSWERED
        Summary.of(outcome) shouldMatch "feasible: objective 102.*limit of 12 s; --time-limit none lifts it."
    }

    "a time limit of zero leaves no answer and exits with 5" {
        val ran = kerf("solve", "--time-limit", "0", input = marketSplit(slack = false)) exits 5
        ran.out shouldBe ""
        ran.err shouldMatch "unknown: no answer.*Stopped at the time limit.\n"
    }

    "stopping at a requested gap is feasible, not optimal" {
        val input = marketSplit(slack = true).replace("under1 + over1 + under2", "1000 + under1 + over1 + under2")
        val json = (kerf("solve", "--gap", "0.5", "--json", input = input) exits 0).json
        listOf(json["status"], json["stop"]) shouldBe listOf("feasible", "gap")
        val (objective, bound, gap) = listOf("objective", "bound", "gap").map { json[it] as Double }
        bound shouldBeLessThan objective
        gap shouldBe ((objective - bound) / objective plusOrMinus 1e-12)
        gap shouldBeLessThan 0.5 + 1e-12
    }

    "progress is drawn on a terminal only, and is wiped before the summary" {
        val line = arrayOf("solve", "--time-limit", "1s")
        val input = marketSplit(slack = false)
        kerf(*line, input = input, terminal = true).err shouldMatch "(?s).*bound.*nodes?.*\r\u001b\\[Kunknown[^\u001b]*"
        kerf("solve", "--time-limit", "0.5", input = input).err shouldNotContain "\u001b"
    }

    "--verbose gives each generator's work" {
        kerf("matching", example("matching-triangles.in"), "--verbose").err shouldContain
            Regex("""\n {2}blossom: .* call""")
    }
})
