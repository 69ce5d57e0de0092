package kerf

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.Requirement.Kind
import java.time.Duration

/** The status of a new model that demands just these members of a conflict of the case. */
private fun LinearCase.statusWith(members: List<Requirement>, source: Model, lazy: Map<String, Relation>): Status {
    val copy = Model()
    val x = source.variables.zip(columns).associate { (variable, column) ->
        fun has(kind: Kind) = members.any { it.variable == variable && it.kind == kind }
        val min = if (has(Kind.MIN)) column.min else -UNLIMITED
        val max = if (has(Kind.MAX)) column.max else UNLIMITED
        variable to if (has(Kind.INTEGRALITY)) copy.integer(min, max) else copy.continuous(min, max)
    }
    for (relation in members.mapNotNull { it.constraint?.relation ?: lazy[it.toString()] }) {
        val left =
            sum(relation.expression.terms.entries) { it.value * x.getValue(it.key) } + relation.expression.constant
        copy.constraint(left within relation.min..relation.max)
    }
    return copy.solve(nodeLimit = 20_000).status
}

/** Returns whether the case was infeasible, with a conflict that is called minimal. */
private fun checkConflict(case: LinearCase, firstLazy: Int = case.lines.size): Boolean {
    val model = case.model(firstLazy)
    val solution = model.solve()
    if (solution.hasValues) return false
    val conflict = solution.conflict(SolveOptions().withNodeLimit(200))
    val lazy = solution.lazyRows.flatMap { (generator, rows) -> rows.map { "$generator: $it" to it } }.toMap()
    withClue(conflict) {
        case.statusWith(conflict.members, model, lazy) shouldBe Status.INFEASIBLE
        if (conflict.isMinimal) {
            for (member in conflict.members) {
                case.statusWith(conflict.members - member, model, lazy) shouldBe
                    Status.OPTIMAL
            }
        }
    }
    return conflict.isMinimal
}

/** A chain of [length] steps that is too long for its last bound, among as many rows that play no part. */
private fun chain(length: Int) = model("chain") {
    val x by continuous(0..length, max = length - 1)
    val spare by continuous(1..length)
    constraints(1..length, "step") { x[it] ge x[it - 1] + 1 }
    constraints(1..length, "idle") { x[it] le spare[it] }
}

class ConflictSpec : StringSpec({
    "a conflict of an LP is infeasible, and feasible without any one member" {
        (1..120).count { withClue("seed $it") { checkConflict(linearCase(it, room = -6.0)) } } shouldBeGreaterThan 40
    }

    "so is one whose rows are in very different units" {
        (1..60).count { seed ->
            val case = linearCase(seed, room = -6.0)
            val lines = case.lines.mapIndexed { place, line -> line.inUnits(listOf(1e3, 1.0, 1e-2)[place % 3]) }
            withClue("seed $seed") { checkConflict(case.copy(lines = lines)) }
        } shouldBeGreaterThan 20
    }

    "so is that of an integer model" {
        (1..80).count { withClue("seed $it") { checkConflict(linearCase(it, 0.8, room = -1.0)) } } shouldBeGreaterThan
            15
    }

    "so is one with lazy rows" {
        (1..60).count { withClue("seed $it") { checkConflict(linearCase(it, 0.5, -4.0), 1) } } shouldBeGreaterThan 15
    }

    "it reads in the user's names" {
        val model = model {
            val buy by continuous(listOf("bread", "milk"), max = 4)
            val energy by constraint(2 * buy["bread"] + buy["milk"] ge 11)
            constraint(buy["milk"] le 9, "harmless")
            lazyConstraints(name = "allergy") { listOf(buy["milk"] le energy.rightSide - 9) }
        }
        model.solve().conflict().toString() shouldBe """
            These cannot all hold:
              energy: 2 buy[bread] + buy[milk] >= 11
              allergy: buy[milk] <= 2
              buy[bread] <= 4
        """.trimIndent()
    }

    "single culprits are found" {
        model { integer(0.2, 0.8, "n") }.solve().conflict().lines shouldBe listOf("0.2 <= n <= 0.8, integer")
        model { continuous(3, 2, "x") }.solve().conflict().lines shouldBe listOf("3 <= x <= 2")
        model { constraint(sum(emptyList()) ge 1, "none") }.solve().conflict().lines shouldBe listOf("none: 0 >= 1")
        model { constraint(binary("z") within IntRange(1, 0), "odd") }.solve().conflict().lines shouldBe
            listOf("odd: 1 <= z <= 0")
    }

    "logic is named as written, with the bounds behind its big M" {
        val model = model {
            val open by binary()
            val load by continuous(max = 10)
            val error by continuous(-5, 5)
            constraint(open implies (load le 3), "small")
            constraint(abs(error) + load ge 9, "busy")
            constraint(max(load, error) le 20, "harmless")
            constraint(open eq 1, "opened")
        }
        model.solve().conflict().lines shouldBe listOf(
            "small: open implies (load <= 3)",
            "the definition of abs(error)",
            "busy: abs(error) + load >= 9",
            "opened: open = 1",
            "open binary",
            "load <= 10",
            "-5 <= error <= 5",
        )
    }

    "a bound is not hidden inside a big M" {
        val model = model {
            val x by continuous(max = 10)
            constraint(binary("z") implies (x le 3), "small")
            constraint(x ge 12, "large")
        }
        model.solve().conflict().lines shouldBe listOf("large: x >= 12", "x <= 10")
    }

    "a long conflict is found whole" {
        val conflict = chain(500).solve().conflict()
        conflict.isMinimal shouldBe true
        conflict.constraints.map { it.name } shouldBe (1..500).map { "step[$it]" }
        conflict.lines.drop(500) shouldBe listOf("x[0] >= 0", "x[500] <= 499")
    }

    "a search that is cut short says so, and keeps all that it could not rule out" {
        val solution = chain(5).solve()
        val cancelled = SolveOptions().withCancellation(Cancellation().apply { cancel() })
        for (options in listOf(SolveOptions().withTimeLimit(Duration.ZERO), cancelled)) {
            val conflict = solution.conflict(options)
            conflict.isMinimal shouldBe false
            conflict.constraints.size shouldBe 10
            conflict.toString() shouldContain "cut short"
        }
    }

    "it ends even if dropping a bound leaves an endless search" {
        val model = model { constraint(2 * integer(max = 9) - 2 * integer(max = 9) eq 1, "odd") }
        model.solve().conflict().constraints.map { it.name } shouldBe listOf("odd")
    }

    "local rows leave their generator as the culprit" {
        val model = model {
            val x by integer(max = 3)
            lazyConstraints(name = "picky") { listOf((x ge 4).local()) }
        }
        with(model.solve().conflict()) {
            isMinimal shouldBe false
            lines.first() shouldBe "picky: all of its rows"
        }
    }

    "only an infeasible model, as it was solved, has a conflict" {
        shouldThrow<ModelException> { Model().solve().conflict() }.message shouldContain "its status is OPTIMAL"
        val model = chain(2)
        val solution = model.solve()
        model.remove(model.constraints.first())
        shouldThrow<ModelException> { solution.conflict() }.message shouldContain "has changed"
    }
})
