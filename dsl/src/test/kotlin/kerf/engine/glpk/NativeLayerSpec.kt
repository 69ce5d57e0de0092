package kerf.engine.glpk

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.longs.shouldBeLessThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.*
import kerf.engine.glpk.EngineException
import kerf.engine.problem.Rows
import kerf.internal.bridge.runEngine
import java.io.File
import java.lang.management.ManagementFactory
import java.util.concurrent.Callable
import java.util.concurrent.Executors

/** The language cannot make a row that names a column twice, which to GLPK is a fatal error. */
private fun provokeGlpk() {
    val m = model { continuous() }
    val rows = Rows().apply { add(intArrayOf(0, 0), doubleArrayOf(1.0, 1.0), 2, 0.0, 1.0) }
    m.runEngine(m.compile().withRows(rows))
}

private fun collectGarbage() = ManagementFactory.getMemoryMXBean().gc()

private fun residentKilobytes(): Long {
    collectGarbage()
    return File("/proc/self/status").readLines().first { it.startsWith("RssAnon") }.filter(Char::isDigit).toLong()
}

class NativeLayerSpec : StringSpec({
    "solves on a pool of threads are right while garbage is collected and GLPK fails beside them" {
        val pool = Executors.newFixedThreadPool(4)
        val jobs = (0 until 120).map { seed ->
            Callable {
                if (seed % 30 == 0) collectGarbage()
                if (seed % 7 == 0) shouldThrow<SolverException> { provokeGlpk() }
                smallProblem(seed).model(firstLazy = 1).solve().takeIf { it.hasValues }?.objective?.plus(0.0)
            }
        }
        pool.invokeAll(jobs).map { it.get() } shouldBe jobs.indices.map { smallProblem(it).best()?.plus(0.0) }
        pool.shutdown()
    }

    "a GLPK error gives GLPK's reason, and spares the solve that it is nested in" {
        val m = hardKnapsack(12, 2)
        m.lazyConstraints {
            shouldThrow<SolverException> { provokeGlpk() }.message shouldContain "duplicate column indices"
            emptyList()
        }
        m.solve().objective shouldBe hardKnapsack(12, 2).solve().objective
    }

    "ten thousand solves leave native memory flat".config(enabled = File("/proc/self/status").exists()) {
        val m = smallProblem(3).model(firstLazy = 1)
        fun outsideHeapAfter(solves: Int): Pair<Long, Long> {
            repeat(solves) { m.solve(SolveOptions().withWarmStart(false)) }
            return residentKilobytes() to ManagementFactory.getMemoryMXBean().heapMemoryUsage.committed / 1024
        }
        val (before, heapBefore) = outsideHeapAfter(3_000)
        val (after, heapAfter) = outsideHeapAfter(10_000)
        // One leaked problem is over 30 KB, so a leak would show as 300 MB.
        after - before - maxOf(0, heapAfter - heapBefore) shouldBeLessThan 100_000
    }

    "a missing library is reported with the places tried and the cure" {
        val tried = StringBuilder()
        NativeLibrary.loadFrom(listOf("/nowhere", "/elsewhere"), "glpk_java", tried) shouldBe false
        NativeLibrary.missing("glpk_java", tried)
            .message.shouldContain("/nowhere/libglpk_java").shouldContain("/elsewhere/").shouldContain("libglpk-java")
    }
})
