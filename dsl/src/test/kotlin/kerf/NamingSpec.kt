package kerf

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain

/** Named as the kernel names a run of a cell. */
@Suppress("ClassName", "ktlint:standard:class-naming")
private class Line_7_jupyter(model: Model, x: Variable, limit: Int) {
    val cap by model.constraint(x le limit)
    val caps by model.constraints(1..2) { x le limit + it }
    val gap by model.constraint((x le limit) or (x ge 50))
    val lazy by model.lazyConstraints { listOf(x le limit) }
}

@Suppress("ClassName", "ktlint:standard:class-naming")
private class Line_8_jupyter(model: Model) {
    val x by model.continuous(max = 20)
}

private class NoCell(model: Model, x: Variable, limit: Int) {
    val cap by model.constraint(x le limit)
}

class NamingSpec : StringSpec({
    "keys that are very long, hold a tab or are Cyrillic solve and print" {
        val keys = listOf("k".repeat(300), "a\tb", "Склад")
        val names = listOf("k".repeat(300), "\"a\\tb\"", "Склад")
        val model = Model()
        val x by model.integer(keys, max = 5)
        val cap by model.constraints(keys) { x[it] le 2 }
        model.maximize(sum(x))
        model.solve().toString() shouldBe "optimal, objective 6" + names.joinToString("") { "\n  x[$it] = 2" }
        for ((key, name) in keys.zip(names)) {
            model.toString() shouldContain "cap[$name]: x[$name] <= 2"
            cap[key].rightSide = -1.0
            model.solve().conflict().lines shouldBe listOf("cap[$name]: x[$name] <= -1", "x[$name] >= 0")
            cap[key].rightSide = 2.0
        }
    }

    "running a cell again replaces its constraints and generators" {
        val model = Model()
        val x = Line_8_jupyter(model).x
        model.maximize(x)
        Line_7_jupyter(model, x, 3)
        model.solve().objective shouldBe 3.0
        with(Line_7_jupyter(model, x, 6)) {
            model.constraints shouldBe listOf(cap) + caps.values + gap
            model.generators shouldBe listOf(lazy)
        }
        model.solve().objective shouldBe 6.0
    }

    "running a cell again does not declare its variable twice" {
        val model = Model()
        val x = Line_8_jupyter(model).x
        shouldThrow<ModelException> { Line_8_jupyter(model) }.message shouldContain "already has a variable x"
        model.variables shouldBe listOf(x)
    }

    "outside a notebook, constraints of one name all stay" {
        val model = Model()
        val x by model.continuous()
        listOf(3, 6).map { NoCell(model, x, it).cap } shouldBe model.constraints
    }
})
