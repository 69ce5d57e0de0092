package kerf.runner

import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldStartWith
import kerf.runner.process.Interruption
import java.io.File

class BatchSpec : StringSpec({
    fun edge(weight: Int) = "2 1\n0 1 $weight\n"

    "many files on many threads are reported in order, each with its own answer" {
        val folder = tempdir()
        val weights = 1..40
        val files = weights.map { folder.put("$it.in", edge(it)) }
        val ran = kerf("matching", *files.toTypedArray(), "--jobs", "8", "--json", "--output", "$folder/out") exits 0
        ran.objects.map { it["file"] to it["objective"] } shouldBe files.zip(weights.map(Int::toDouble))
        weights.map { folder.resolve("out/$it.out").readText() } shouldBe weights.map { "$it\n0\n" }
        ran.err shouldStartWith "40 of 40 files answered"
    }

    "a bad file stops no other, and the exit status is the gravest" {
        val folder = tempdir()
        val odd = folder.put("odd.in", UNMATCHABLE)
        val good = folder.put("good.in", edge(5))
        val ran = kerf("matching", odd, folder.put("bad.in", "2 x"), good, "--output", "$folder/out") exits 2
        ran.out.lines().dropLast(1).map { it.split(Regex(" +")).slice(1..2) } shouldBe
            listOf(
                listOf("status", "objective"),
                listOf("infeasible", "-"),
                listOf("error", "-"),
                listOf("optimal", "5"),
            )
        ran.out shouldContain "bad.in:1:3"
        folder.resolve("out").list()?.toList() shouldBe listOf("good.out")
        kerf("matching", good, odd) exits 3
    }

    "inputs of one name get answers of their own" {
        val folder = tempdir()
        val files = listOf("a/x.in", "b/x.in", "X.txt").mapIndexed { i, name -> folder.put(name, edge(i + 1)) }
        kerf("matching", *files.toTypedArray(), "--output", "$folder/out") exits 0
        listOf("x", "x-2", "X-3").map { folder.resolve("out/$it.out").readLines().first() } shouldBe
            listOf("1", "2", "3")
    }

    "an answer never replaces an input, and one file still goes into a folder" {
        val folder = tempdir()
        val input = folder.put("x.out", edge(1))
        (kerf("matching", input, "--output", folder.path) exits 2).err shouldContain "is an input"
        File(input).readText() shouldBe edge(1)
        kerf("matching", input, "--output", "$folder/new/") exits 0
        folder.resolve("new/x.out").readText() shouldBe "1\n0\n"
    }

    "a file's name stays on its row, and a conflict on its own" {
        val folder = tempdir()
        val files = arrayOf(folder.put("a\n\"b\u001b.lp", INFEASIBLE_LP), folder.put("100%s.lp", UNBOUNDED_LP))
        val table = (kerf("solve", *files) exits 3).out
        table.count(Char::isISOControl) shouldBe 3
        kerf("solve", *files, "--json").objects.map { it["file"] } shouldBe files.toList()
    }

    "after an interruption, the files that are left are listed and not solved" {
        val file = tempdir().put("x.in", edge(1))
        val interruption = Interruption().apply { cancellation.cancel() }
        val ran = kerf("matching", file, file, "--json", interruption = interruption) exits 5
        ran.objects.map { it["reason"] } shouldBe List(2) { "interrupted before its turn." }
    }
})
