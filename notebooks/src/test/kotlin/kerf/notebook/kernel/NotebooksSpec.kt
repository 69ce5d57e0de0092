package kerf.notebook.kernel

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.inspectors.forAll
import io.kotest.matchers.collections.shouldBeSorted
import io.kotest.matchers.collections.shouldContainExactlyInAnyOrder
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.jsonArray
import kotlinx.serialization.json.jsonObject
import java.io.File
import java.util.concurrent.Callable
import java.util.concurrent.Executors

/** The outputs of a notebook file as plain text, with single spaces between the columns of a table. */
private fun outputsOf(notebook: File): String =
    Json.parseToJsonElement(notebook.readText()).jsonObject.getValue("cells").jsonArray
        .joinToString("\n") { Cell(it.jsonObject).text }
        .replace(Regex(" +"), " ")

private fun String.numbersAfter(words: String) =
    Regex("$words (\\d+(\\.\\d+)?)").findAll(this).map { it.groupValues[1].toDouble() }.toList()

private infix fun List<Double>.shouldBeAbout(expected: List<Number>) = withClue(this) {
    size shouldBe expected.size
    zip(expected).forAll { (found, right) -> found shouldBe (right.toDouble() plusOrMinus 1e-6) }
}

/** What each notebook must show. The optima were worked out without Kerf, by HiGHS. */
private val results = mapOf<String, String.() -> Unit>(
    "1-tour" to {
        numbersAfter("Optimal · objective") shouldBeAbout listOf(595, 575, 915, 11560)
        numbersAfter("saving:") shouldBeAbout listOf(20, 20)
        this shouldContain "output[Oslo] 0 -2 65 90"
        Regex("\nconstraint (\\S+) ship").findAll(this).map { it.groupValues[1] }.toList()
            .shouldContainExactlyInAnyOrder("output[Tromsø]", "storm", "reserve")
        this shouldContain "Cheapest relaxation · cost 20\n"
    },
    "2-warehouses" to {
        this shouldContain Regex("\nweak 372 42 0 13096.1 15796.1 ")
        this shouldContain Regex("\nstrong 372 \\d+ \\d+ 15545.2 15796.1 ")
        this shouldContain Regex("\nBenders 13 \\d+ \\d+ \\S+ 15796.1 ")
        this shouldContain "[chart: cost 15796.1; load against capacity]"
        this shouldContain "-30% 1 3 9 10 12349.4 13165\n"
        this shouldContain "+60% 0 1 3 7 8 9 10 11 23592.6 too small"
    },
    "3-matching" to {
        numbersAfter(": weight") shouldBeAbout listOf(3, 12)
        val bounds = numbersAfter(": bound").also { it.shouldBeSorted() }
        listOf(bounds.first(), bounds.last()) shouldBeAbout listOf(151.5, 170)
        numbersAfter("Optimal · objective") shouldBeAbout listOf(170, 6190)
    },
    "4-generators" to {
        numbersAfter("(?:alone|tour|subtours|rows): length") shouldBeAbout listOf(412, 423, 407.5, 415)
        this shouldContain "loops of [30]"
        numbersAfter("both generators:") shouldBeAbout listOf(423)
        numbersAfter("Optimal · objective") shouldBeAbout listOf(11704)
    },
    "5-benders" to {
        numbersAfter("by (?:itself|hand):") shouldBeAbout listOf(2658, 2658)
        this shouldContain "Benders with 14 master variables and 100 blocks"
    },
)

class NotebooksSpec : FunSpec({
    val folder = tempdir()
    val shipped = root.resolve("notebooks")
    val twoAtOnce = Executors.newFixedThreadPool(2)
    afterSpec { twoAtOnce.shutdown() }
    val runs by lazy {
        results.mapValues { (name, _) ->
            val copy = folder.resolve("$name.ipynb")
            copy.writeText(withoutOutputs(shipped.resolve(copy.name)))
            twoAtOnce.submit(Callable { kerfNotebook("--run", copy.path, "--save") })
        }
    }

    test("every notebook has results to meet") {
        shipped.list().orEmpty().filter { it.endsWith(".ipynb") }.sorted() shouldBe results.keys.map { "$it.ipynb" }
    }

    for ((name, check) in results) {
        test("$name runs on the kernel and gives the right results") {
            val run = runs.getValue(name).get()
            withClue(run.output) { run.status shouldBe 0 }
            run.output shouldNotContain "cannot be displayed"
            outputsOf(folder.resolve("$name.ipynb")).check()
        }

        test("$name is saved with the right results, and with no path") {
            outputsOf(shipped.resolve("$name.ipynb")).check()
            shipped.resolve("$name.ipynb").readText() shouldNotContain Regex("[\\s\"(=]/\\w+/\\w+")
        }
    }

    test("a failed cell is shown with its error, the status is 1, and the file is left alone") {
        val cells = listOf("# Title" to "markdown", "Model().solve()[Model().binary()]" to "code", "1234" to "code")
            .joinToString { (source, type) ->
                val outputs = if (type == "code") """, "outputs": [], "execution_count": null""" else ""
                """{"cell_type": "$type", "source": "$source", "metadata": {}$outputs}"""
            }
        val text = """{"cells": [$cells], "metadata": {}, "nbformat": 4, "nbformat_minor": 4}"""
        val file = folder.resolve("a failure.ipynb").apply { writeText(text) }
        val run = kerfNotebook("--run", file.path, "--save")
        run.status shouldBe 1
        run.output shouldContain Regex("(?s)cell 2 failed:\\s+Model\\(\\).solve.*belongs to model")
        run.output shouldNotContain "1234\n"
        file.readText() shouldBe text
    }

    test("bad usage and bad files have status 2") {
        val prose = folder.resolve("prose.ipynb").apply { writeText("not a notebook") }
        val list = folder.resolve("list.ipynb").apply { writeText("[]") }
        mapOf(
            listOf("--run", prose.path) to "as a Jupyter notebook",
            listOf("--run", list.path) to "as a Jupyter notebook",
            listOf("--run", "missing.ipynb") to "there is no file missing.ipynb",
            listOf("--run") to "--run needs a notebook file",
            listOf("--port", "many") to "--port needs a number",
            listOf("--save") to "--save goes with --run",
        ).entries.forAll { (arguments, message) ->
            val run = kerfNotebook(*arguments.toTypedArray())
            run.output shouldContain message
            run.status shouldBe 2
        }
    }
})

/** So that the results that are checked cannot be the saved ones. */
private fun withoutOutputs(notebook: File): String {
    val json = Json.parseToJsonElement(notebook.readText()).jsonObject
    val cells = json.getValue("cells").jsonArray.map { cell ->
        JsonObject(cell.jsonObject.mapValues { (key, value) -> if (key == "outputs") JsonArray(listOf()) else value })
    }
    return JsonObject(json + ("cells" to JsonArray(cells))).toString()
}
