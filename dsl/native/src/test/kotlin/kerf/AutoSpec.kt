package kerf

import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.shouldBe
import kerf.engine.highs.HighsSearch

private fun isOnStack(className: String) =
    Thread.getAllStackTraces().values.any { stack -> stack.any { it.className.startsWith(className) } }

/** Solves until HiGHS has begun or GLPK has done several slices' work, and says whether HiGHS did. */
private fun Model.callsHighs(options: SolveOptions = SolveOptions().withThreads(2)): Boolean {
    val switch = Cancellation()
    var isCalled = false
    solve(
        options.withCancellation(switch).withProgress {
            isCalled = isCalled || workers().isNotEmpty()
            if (isCalled || it.nodes > NODES_OF_SOME_SLICES) switch.cancel()
        },
    )
    return isCalled
}

private const val NODES_OF_SOME_SLICES = 12_000

class AutoSpec : StringSpec({
    beforeTest { HighsSearch.endIdleProcesses() }
    val open = { evenSplit(22, sets = 3) }
    val optimum by lazy { open().solve(SolveOptions().withSolver(Solver.GLPK)).objective }

    "a small model never starts HiGHS" {
        for (threads in 1..2) {
            Listable(1).model().solve(SolveOptions().withThreads(threads)).provedBy shouldBe Solver.GLPK
        }
        workers().shouldBeEmpty()
    }

    "a hard one does, and HiGHS ends with the solve" {
        evenSplit(50).callsHighs() shouldBe true
        workers().shouldBeEmpty()
        isOnStack("kerf.engine.Race") shouldBe false
    }

    "a node limit, a rule of the user's, a generator or an outer solve keeps it on GLPK" {
        evenSplit(50).callsHighs(SolveOptions().withThreads(2).withNodeLimit(1_000_000)) shouldBe false
        evenSplit(50).apply { nodeOrder = NodeOrder.DEPTH_FIRST }.callsHighs() shouldBe false
        evenSplit(50).apply { branching = Branching.MOST_FRACTIONAL }.callsHighs() shouldBe false
        evenSplit(50).apply { branchOn { null } }.callsHighs() shouldBe false
        evenSplit(50).apply { lazyConstraints { listOf() } }.callsHighs() shouldBe false
        var nested: Boolean? = null
        model { lazyConstraints { listOf<Relation>().also { nested = nested ?: evenSplit(50).callsHighs() } } }.solve()
        nested shouldBe false
    }

    "HiGHS's proof ends GLPK's search" {
        val m = open()
        // This holds GLPK up from the moment that HiGHS joins.
        m.heuristic { point ->
            while (isOnStack("kerf.engine.Race") && !point.isStopping) Thread.sleep(20)
            null
        }
        with(m.solve(SolveOptions().withThreads(2))) {
            listOf(status, provedBy) shouldBe listOf(Status.OPTIMAL, Solver.HIGHS)
            objective shouldBe (optimum plusOrMinus 1e-6)
        }
    }

    "on one thread HiGHS takes over from a GLPK that has stalled, with the same answer each time" {
        var isBeside = false
        val options = SolveOptions().withThreads(1).withProgress {
            isBeside = isBeside || isOnStack("kerf.engine.Race")
        }
        val (first, second) = List(2) { open().solve(options) }
        listOf(first.provedBy, isBeside) shouldBe listOf(Solver.HIGHS, false)
        first.objective shouldBe (optimum plusOrMinus 1e-6)
        second.toMap().values.toList() shouldBe first.toMap().values.toList()
    }

    "if HiGHS crashes, GLPK still gives the answer" {
        for (options in listOf(SolveOptions().withThreads(1), SolveOptions().withSolver(Solver.HIGHS))) {
            var crashes = 0
            val solution = open().solve(options.withProgress { crashes += workers().count { it.destroyForcibly() } })
            listOf(solution.status, solution.provedBy, crashes > 0) shouldBe listOf(Status.OPTIMAL, Solver.GLPK, true)
            solution.objective shouldBe (optimum plusOrMinus 1e-6)
        }
    }
})
