package kerf.format

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.*
import kotlin.random.Random

private val KEYWORDS = (
    "gen bin st int end bound bounds sos generator general binary integer semi semis free min max subject lazy user " +
        "pwl gencons binder x y"
    ).split(" ")

/** A random model as a person types it, with `@0`, `@1` and so on for its variables and with lines broken anywhere. */
private fun Random.typedModel(count: Int): String {
    val names = List(count) { "@$it" }
    fun some() = names.shuffled(this).take(nextInt(1, count + 1))
    fun gap() = if (nextInt(5) == 0) "\n   " else " "
    fun sum(of: List<String>) = of.map { if (nextBoolean()) it else "${nextInt(2, 9)}${gap()}$it" }
        .reduce { left, term -> left + gap() + "+-".random(this) + gap() + term }
    fun section(heading: String, lines: List<String>) = "$heading\n" + lines.joinToString("") { " $it\n" }
    fun label(name: String) = if (nextBoolean()) "$name: " else ""
    fun rightSide() = listOf("3", "-3", "${nextInt(2, 9)} ${names.random(this)}", names.random(this)).random(this)
    val objective = some()
    // Every variable comes twice, since a keyword on its own is refused as a slip.
    val rows =
        List(nextInt(3)) { "${label("r$it")}${sum(some())} >= ${rightSide()}" } + List(2) { "${sum(names)} <= 9" }
    val bounds = some().map { listOf("$it <= 4", "$it free", "-1 <= $it <= 5", "$it >= -2", "2 <= $it").random(this) }
    val optional = listOf(
        section(listOf("Bounds", "bounds").random(this), bounds),
        section(listOf("Generals", "gen", "int").random(this), some().chunked(nextInt(1, 3)) { it.joinToString(" ") }),
        section(listOf("Binaries", "bin").random(this), some()),
    )
    return section("Minimize", listOf(label("cost") + sum(objective) + listOf("", " + 7").random(this))) +
        section(listOf("Subject To", "st").random(this), rows) +
        optional.filter { nextBoolean() }.joinToString("") + listOf("End", "end").random(this)
}

class LpNamesSpec : StringSpec({
    "a model means the same when its variables are spelt like headings" {
        val random = Random(1)
        repeat(5000) {
            val names = KEYWORDS.shuffled(random).take(random.nextInt(1, 5))
            val pattern = random.typedModel(names.size)
            fun spelt(name: (Int) -> String) = pattern.replace(Regex("@\\d")) { name(it.value.drop(1).toInt()) }
            withClue(spelt(names::get)) {
                val awkward = parse(spelt(names::get))
                val plain = parse(spelt { "_" + names[it] })
                fun Model.meaning() = "${domains()} ${limits()} $objective".replace("_", "")
                awkward.meaning() shouldBe plain.meaning()
            }
        }
    }

    "a variable called gen is no heading" {
        parse("Minimize\n cost: 2 buy + 3 gen\nSubject To\n buy + gen >= 10\nBounds\n buy <= 4\nEnd")
            .solve().objective shouldBe 26.0
        parse("Minimize\n 30 gen + 80 imp\nSubject To\n gen + imp >= 120\nBounds\n 0 <= gen <= 100\nEnd")
            .solve().objective shouldBe 4600.0
    }

    "in a file with no indentation, a variable of the model is a variable in a list too" {
        parse("min\n3\ngen\n+ bin + end\nSubject To\nbin\n+ gen >= 1\nGenerals\nbin\nend\ngen\nEnd").domains() shouldBe
            listOf("gen", "bin", "end").map { listOf(it, 0.0, INF, true) }
    }

    "a list may declare a variable whose name begins as a heading does" {
        parse("min x\nst\nGenerals\n generator\n binder x\nend").variables.map { it.name to it.isInteger } shouldBe
            listOf("x" to true, "generator" to true, "binder" to true)
    }

    "a heading out of place does not pass for a variable" {
        refusalOf("min x\nst\n x >= 1 Bounds\n x <= 4\nend") shouldContain "in:3:9: expected a variable of the model"
        refusalOf("min x\nst\n x >= 1\nBounds\n -x <= 4\nend") shouldContain "in:4:1: expected a variable of the model"
        refusalOf("min x\nst\n x >=\nBounds\n x <= 4\nend") shouldContain "expected a right side"
        for (slip in listOf(" x Binaries\n y", " x\n Bianries\n y", " x\nBinaryvars\n y", " x\nbins\n y")) {
            refusalOf("min x + y\nst\nGenerals\n$slip\nend") shouldContain "or a heading such as"
        }
    }
})
