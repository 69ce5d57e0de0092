package kerf.format

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldMatch
import kerf.*
import kotlin.random.Random

private val AWKWARD_NAMES = listOf(
    "x+", "x-", "x_", "e1", "E", "a == b", "1st", ".5", "end", "Free", "inf", "a\tb", "two\nlines", "Склад", "Завод",
    "k".repeat(300), "k".repeat(301), "x[1, 2]", "x(1,2)", "", "\$cash", "'MARKER'", "~one", "~obj", "RHS", "\\", "😀",
    "inflow", "NaNo", "gen", "bin", "st", "int", "bound", "sos", "generator", "to", "S1", "MARKER", "BOUND", "a:b",
    "*x",
)

private fun Random.name() = AWKWARD_NAMES.random(this)

private fun Random.anyNumber(): Double = when (nextInt(3)) {
    0 -> nextInt(-3, 4).toDouble()
    1 -> nextInt(-999, 999) / 8.0
    else -> nextDouble(-1.0, 1.0) * Math.pow(10.0, nextInt(-15, 16).toDouble())
}

/** A model with every kind of bound and row but ranges, and with numbers that need all their digits. */
private fun Random.anyModel(): Model = model(name()) {
    val x = List(nextInt(6)) {
        val whole = nextBoolean()
        val (min, max) = listOf(-INF, INF).map { none ->
            listOf(none, 0.0, 1.0, if (whole) nextInt(-9, 9).toDouble() else anyNumber()).random(this@anyModel)
        }
        if (whole) integer(min, max, name()) else continuous(min, max, name())
    }
    fun terms() = sum(x.filter { nextBoolean() }) { anyNumber() * it }
    repeat(nextInt(5)) {
        val sides = listOf(terms() le anyNumber(), terms() ge anyNumber(), terms() eq anyNumber())
        constraint(sides.random(this@anyModel), name())
    }
    if (nextBoolean()) maximize(terms() + anyNumber()) else minimize(terms() + anyNumber())
}

/** A small model with ranges and awkward names, which has an optimum since it is bounded and holds at zero. */
private fun Random.solvableModel(): Model = model {
    val x = List(nextInt(5)) { if (nextBoolean()) integer(-2.5, 3.5, name()) else continuous(-nextInt(3), 4, name()) }
    fun terms() = sum(x) { nextInt(-3, 4) * it }
    repeat(nextInt(4)) { constraint(terms() + 1 within -nextInt(3)..nextInt(1, 9), name()) }
    if (nextBoolean()) maximize(terms() + nextInt(-2, 3)) else minimize(terms() + nextInt(-2, 3))
}

/** The coefficients of the objective and of each row, by the variables' places. */
private fun Model.matrix() = (listOf(objective) + constraints.map { it.relation.expression })
    .map { sum -> variables.map { sum.terms[it] } }

class ExportSpec : StringSpec({
    "random models with awkward names read back exactly, from both formats" {
        val random = Random(1)
        repeat(500) {
            val model = random.anyModel()
            for (text in listOf(model.toLp(), model.toMps())) {
                withClue(text) {
                    val copy = parse(text)
                    copy.domains().map { it.drop(1) } shouldBe model.domains().map { it.drop(1) }
                    copy.limits().map { it.slice(1..2) } shouldBe model.limits().map { it.slice(1..2) }
                    copy.matrix() shouldBe model.matrix()
                    copy.sense shouldBe model.sense
                    copy.objective.constant + 0.0 shouldBe model.objective.constant + 0.0
                }
            }
        }
    }

    "glpsol and CBC find the same optimum in our exports as we do in the model and in the exports" {
        val random = Random(2)
        val folder = tempdir()
        List(60) {
            val model = random.solvableModel()
            val optimum = model.solve().objective
            for ((name, text) in listOf("model.lp" to model.toLp(), "model.mps" to model.toMps())) {
                val file = folder.resolve(name).apply { writeText(text) }
                withClue(text) {
                    cbc(file) shouldBe (optimum plusOrMinus 1e-6)
                    glpsol(file) shouldBe (optimum plusOrMinus 1e-7)
                    parse(text).solve().objective shouldBe (optimum plusOrMinus 1e-7)
                }
            }
            optimum
        }.distinct().size shouldBeGreaterThan 20
    }

    "awkward names become distinct legal ones, and legal ones stay" {
        val model = model("a\nEnd") {
            val x = AWKWARD_NAMES.map { continuous(max = 9, name = it) }
            x.forEachIndexed { index, variable -> constraint(variable ge index / 4.0, AWKWARD_NAMES[index]) }
        }
        for (copy in listOf(parse(model.toLp()), parse(model.toMps()))) {
            copy.constraints.map { it.rightSide } shouldBe model.constraints.map { it.rightSide }
            copy.variables.size shouldBe AWKWARD_NAMES.size
            copy.variables.take(4).map { it.name } shouldBe listOf("x_~2", "x_~3", "x_", "_e1")
            for (variable in copy.variables) variable.name shouldMatch "[A-Za-z_][!-~]{0,254}"
        }
    }

    "no name in an LP file begins as infinity or NaN does, which HiGHS would refuse" {
        val model = model { constraint(continuous(name = "inflow") + continuous(name = "NANO") le 1, "Info") }
        parse(model.toLp()).limits() shouldBe
            listOf(listOf("_Info", -INF, 1.0, mapOf("_inflow" to 1.0, "_NANO" to 1.0)))
        parse(model.toMps()).limits() shouldBe model.limits()
    }

    "CBC minimises an MPS maximisation unless it is told, and the file says so" {
        val text = model { maximize(continuous(min = 1, max = 5)) }.toMps()
        val file = tempdir().resolve("model.mps").apply { writeText(text) }
        cbc(file, tellsSense = false) shouldBe 1.0
        text.lines().first() shouldContain "CBC"
    }

    "the sense and the constant survive every kind of file" {
        val model = model { maximize(3 * continuous(max = 2) + 2) }
        for (name in listOf("a.lp", "a.MPS", "my plan.lp.gz", "a.mps.gz")) {
            val file = tempdir().resolve(name)
            model.export(file.path)
            readModel(file.path).solve().objective shouldBe 8.0
        }
        shouldThrow<ModelException> { model.export("a.txt") }.message shouldContain ".lp"
        shouldThrow<OutputException> { model.export(tempdir().resolve("no/a.lp").path) }.message shouldContain "folder"
    }

    "a range that cannot be met stays so, and a removed constraint is gone" {
        val model = model {
            val x by continuous()
            remove(constraint(x le 9))
            constraint(x le 1).setRange(3, 2)
        }
        for (copy in listOf(parse(model.toLp()), parse(model.toMps()))) {
            copy.limits().map { it.slice(1..2) } shouldBe listOf(listOf(3.0, INF), listOf(-INF, 2.0))
        }
    }

    "the rows that a solve found can go with the model" {
        val model = model {
            val x by integer(max = 9)
            lazyConstraints(name = "cap") { listOf(x + 1 le 6) }
            maximize(x)
        }
        val solution = model.solve()
        model.toLp() shouldContain "none of their rows"
        parse(model.toLp()).solve().objective shouldBe 9.0
        parse(model.toLp(solution)).constraint("cap(1)").rightSide shouldBe 5.0
        parse(model.toMps(solution)).solve().objective shouldBe 5.0
        shouldThrow<ModelException> { Model().toLp(solution) }
    }
})
