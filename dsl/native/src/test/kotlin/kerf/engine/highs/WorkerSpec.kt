package kerf.engine.highs

import io.kotest.assertions.nondeterministic.eventually
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.longs.shouldBeLessThan
import io.kotest.matchers.shouldBe
import kerf.*
import java.io.File
import java.util.concurrent.Callable
import java.util.concurrent.Executors
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.seconds

private val onHighs = SolveOptions().withSolver(Solver.HIGHS)

private fun readers() = Thread.getAllStackTraces().keys.filter { it.name.startsWith("kerf-highs") }

private fun ProcessHandle.status(field: String) =
    File("/proc/${pid()}/status").readLines().first { it.startsWith(field) }.filter(Char::isDigit).toLong()

class WorkerSpec : StringSpec({
    beforeTest { HighsSearch.endIdleProcesses() }

    "the time limit ends a HiGHS that no longer answers" {
        val frozen = HashSet<ProcessHandle>()
        val options = onHighs.withTimeLimit(3.seconds).withProgress { now ->
            for (worker in workers().filter { now.objective != null && frozen.add(it) }) {
                ProcessBuilder("bash", "-c", "kill -STOP ${worker.pid()}").start().waitFor()
            }
        }
        with(evenSplit(50).solve(options)) { listOf(status, stop) shouldBe listOf(Status.FEASIBLE, Stop.TIME_LIMIT) }
        frozen.map { it.isAlive }.distinct() shouldBe listOf(false)
    }

    "a long run of solves keeps to one process, whose memory stays flat".config(enabled = File("/proc").exists()) {
        val m = model {
            val x by continuous(0..199, max = 1)
            constraints(0..198) { x[it] + 2 * x[it + 1] ge 1 }
            minimize(sum(x))
        }
        fun residentAfter(solves: Int): Long {
            repeat(solves) { m.solve(onHighs.withWarmStart(false)).provedBy shouldBe Solver.HIGHS }
            return workers().single().status("RssAnon")
        }
        val before = residentAfter(200)
        val worker = workers().single()
        // One instance of HiGHS with this model is over 200 KB, so a leak would show as 100 MB.
        residentAfter(500) - before shouldBeLessThan 20_000
        workers() shouldBe listOf(worker)
    }

    "solves side by side, some cut short, leave no process or thread behind" {
        val pool = Executors.newFixedThreadPool(3)
        val jobs = (0 until 30).map { seed ->
            Callable {
                if (seed % 10 == 0) evenSplit(50).solve(onHighs.withTimeLimit(50.milliseconds))
                Listable(seed).model().solve(onHighs).objectiveOrNull
            }
        }
        pool.invokeAll(jobs).map { it.get() } shouldBe jobs.indices.map { Listable(it).best?.plus(0.0) }
        pool.shutdown()
        eventually(60.seconds) {
            workers().shouldBeEmpty()
            readers().shouldBeEmpty()
        }
    }
})
