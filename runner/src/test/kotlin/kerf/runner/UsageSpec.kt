package kerf.runner

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.collections.shouldContainAll
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldMatch
import kerf.runner.arguments.FullParser
import kerf.runner.arguments.QuickParser
import kerf.runner.commands.Commands
import kerf.runner.process.Console
import java.io.OutputStream
import java.nio.file.Path
import kotlin.random.Random

class UsageSpec : StringSpec({
    "each mistake exits with 2, prints nothing, and says what to write" {
        val mistakes = mapOf(
            "" to "a command is missing",
            "warehuose" to "Did you mean warehouse?",
            "help" to "of kerf. See 'kerf --help'.",
            "plan.mps.gz" to "Did you mean kerf solve plan.mps.gz?",
            "matching --jsn" to "Did you mean --json?",
            "matching --gap" to "--gap",
            "matching --gap -1" to "zero or more",
            "matching --gap NaN" to "needs a number",
            "matching --time-limit soon" to "such as 500ms",
            "matching --jobs 0" to "1 or more",
            "matching --method benders" to "one of auto",
            "matching --quiet --verbose" to "do not go together",
            "matching --no-solve" to "needs --export",
            "matching --export model.txt" to "ends in .lp",
            "matching - -" to "only once",
            "matching a b --export a.lp" to "not a batch",
            "run plan.lp" to "Did you mean kerf solve plan.lp?",
            "run" to "too few arguments",
            "run plan.kerf.kts --weeks" to "go after --",
            "check matching a" to "too few arguments",
            "check tsp a b" to "warehouse or matching",
            "check matching a b --capacity 5" to "not a flag of matching",
            "notebook" to "need the launcher",
        )
        for ((line, advice) in mistakes) {
            withClue(line) {
                val ran = kerf(*line.split(" ").filter(String::isNotEmpty).toTypedArray()) exits 2
                ran.out shouldBe ""
                ran.err shouldContain advice
            }
        }
    }

    "the help, the completion and the manual know every command and flag" {
        val help = (kerf("--help") exits 0).out
        val completion = (kerf("--completion") exits 0).out
        val manual = root.resolve("docs/command-line.md").readText()
        for (syntax in Commands.syntaxes()) {
            help shouldContain "\n  ${syntax.name} "
            manual shouldContain "`kerf ${syntax.name} "
            val own = (kerf(syntax.name, "--help") exits 0).out
            for (word in syntax.flags.flatMap { it.choices + it.name }) {
                listOf(own, completion, manual).forEach { it shouldContain word }
            }
        }
        kerf("--version").out shouldMatch """kerf \d+\.\d+\.\d+\S*\n"""
    }

    "whatever the quick parser takes, it reads as the full one does" {
        val commands = Commands.syntaxes()
        val nowhere = OutputStream.nullOutputStream()
        val console = Console("".byteInputStream(), nowhere, nowhere, false)
        val random = Random(7)
        var taken = 0
        repeat(400) {
            val syntax = commands.random(random)
            val words = syntax.flags.map { it.name } + listOf("a", "b c", "", "5s", "@a", "solve", "-", "--", "-1")
            val line = listOf(syntax.name) + List(random.nextInt(5)) { words.random(random) }
            QuickParser.parse(commands, line)?.let { quick ->
                withClue(line) { FullParser.parse(commands, line, console) shouldBe quick }
                taken++
            }
        }
        taken shouldBeGreaterThan 100
    }

    "the examples rehearse every command that reads a file" {
        Rehearsal.commandLines(Path.of(example(""))).map { it.first() } shouldContainAll
            listOf("warehouse", "matching", "tsp", "solve")
    }
})
