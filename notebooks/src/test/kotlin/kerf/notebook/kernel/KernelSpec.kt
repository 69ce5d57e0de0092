package kerf.notebook.kernel

import io.kotest.core.spec.style.FunSpec
import io.kotest.inspectors.forAll
import io.kotest.matchers.collections.shouldBeIn
import io.kotest.matchers.collections.shouldHaveSize
import io.kotest.matchers.collections.shouldNotBeEmpty
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import io.kotest.matchers.string.shouldStartWith
import java.io.File
import java.nio.file.Files

/** No solver finishes this market split problem soon, but any choice is a solution. */
private const val ENDLESS = """
    val random = kotlin.random.Random(1)
    val hard = Model()
    val pick by hard.binary(0 until 60)
    val short by hard.continuous(0 until 7)
    hard.constraints(0 until 7) { row -> sum(pick.keys) { random.nextInt(100) * pick[it] } + short[row] eq 1500 }
    hard.minimize(sum(short))
"""

/** The local addresses of a process's listening sockets, in the hexadecimal of Linux's own tables. */
private fun listeningAddresses(pid: String): List<String> {
    val own = File("/proc/$pid/fd").listFiles().orEmpty()
        .mapNotNull { runCatching { Files.readSymbolicLink(it.toPath()).toString() }.getOrNull() }
    return listOf("tcp", "tcp6").map { File("/proc/$pid/net/$it") }.filter { it.exists() }
        .flatMap { it.readLines().drop(1) }
        .map { it.trim().split(Regex(" +")) }
        .filter { it[3] == "0A" && "socket:[${it[9]}]" in own }
        .map { it[1].substringBefore(':') }
}

class KernelSpec : FunSpec({
    val kernel = Kernel()
    afterSpec { kernel.close() }

    test("the very first cell has Kerf imported, and shows mathematics") {
        val cell = kernel.run("""model("first") { val x by integer(max = 3); maximize(2 * x) }""")
        cell.shown("text/latex").single() shouldContain """2\,{\textit{x}}"""
    }

    test("all five sockets listen on loopback only").config(enabled = File("/proc/self/net/tcp").exists()) {
        val addresses = listeningAddresses(kernel.run("ProcessHandle.current().pid()").text)
        addresses shouldHaveSize 5
        addresses.forAll { it shouldBeIn listOf("0100007F", "0000000000000000FFFF00000100007F") }
    }

    test("an interrupt ends a solve that shows its progress, and keeps its best solution") {
        kernel.run(ENDLESS)
        val stopped = kernel.attempt("val best = hard.solve(); print(hard.solve().stop)", interruptAt = "[chart")
        stopped.status shouldBe "ok"
        stopped.text shouldContain "INTERRUPTED"
        stopped.text shouldNotContain "Exception"
        stopped.shown("text/plain", "display_data").single() shouldContain "node"
        stopped.shown("text/html", "update_display_data").first() shouldContain "image/svg+xml"
        kernel.run("best").text shouldContain Regex("^Feasible · objective .* stopped: interrupted")
    }

    test("a cell that goes on solving is still aborted, and leaves the model usable") {
        kernel.attempt("while (true) hard.solve()", interruptAt = "node").status shouldBe "abort"
        kernel.run(
            """
            val stacks = Thread.getAllStackTraces().values
            println(stacks.count { stack -> stack.any { it.className.startsWith("kerf.engine.glpk.Session") } })
            pick.values.forEach { it.fix(0) }
            hard.solve()
            """,
        ).text shouldContain Regex("^0\\s+Optimal · objective 10500")
    }

    test("a long solve ends as one chart of bound and incumbent") {
        val cell = kernel.run("pick.values.forEach { it.max = 1.0 }; hard.solve(timeLimit = 1500.milliseconds)")
        cell.shown("text/plain").single() shouldContain Regex("(?s)^Feasible .* stopped: time limit.*\\[chart")
        cell.shown("text/plain", "update_display_data").last() shouldBe ""
    }

    test("what a generator prints reaches the cell") {
        kernel.run(
            """
            model {
                val x by integer(max = 9)
                lazyConstraints { point -> println("saw " + point[x]); listOf(x le 4) }
                maximize(x)
            }.solve()
            """,
        ).text shouldContain Regex("(?s)saw 9.0.*Optimal · objective 4")
    }

    test("cells that are run again give a right answer or a short, clear error") {
        val variable = "val y by m.continuous(max = 10); m.maximize(y)"
        kernel.run("val m = Model(); $variable; val cap by m.constraint(y le 3)")
        kernel.run("val cap by m.constraint(y le 7); m.solve()").text shouldStartWith "Optimal · objective 7 "

        val stale = kernel.attempt("Model().constraint(y le 1)")
        stale.status shouldBe "error"
        stale.text shouldContain "run the cells after the model's own cell again"

        val again = kernel.attempt(variable)
        again.status shouldBe "error"
        again.text shouldContain "already has a variable y"
        again.text shouldNotContain "at org.jetbrains"
        kernel.attempt("y").text shouldContain "a name whose cell failed or was interrupted"
    }

    test("every slip of a cell is warned of, and nothing else") {
        val code = root.resolve("runner/src/test/resources/slips.kts.txt").readText()
        val warned = Regex("""In\[\d+]:(\d+): warning: """).findAll(kernel.run(code).text).map {
            it.groupValues[1].toInt()
        }
        warned.sorted().toList() shouldBe
            code.lines().withIndex().filter { it.value.endsWith("// slip") }.map { it.index + 1 }
        kernel.run("cap(1)\nx le 2").text shouldContain
            Regex("^In\\[\\d+]:1: warning: This relation.*\\s+cap\\(1\\)\\s+x <= 2")
        val number = Regex("""In\[(\d+)]""").find(kernel.run("x le 2; Unit").text)?.groupValues?.get(1)?.toInt() ?: 0
        kernel.attempt("does not compile")
        kernel.attempt("x le 2\nerror(\"unbounded\")").text shouldContain "In[${number + 2}]:1: warning: This relation"
    }

    test("common compile errors get their hints first") {
        val code = root.resolve("runner/src/test/resources/hints.kts.txt").readText()
        val hints = kernel.attempt(code).text.lines().takeWhile { ": hint: " in it }
        val wanted = code.lines().withIndex().filter { " // " in it.value }
        hints shouldHaveSize wanted.size
        for ((hint, line) in hints.zip(wanted)) {
            hint shouldStartWith "Line ${line.index + 1}: "
            hint shouldContain line.value.substringAfter(" // ")
        }
    }

    test("the cells of the manual run") {
        val manual = root.resolve("docs/notebooks.md").readText()
        val cells = Regex("(?s)```kotlin\n(.*?)```").findAll(manual).map { it.groupValues[1] }.toList()
        cells.shouldNotBeEmpty().forAll { kernel.run(it).text shouldNotContain Regex("cannot be displayed|warning") }
    }

    test("one jar gives a kernel without Kerf the same displays") {
        Kernel("--bare").use { bare ->
            bare.attempt("kerf.Model()").text shouldContain "Unresolved reference"
            bare.run(kerfNotebook("--jar").output)
            val cell = bare.run(
                """
                DISPLAY(model { val x by integer(max = 3); maximize(2 * x) }.solve())
                Graph.complete(3) { _, _ -> 1 }.draw { 0.5 }
                """,
            )
            cell.text shouldStartWith "Optimal · objective 6"
            cell.shown("text/html").single() shouldContain "image/svg+xml"
        }
    }
})
