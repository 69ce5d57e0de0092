package kerf.runner.scripts

import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldStartWith
import kerf.runner.example
import kerf.runner.kerf
import kerf.runner.put
import kerf.runner.root
import java.io.File
import java.util.spi.ToolProvider

private fun tool(name: String, vararg args: String) =
    ToolProvider.findFirst(name).get().run(System.out, System.err, *args) shouldBe 0

/** Makes this file a jar with one class, whose `get()` gives the Java expression [value]. */
private fun File.library(scratch: File, name: String, value: String, uses: File? = null) {
    val classes = scratch.resolve(name).path
    val source = scratch.put(
        "$name.java",
        "package rates; public class $name { public static int get() { return $value; } }",
    )
    tool("javac", "-cp", uses?.path ?: classes, "-d", classes, source)
    parentFile.mkdirs()
    tool("jar", "-c", "-f", path, "-C", classes, ".")
}

private fun pom(artifact: String, more: String = "") = "<project><modelVersion>4.0.0</modelVersion>" +
    "<groupId>example</groupId><artifactId>$artifact</artifactId><version>1</version>$more</project>"

class ImportsSpec : StringSpec({
    val folder = tempdir()
    val cache = folder.resolve("cache")
    fun run(code: String, vararg args: String) =
        kerf("run", folder.put("main.kerf.kts", code), *args, cache = cache.toPath())

    "the manual's script runs with its helpers" {
        val page = root.resolve("docs/scripts.md").readText()
        for (file in listOf("shifts.kerf.kts", "rules.kts")) {
            page shouldContain
                "```kts\n${File(example(file)).readText()}```"
        }
        page shouldContain "```text\n${(kerf("run", example("shifts.kerf.kts")) exits 0).out}```"
    }

    "imported files run once each, before what imports them, and a change in one is noticed" {
        folder.put(
            "lib/base.kts",
            "@file:Import(\"../main.kerf.kts\")\nimport kotlin.math.sqrt\nval base = sqrt(4.0)\nprint(\"base \")",
        )
        folder.put(
            "lib/twice.kts",
            "/* @file:Import(\"no\") */\r\n@file:Import(\"base.kts\")\r\nfun twice() = 2 * base",
        )
        val main = "#!/usr/bin/env kerf\n@file:Import(\n  \"lib/twice.kts\", // first\n  \"lib/base.kts\",\n)\n" +
            "import java.util.BitSet\nprint(twice() + BitSet().length())"
        run(main).out shouldBe "base 4.0"
        folder.put("lib/base.kts", "val base = 5")
        run(main).out shouldBe "10"
    }

    "errors, exceptions and warnings name the imported file and its own line" {
        val main = "@file:Import(\"helper.kts\")\n\nfail(Model().binary())"
        val helper = folder.put("helper.kts", "import java.io.File\n\nfun fail(x: Variable) = nothing")
        (run(main) exits 2).err shouldStartWith "kerf: $helper:3:25: Unresolved reference 'nothing'."
        folder.put("helper.kts", "fun fail(x: Variable) {\n    x le 1\n    error(\"no\")\n}")
        val lines = (run(main) exits 2).err.lines()
        lines[0] shouldStartWith "kerf: $helper:2: warning: "
        lines[2] shouldBe "kerf: $helper:3: IllegalStateException: no"
        lines[4] shouldBe "  called from ${folder.resolve("main.kerf.kts")}:3"
    }

    "what cannot be found or understood is named at its line" {
        val faults = mapOf(
            "@file:Import(\"gone.kts\")" to "There is no file ${folder.resolve("gone.kts")}",
            "@file:DependsOn(\"gone.jar\")" to "There is no file ${folder.resolve("gone.jar")}",
            "@file:DependsOn(\"example:rates\")" to "Give a .jar or group:artifact:version",
            "@file:Import(name)" to "takes plain strings",
        )
        for ((line, fault) in faults) {
            val message = (run("\n$line") exits 2).err
            message shouldContain "main.kerf.kts:2: "
            message shouldContain fault
        }
    }

    "a jar serves cached runs, and a new one is compiled against" {
        val jar = folder.resolve("libs/rates.jar").apply { library(tempdir(), "Tax", "19") }
        val main = "@file:DependsOn(\"libs/rates.jar\")\nprint(rates.Tax.get())"
        repeat(2) { run(main).out shouldBe "19" }
        jar.library(tempdir(), "Renamed", "21")
        (run(main) exits 2).err shouldContain "Unresolved reference 'Tax'"
    }

    "Maven coordinates bring a library and all that it needs, once" {
        val (repository, central) = List(2) { tempdir() }
        val base = central.resolve("example/base/1/base-1.jar").apply { library(tempdir(), "Base", "20") }
        repository.resolve("example/tax/1/tax-1.jar").library(tempdir(), "Tax", "Base.get() + 1", uses = base)
        val needs = "<dependencies><dependency><groupId>example</groupId><artifactId>base</artifactId>" +
            "<version>1</version></dependency></dependencies>"
        central.put("example/base/1/base-1.pom", pom("base"))
        repository.put("example/tax/1/tax-1.pom", pom("tax", needs))
        val main = "@file:Repository(\"${repository.toURI()}\")\n" +
            "@file:DependsOn(\"example:tax:1\")\nprint(rates.Tax.get())"

        // A folder stands in for Maven Central, so the test touches no network and none of the user's files.
        val home = tempdir()
        val mirror = "<mirror><id>all</id><mirrorOf>central</mirrorOf><url>${central.toURI()}</url></mirror>"
        home.put(".m2/settings.xml", "<settings><mirrors>$mirror</mirrors></settings>")
        val usersHome = System.setProperty("user.home", home.path)
        try {
            (run(main) exits 0).out shouldBe "21"
            home.resolve(".m2/repository/example/base/1/base-1.jar").exists() shouldBe true
            repository.deleteRecursively()
            (run(main) exits 0).out shouldBe "21"
            (run("\n@file:DependsOn(\"example:nothing:1\")") exits 2).err shouldContain
                Regex("main.kerf.kts:2: The library could not be fetched.*example:nothing.* in all .file:")
        } finally {
            System.setProperty("user.home", usersHome)
        }
    }
})
