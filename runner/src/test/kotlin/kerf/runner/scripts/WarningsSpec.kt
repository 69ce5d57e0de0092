package kerf.runner.scripts

import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.lint.Lint
import kerf.runner.kerf
import kerf.runner.put
import kerf.runner.root
import java.io.ByteArrayOutputStream
import java.io.File
import java.io.PrintStream
import javax.tools.ToolProvider

private fun warnedLines(printed: String) =
    Regex(""":(\d+): warning: """).findAll(printed).map { it.groupValues[1].toInt() }.toList()

private fun lint(classes: File, sources: File): String {
    val (console, printed) = System.err to ByteArrayOutputStream()
    System.setErr(PrintStream(printed, true))
    try {
        Lint.main(arrayOf(classes.path, sources.path))
    } finally {
        System.setErr(console)
    }
    return printed.toString()
}

class WarningsSpec : StringSpec({
    val folder = tempdir()
    fun run(name: String, code: String) = kerf("run", folder.put(name, code), cache = folder.toPath().resolve("cache"))

    "every slip of a script is warned of, and nothing else, on a cached run too" {
        val code = root.resolve("runner/src/test/resources/slips.kts.txt").readText()
        val first = run("slips.kerf.kts", code) exits 0
        warnedLines(first.err) shouldBe
            code.lines().withIndex().filter { it.value.endsWith("// slip") }.map { it.index + 1 }
        first.err shouldContain "slips.kerf.kts:13: warning: A line that begins with + is a statement of its own"
        run("slips.kerf.kts", code) shouldBe first
    }

    "a script has no one else to read its relations, or its last expression" {
        val code = """
            class Plan : Model() {
                val x by continuous()
                val cap = x le 3
                val floor = x ge 1
            }
            val plan = Plan()
            plan.constraint(plan.floor)
            val spare = plan.x le 2
            plan.x + 1
        """.trimIndent()
        warnedLines(run("unread.kerf.kts", code).err) shouldBe listOf(3, 8, 9)
    }

    "the summary says why a start was refused" {
        val ran =
            run("start.kerf.kts", "model { val x by integer(max = 3); maximize(x); startFrom(mapOf(x to 4)) }") exits 0
        ran.err.lines()[1] shouldBe "The start was refused: x is 4, outside [0, 3]."
    }

    "a project's classes get the same warnings, in Java too" {
        val project = tempdir()
        val source = project.put(
            "src/plan/Plan.java",
            """
            package plan;
            import static kerf.Kerf.*;
            class Plan {
                int build(kerf.Model m, kerf.Variable x) {
                    le(x, 3);
                    return constraint(m, le(x, 4)).hashCode()
                        + 1;
                }
            }
            """.trimIndent(),
        )
        val classes = project.resolve("classes")
        val classPath = System.getProperty("java.class.path")
        val javac = ToolProvider.getSystemJavaCompiler()
        javac.run(null, null, null, "-g", "-cp", classPath, "-d", "$classes", source) shouldBe 0
        lint(classes, project.resolve("src")).trim().lines().single() shouldContain "$source:5: warning: This relation"
    }

    "Kerf's own models get none" {
        for (module in listOf("dsl", "models")) {
            lint(root.resolve("$module/target/classes"), root.resolve("$module/src/main")) shouldBe ""
        }
    }
})
