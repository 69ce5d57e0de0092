package kerf.runner

import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import java.io.File
import java.nio.file.Files

/** The real launcher in a clone whose tools are stand-ins. `scripts/check-archive` runs it with the real Java. */
private class Clone(private val home: File) {
    val folder = home.resolve("my clone")
    val launcher = folder.resolve("kerf")
    val environment = mutableMapOf(
        "PATH" to "$home/bin:${System.getenv("PATH")}",
        "JAVA_HOME" to home.path,
        "HOME" to home.path,
        "GLPK_JAR" to home.put("glpk-java.jar", ""),
    )

    /** The stand-ins that have run and noted it, in order. */
    val log: List<String> get() = home.resolve("log").readLines()

    init {
        root.resolve("scripts/lib").copyRecursively(folder.resolve("scripts/lib"))
        root.resolve("kerf").copyTo(launcher).setExecutable(true)
        for (module in listOf("", "dsl/", "dsl/native/", "models/", "runner/")) folder.put("${module}pom.xml", "")
        for (module in listOf("dsl", "dsl/native", "models", "runner")) folder.put("$module/src/main/A.java", "")
        folder.put("dsl/src/test/ASpec.kt", "")
        home.put("log", "")
        java(version = 17)
        maven()
    }

    fun tool(name: String, body: String) = File(home.put("bin/$name", "#!/bin/bash\n$body\n")).setExecutable(true)

    /** This Java prints the runner's arguments and then its input. */
    fun java(version: Int) = tool(
        "java",
        """
        case " $* " in
            *" -version "*) echo 'openjdk version "$version.0.1"' >&2 ;;
            *" kerf.runner.Main "*) until [ "$1" = kerf.runner.Main ]; do shift; done; shift; printf '<%s>' "$@"; cat ;;
        esac
        """.trimIndent(),
    )

    /** Like the real one, this Maven chatters on standard output and would swallow standard input. */
    fun maven(first: String = "") = tool(
        "mvn",
        """
        echo build >>~/log; echo chatter; cat; $first
        mkdir -p runner/target/lib/runtime && touch runner/target/kerf-runner.jar
        """.trimIndent(),
    )

    fun start(vararg command: String): Process =
        ProcessBuilder(*command).directory(home).also { it.environment().putAll(environment) }.start().fed("input")

    fun run(vararg args: String) = start(launcher.path, *args).finish()
}

class LauncherSpec : StringSpec({
    "the first run builds on standard error and passes on arguments and input untouched; the second is silent" {
        val clone = Clone(tempdir())
        val first = clone.run("a b", "*", "") exits 0
        first.out shouldBe "<a b><*><>input"
        first.err shouldContain "kerf: building"
        clone.run("x") shouldBe Ran(0, "<x>input", "")
        clone.log shouldBe listOf("build")
    }

    "it works through a chain of links" {
        val home = tempdir()
        val clone = Clone(home)
        Files.createSymbolicLink(home.resolve("bin/near").toPath(), File("../my clone/kerf").toPath())
        val far = Files.createSymbolicLink(home.resolve("far").toPath(), home.resolve("bin/near").toPath())
        (clone.start(far.toString(), "x").finish() exits 0).out shouldBe "<x>input"
    }

    "an edited or deleted source brings a new build, and an edited test does not" {
        val clone = Clone(tempdir())
        fun buildsAfter(change: File.() -> Unit) = clone.apply { folder.change() }.apply { run() exits 0 }.log.size
        buildsAfter { } shouldBe 1
        buildsAfter { put("dsl/src/test/ASpec.kt", "edited") } shouldBe 1
        buildsAfter { put("dsl/src/main/A.java", "edited") } shouldBe 2
        buildsAfter { resolve("models/src/main/A.java").delete() } shouldBe 3
    }

    "first runs at once share one build" {
        val clone = Clone(tempdir()).apply { maven(first = "sleep 0.5") }
        val runs = List(3) { clone.start(clone.launcher.path, "$it") }
        runs.map { (it.finish() exits 0).out } shouldBe List(3) { "<$it>input" }
        clone.log shouldBe listOf("build")
    }

    "a failed build runs nothing, and is tried again" {
        val clone = Clone(tempdir()).apply { maven(first = "exit 1") }
        val failed = clone.run() exits 1
        failed.out shouldBe ""
        failed.err shouldContain "the build failed"
        clone.maven()
        clone.run() exits 0
    }

    "an old Java and a wrong path are explained" {
        val clone = Clone(tempdir()).apply { java(version = 11) }
        (clone.run() exits 1).err shouldContain "not Java 17 or newer"
        clone.environment["JAVA_HOME"] = "/nonexistent"
        (clone.run() exits 1).err shouldContain "has no bin/java"
        clone.environment["GLPK_JAR"] = "/nonexistent"
        (clone.run() exits 1).err shouldContain "Point it at glpk-java.jar"
    }

    "a missing package is announced and then installed, through sudo unless by root" {
        fun install(user: Int): List<String> = with(Clone(tempdir())) {
            tool("id", "echo $user")
            tool("dpkg-query", """[ "$4" = present ] && echo installed""")
            tool("sudo", """echo sudo >>~/log; "$@"""" + "\n")
            tool("apt-get", """echo "$*" >>~/log; echo chatter; cat""")
            environment["KERF_ROOT"] = folder.path
            val ran = start(
                "bash",
                "-c",
                ". 'my clone/scripts/lib/setup.sh'; install_packages present absent; cat",
            ).finish()
            ran shouldBe Ran(0, "input", "kerf: installing absent with apt-get\n")
            log
        }
        install(user = 0).single().also { it shouldNotContain "present" } shouldContain Regex("install -y .* absent")
        install(user = 1000).first() shouldBe "sudo"
    }
})
