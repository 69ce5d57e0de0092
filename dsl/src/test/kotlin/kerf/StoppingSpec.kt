package kerf

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.doubles.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlin.random.Random
import kotlin.time.Duration
import kotlin.time.Duration.Companion.milliseconds

/** Has no solution, which branching can never prove: a lazy row hides from presolve and cuts that 2 x - 2 y is odd. */
private fun endless() = model {
    val difference = 2 * integer(min = Double.NEGATIVE_INFINITY) - 2 * integer(min = Double.NEGATIVE_INFINITY)
    lazyConstraints(fractional = true) { listOf(difference eq 1) }
}

class StoppingSpec : StringSpec({
    "a solution keeps its values when the model changes" {
        val m = Model()
        val x by m.integer(max = 4)
        m.maximize(x)
        val first = m.solve()
        m.constraint(x ge 5)
        val second = m.solve()
        first[x] shouldBe 4.0
        second.status shouldBe Status.INFEASIBLE
        shouldThrow<NoSolutionException> { second[x] }.message shouldContain "it is infeasible"
        shouldThrow<ModelException> { first[m.binary()] }.message shouldContain "added after this solve"
    }

    "a hard model under a time limit is feasible, with a bound and a gap" {
        val m = hardKnapsack()
        m.startFrom(mapOf(m.variables[0] to 1))
        val solution = m.solve(timeLimit = 300.milliseconds)
        solution.status shouldBe Status.FEASIBLE
        solution.stop shouldBe Stop.TIME_LIMIT
        solution.bound shouldBeGreaterThan solution.objective
        solution.gap shouldBe (solution.bound - solution.objective) / solution.objective
        solution.history.last().objective shouldBe solution.objective
    }

    "a moment can be shown as part of a longer search" {
        val moment = hardKnapsack(14, 3).solve().history.last()
        val later = moment.after(seconds = 2.0, nodes = 100, bound = 2 * moment.bound)
        listOf(later.seconds, later.nodes, later.objective, later.gap) shouldBe
            listOf(moment.seconds + 2, moment.nodes + 100, moment.objective, 1.0)
    }

    "the time limit ends a long LP" {
        val random = Random(1)
        val m = model {
            val x by continuous(1..4000)
            constraints(1..3000) { sum(1..40) { random.nextDouble() * x.values.random(random) } le 1 }
            maximize(sum(x.values) { random.nextDouble() * it })
            constraint(sum(x) le 1e4)
        }
        m.solve(timeLimit = 200.milliseconds).run { status to stop } shouldBe (Status.UNKNOWN to Stop.TIME_LIMIT)
    }

    "a limit of zero does no work" {
        val solution = hardKnapsack().solve(timeLimit = Duration.ZERO)
        solution.status shouldBe Status.UNKNOWN
        solution.stop shouldBe Stop.TIME_LIMIT
        solution.statistics.iterations shouldBe 0
    }

    "a point is not accepted on the word of a generator that ran out of time" {
        val m = model { maximize(binary()) }
        m.lazyConstraints { emptyList<Relation>().also { endless().solve().objective } }
        m.solve(timeLimit = 100.milliseconds).status shouldBe Status.UNKNOWN
    }

    "an endless search ends by time, by nodes, by cancelling and by an interrupt" {
        endless().solve(timeLimit = 50.milliseconds).stop shouldBe Stop.TIME_LIMIT
        endless().solve(nodeLimit = 20).run { stop to statistics.nodes } shouldBe (Stop.NODE_LIMIT to 20L)
        val switch = Cancellation()
        endless().solve(SolveOptions().withCancellation(switch).withProgress { switch.cancel() }).stop shouldBe
            Stop.INTERRUPTED
        endless().solve { Thread.currentThread().interrupt() }.stop shouldBe Stop.INTERRUPTED
        Thread.interrupted() shouldBe true
    }

    "a listener's exception ends the solve and leaves the model usable" {
        val m = endless()
        shouldThrow<IllegalStateException> { m.solve { error("enough") } }
        m.constraint(m.variables[0] within 0..3)
        m.solve().status shouldBe Status.INFEASIBLE
    }

    "an unbounded relaxation is unbounded only if there is a solution" {
        model { maximize(continuous()) }.solve().status shouldBe Status.UNBOUNDED
        for ((target, status) in mapOf(4 to Status.UNBOUNDED, 3 to Status.INFEASIBLE)) {
            model {
                constraint(2 * integer(max = 9) - 4 * integer(max = 9) eq target)
                maximize(integer())
            }.solve().status shouldBe status
        }
    }
})
