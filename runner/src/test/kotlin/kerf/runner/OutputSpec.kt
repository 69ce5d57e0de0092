package kerf.runner

import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldStartWith
import java.io.File
import java.io.IOException
import java.io.OutputStream
import java.nio.file.Files

class OutputSpec : StringSpec({
    val workshop = example("workshop.lp")

    "--output replaces the file, prints nothing and leaves no draft" {
        val folder = tempdir()
        val answer = folder.put("план 1.txt", "old")
        (kerf("solve", workshop, "--output", answer) exits 0).out shouldBe ""
        File(answer).readText() shouldBe WORKSHOP_ANSWER
        folder.list()?.size shouldBe 1
    }

    "with no answer, an earlier file stays as it is" {
        val answer = tempdir().put("answer", "old")
        kerf("solve", "--output", answer, input = INFEASIBLE_LP) exits 3
        kerf("solve", "--output", answer, input = "nonsense") exits 2
        File(answer).readText() shouldBe "old"
    }

    "no output replaces an input, by any name, or another output" {
        val folder = tempdir()
        val model = folder.put("model.lp", UNBOUNDED_LP)
        val link = Files.createSymbolicLink(folder.resolve("link.lp").toPath(), File(model).toPath()).toString()
        for (flag in listOf("--output", "--export")) {
            for (name in listOf(model, link)) (kerf("solve", model, flag, name) exits 2).err shouldContain "is an input"
        }
        (kerf("solve", workshop, "--output", model, "--export", link) exits 2).err shouldContain "the same file"
        File(model).readText() shouldBe UNBOUNDED_LP
    }

    "an unwritable path is reported before the input is even read" {
        val path = tempdir().resolve("missing/answer.lp").path
        for (flag in listOf("--output", "--export")) {
            (kerf("solve", flag, path, input = "nonsense") exits 2).err shouldStartWith "kerf: cannot write $path"
        }
    }

    "a full disk behind --output is a failure, and the answer is not lost".config(
        enabled = File("/dev/full").exists(),
    ) {
        val ran = kerf("solve", workshop, "--output", "/dev/full") exits 1
        ran.out shouldBe WORKSHOP_ANSWER
        ran.err shouldStartWith "kerf: cannot write /dev/full"
    }

    "standard output that fails is never a success" {
        val broken = object : OutputStream() {
            override fun write(b: Int) = throw IOException("Broken pipe")
        }
        for (line in listOf(arrayOf("solve", workshop), arrayOf("solve", workshop, workshop), arrayOf("--help"))) {
            (kerf(*line, out = broken) exits 1).err shouldBe "kerf: cannot write to standard output: Broken pipe.\n"
        }
    }

    "only the export of a maximisation as MPS warns that CBC would minimise it" {
        val folder = tempdir()
        for (sense in listOf("max", "min")) {
            for (name in listOf("a.lp", "a.mps")) {
                val ran = kerf("solve", "--export", "$folder/$name", "--no-solve", input = "$sense x\nst\n x <= 1\nend")
                ("CBC" in (ran exits 0).err) shouldBe (sense == "max" && name == "a.mps")
            }
        }
    }

    "an export in each format solves to the same objective" {
        val folder = tempdir()
        for (name in listOf("a.lp", "a.mps", "a.lp.gz", "A.MPS.GZ").map { folder.resolve(it).path }) {
            val line = arrayOf("warehouse", example("warehouse.in"), "--method", "direct", "--export", name)
            (kerf(*line, "--no-solve") exits 0).out shouldBe ""
            kerf("solve", name).out shouldStartWith "objective = 70\n"
        }
    }

    "--lazy-rows adds the rows that make the relaxation's answer right" {
        val file = tempdir().resolve("blossoms.lp")
        fun relaxation(vararg flags: String): String {
            kerf("matching", example("matching-triangles.in"), "--export", file.path, *flags) exits 0
            return kerf("solve", input = file.readText().split(Regex("(?im)^(binar|general)")).first() + "End\n").out
        }
        relaxation() shouldStartWith "objective = 3\n"
        relaxation("--lazy-rows") shouldStartWith "objective = 102\n"
    }
})
