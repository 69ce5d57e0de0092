package kerf.runner

import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.data.parseTable
import kerf.data.readTable
import kerf.data.write

/** Any solution is optimal, so the answer shows which start was taken. */
private const val INDIFFERENT =
    "min\n 0 a + 0 b + 0 objective\nst\n a + b + objective >= 1\nbounds\n a <= 9\ngen\n a b objective\nend"

private val SCRIPT = """
    println("built")
    model {
        val x by integer(listOf("a = b", "two\nlines"), max = 9)
        val twins = List(2) { integer(max = 9, name = "y") }
        constraint(sum(x) + sum(twins) ge 1)
        if (args.isNotEmpty()) maximize(x["a = b"] + x["two\nlines"] + twins[1] - twins[0])
    }
""".trimIndent()

class StartSpec : StringSpec({
    val folder = tempdir()
    val model = folder.put("model.lp", INDIFFERENT)

    "kerf solve starts from an answer as text or JSON, or from a table, and may write over it" {
        val answer = "objective = 0\nb = 7\nobjective = 2\n"
        val text = folder.put("plan.out", answer)
        val json = folder.put("plan.json", (kerf("solve", model, "--start", text, "--json") exits 0).out)
        val book = folder.resolve("plan.xlsx").path.also { parseTable("variable,value\nb,7\nobjective,2").write(it) }
        for (start in listOf(text, json, book)) (kerf("solve", model, "--start", start) exits 0).out shouldBe answer
        kerf("solve", model, "--start", text, "--output", text) exits 0
        folder.resolve("plan.out").readText() shouldBe answer
    }

    "an output of any name starts the next run, and one called .xlsx is a workbook" {
        val answer = "objective = 0\nb = 7\n"
        for (name in listOf("next.csv", "next.xlsx").map { folder.resolve(it).path }) {
            kerf("solve", model, "--start", folder.put("first.out", answer), "--output", name) exits 0
            (kerf("solve", model, "--start", name) exits 0).out shouldBe answer
        }
        folder.resolve("next.csv").readText() shouldBe answer
        readTable("$folder/next.xlsx", sheet = "Sheet1").toCsv() shouldBe "variable,value\nb,7\n"
    }

    "kerf run starts from its own output, whatever the names" {
        val script = folder.put("model.kerf.kts", SCRIPT)
        val earlier = (kerf("run", script, "best") exits 0).out
        val again = kerf("run", script, "--start", folder.put("run.out", earlier)) exits 0
        again.out shouldBe earlier.replace("objective = 27", "objective = 0")
        (kerf("run", script, "--start", folder.put("x.csv", "key,x\na = b,4")) exits 0).out shouldContain "x[a = b] = 4"
    }

    "a start that does not fit is named" {
        fun from(text: String) = kerf("solve", model, "--start", folder.put("start", text))
        (from("a = 2\ngone = 1") exits 0).err shouldContain "1 variable that the model does not"
        (from("gone = 1") exits 2).err shouldContain "another model's answer"
        (from("objective = 0\na = 1,5") exits 2).err shouldContain "start:2:1: expected a line such as"
        (from("a = 1\na = 2") exits 2).err shouldContain "one value for each"
        (from("") exits 2).err shouldContain "expected an answer"
        (from("""{"status":"infeasible"}""") exits 2).err shouldContain "an answer with variables"
        (from("""{"variables":{"a":""") exits 2).err shouldContain "damaged"
        for (value in listOf("NaN", "\"2\"", "null")) {
            (from("""{"variables":{"a":$value}}""") exits 2).err shouldContain "start:1:19: expected a value for a"
        }
        val table = folder.put("lost.csv", "variable,value\na,2\ngone,1\nlost,1")
        (kerf("solve", model, "--start", table) exits 0).err shouldContain "lost.csv:3: the start has 2 rows for keys"
        (kerf("solve", model, model, "--start", model) exits 2).err shouldContain "not a batch"
    }
})
