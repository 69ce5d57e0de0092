package kerf.runner

import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNotBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldStartWith
import java.io.File
import java.nio.file.Files
import java.nio.file.attribute.BasicFileAttributes
import java.nio.file.attribute.PosixFilePermissions

/** Compiling is slow, so one script plays many parts. */
private val PARTS = """
    fun third(list: List<Int>) = list[2]
    val m = Model("plan")
    val x by m.integer(max = 5)
    m.maximize(x)
    when (args[0]) {
        "print" -> println(args.drop(1))
        "solution" -> m.solve().also { println("solved") }
        "flags" -> println(m.solve().stop)
        "infeasible" -> m.apply { val tooMuch by constraint(x ge 6) }
        "throw" -> third(listOf(1))
        "misuse" -> m.constraint(Double.NaN * x le 1)
        "generator" -> m.apply { lazyConstraints { error("no cuts today") } }
        "names" -> model {
            val y by continuous(listOf("a\tb", "щи", "k".repeat(300)), max = 1)
            val twins = List(2) { val z by continuous(max = 2); z }
            maximize(sum(y.keys) { y[it] } + twins[0] + twins[1] - abs(twins[0] - 3))
        }
        else -> Unit
    }
""".trimIndent()

class ScriptSpec : StringSpec({
    val folder = tempdir()
    val parts = folder.put("мой план.kerf.kts", PARTS)
    val cache = folder.resolve("cache").toPath()
    fun run(vararg args: String) = kerf("run", *args, cache = cache)

    "the example reads the table beside it, and prints what its page shows" {
        val ran = run(example("diet.kerf.kts")) exits 0
        ran.out shouldStartWith "objective = 2.0464"
        root.resolve("docs/scripts.md").readText() shouldContain "```text\n${ran.out}```"
    }

    "a script gets its arguments and may print for itself" {
        run(parts, "print", "a b", "--", "--json") shouldBe Ran(0, "[a b, --json]\n", "")
        (run(parts, "print", "--json") exits 2).err shouldContain "last expression is a model"
        (run(parts, "nothing") exits 0).err shouldContain "make it the last expression"
    }

    "abs, max and min take plain numbers, as in a notebook, and give way to a script's own imports" {
        for (head in listOf("", "import java.lang.Math.*")) {
            val code = "$head\nval x = Model().continuous()\nval far: Expression = abs(x)\nprint(abs(-3) + max(1, 2))"
            (run(folder.put("numbers.kerf.kts", code)) exits 0).out shouldBe "5"
        }
    }

    "a script may end in a solution, and its own printing keeps out of JSON" {
        (run(parts, "solution") exits 0).out shouldBe "solved\nobjective = 5\nx = 5\n"
        val ran = run(parts, "solution", "--json") exits 0
        ran.json["answer"] shouldBe mapOf("variables" to mapOf("x" to 5.0))
        ran.err shouldStartWith "solved\n"
    }

    "the flags reach a script's own solves, and no later ones" {
        run(parts, "flags", "--time-limit", "0").out shouldBe "TIME_LIMIT\n"
        run(parts, "flags").out shouldBe "PROVED\n"
    }

    "an infeasible model prints its conflict" {
        (run(parts, "infeasible") exits 3).err shouldContain Regex("cannot all hold:\n {2}tooMuch: x >= 6\n {2}x <= 5")
    }

    "every name of the user's is printed on one line, and no helper" {
        val long = "y[${"k".repeat(300)}]"
        val lines = (run(parts, "names") exits 0).out.lines()
        lines.drop(2) shouldBe listOf("y[щи] = 1", "$long = 1", "z = 2", "z#2 = 2", "")
        lines[1].none(Char::isISOControl) shouldBe true
    }

    "an exception shows the script's own lines and no frame of Kerf's" {
        val thrown = (run(parts, "throw") exits 2).err.lines()
        thrown[0] shouldStartWith "kerf: $parts:1: IndexOutOfBoundsException"
        thrown.drop(1) shouldBe listOf("    " + PARTS.lines()[0], "  called from $parts:10", "")
        (run(parts, "misuse") exits 2).err shouldStartWith "kerf: $parts:11: "
        (run(parts, "generator") exits 2).err shouldStartWith "kerf: $parts:12: IllegalStateException: no cuts today\n"
    }

    "a compile error points at its column, whatever the file's encoding and line ends" {
        val script = folder.resolve("wrong.kerf.kts")
        script.writeText("\ufeffval я = 1\r\nval b = я + nothing\r\n", Charsets.UTF_16LE)
        (run(script.path) exits 2).err shouldBe
            "kerf: $script:2:13: Unresolved reference 'nothing'.\n    val b = я + nothing\n                ^\n"
    }

    "only the first of many compile errors are shown" {
        val lines = (run(folder.put("many.kerf.kts", "nothing\n".repeat(9))) exits 2).err.trim().lines()
        lines.count { "Unresolved" in it } shouldBe 5
        lines.last() shouldBe "These are the first 5 of 9 errors."
    }

    "the cache is private, serves a second run, and survives damage and edits" {
        val own = tempdir().resolve("scripts")
        fun output(text: String) = kerf("run", folder.put("hello.kerf.kts", text), cache = own.toPath()).out
        fun File.identity() = Files.readAttributes(toPath(), BasicFileAttributes::class.java).fileKey()

        output("print(1)") shouldBe "1"
        PosixFilePermissions.toString(Files.getPosixFilePermissions(own.toPath())) shouldBe "rwx------"
        val entry = own.listFiles().orEmpty().single()
        val first = entry.identity()
        output("print(1)") shouldBe "1"
        entry.identity() shouldBe first

        entry.writeBytes(entry.readBytes().copyOf(100))
        output("print(1)") shouldBe "1"
        entry.identity() shouldNotBe first
        output("print(2)") shouldBe "2"

        own.listFiles().orEmpty().single { it != entry }.copyTo(entry, overwrite = true)
        Files.setPosixFilePermissions(own.toPath(), PosixFilePermissions.fromString("rwxrwxrwx"))
        output("print(1)") shouldBe "1"
    }
})
