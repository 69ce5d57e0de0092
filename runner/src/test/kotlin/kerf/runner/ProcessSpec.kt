package kerf.runner

import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldMatch
import io.kotest.matchers.string.shouldNotContain
import io.kotest.matchers.string.shouldStartWith
import java.io.File

/** The runner as a process. Perl restores Ctrl-C, which a build in a shell's background would pass on as ignored. */
private fun process(vararg args: String, flags: List<String> = listOf()) = ProcessBuilder(
    listOf("perl", "-e", "\$SIG{INT} = 'DEFAULT'; exec @ARGV", "--", "${System.getProperty("java.home")}/bin/java") +
        listOf("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "--enable-native-access=ALL-UNNAMED") + flags +
        listOf("-cp", System.getProperty("java.class.path"), "kerf.runner.Main") + args,
).apply { environment().keys.removeAll(setOf("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) }

/** Sends the signal once standard error has shown a line that matches. */
private fun Process.signalled(signal: String, after: Regex): Ran {
    generateSequence(errorReader(Charsets.UTF_8)::readLine).first(after::containsMatchIn)
    ProcessBuilder("bash", "-c", "kill -$signal ${pid()}").start().finish() exits 0
    return finish()
}

class ProcessSpec : StringSpec({
    val search = arrayOf("solve", "--verbose", "--time-limit", "2m")

    "Ctrl-C prints the best answer so far" {
        val ran = process(*search).start().fed(marketSplit(slack = true)).signalled("INT", Regex("best \\d")) exits 0
        ran.out shouldMatch """objective = \d+\n(\w+ = \d+\n)+"""
        ran.err shouldContain Regex("feasible: objective .*, gap .*Interrupted")
    }

    "Ctrl-C reaches HiGHS's process too, and the best answer still comes, with nothing else" {
        val running = process(*search, "--solver", "highs").start().fed(marketSplit(slack = true))
        generateSequence(running.errorReader(Charsets.UTF_8)::readLine).first(Regex("best \\d")::containsMatchIn)
        val family = running.descendants().toList() + running.toHandle()
        ProcessBuilder("bash", "-c", "kill -INT ${family.joinToString(" ") { "${it.pid()}" }}").start().finish() exits 0
        val ran = running.finish() exits 0
        ran.out shouldMatch """objective = \d+\n(\w+ = \d+\n)+"""
        ran.err shouldContain Regex("feasible: objective .*Interrupted")
        family.map { it.isAlive } shouldBe listOf(false, false)
    }

    "SIGTERM delivers the best answer to its file, with its bound" {
        val file = tempdir().resolve("answer")
        process(*search, "--json", "--output", file.path).start().fed(marketSplit(slack = true))
            .signalled("TERM", Regex("best \\d")) exits 0
        val json = Ran(0, file.readText(), "").json
        listOf("status", "stop", "bound").map(json::get) shouldBe listOf("feasible", "interrupted", 0.0)
    }

    "Ctrl-C with no answer exits with 5, in a search or before one" {
        val searching = process(*search).start().fed(marketSplit(slack = false))
        (searching.signalled("INT", Regex("best -")) exits 5).out shouldBe ""
        process("matching", flags = listOf("-Dkerf.typed=true")).start().signalled("INT", Regex("Ctrl-D")) shouldBe
            Ran(5, "", "kerf: interrupted with no answer.\n")
    }

    "a closed pipe is a failure" {
        val process = process("solve").start().apply { inputStream.close() }
        (process.fed(File(example("workshop.lp")).readText()).finish() exits 1).err shouldContain "cannot write"
    }

    "a full disk is a failure".config(enabled = File("/dev/full").exists()) {
        val ran = process("solve", example("workshop.lp")).redirectOutput(File("/dev/full")).start().finish() exits 1
        ran.err shouldStartWith "kerf: cannot write to standard output"
    }

    "a German locale changes no number, and a plain run loads nothing heavy" {
        val log = tempdir().resolve("classes")
        val flags = listOf("-Duser.language=de", "-Duser.country=DE", "-Xlog:class+load:file=$log")
        val input = File(example("warehouse.in")).readText().replace("600", "600.5")
        val ran = process("warehouse", "--gap", "0.0001", flags = flags).start().fed(input).finish() exits 0
        ran.out shouldBe WAREHOUSE_ANSWER
        ran.err shouldContain Regex("""\d\.\d\d s\)""")
        val loaded = log.readText()
        loaded shouldContain "kerf.runner.Main"
        loaded shouldNotContain
            Regex("""\] (picocli|com\.fasterxml|kotlin\.script|kotlin\.reflect\.jvm|org\.jetbrains)""")
    }

    "running out of memory is one line that says how to allow more" {
        val file = tempdir().put("large.in", "2 3000000\n" + "0 1 1\n".repeat(3_000_000))
        val ran = process("matching", file, flags = listOf("-Xmx16m")).start().finish() exits 1
        ran.err shouldMatch "kerf: out of memory.*KERF_JAVA_OPTS=-Xmx.*\n"
    }

    "a missing native library is reported with where it was sought and what to install" {
        val folder = tempdir().path
        val builder = process("matching", example("matching.in")).apply { environment()["GLPK_LIBRARY_PATH"] = folder }
        val ran = builder.start().finish() exits 1
        ran.err shouldContain folder
        ran.err shouldContain "libglpk-java"
        ran.err shouldNotContain "\tat "
    }
})
