package kerf.engine.natives

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.collections.shouldContainExactlyInAnyOrder
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kerf.*
import java.io.File
import java.io.IOException
import java.net.URLClassLoader
import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.attribute.PosixFilePermissions
import java.util.concurrent.Callable
import java.util.concurrent.Executors
import java.util.function.Supplier

/** A solve that another class loader can run, with a generator so that GLPK calls back. */
class Probe : Supplier<Double> {
    override fun get(): Double = model {
        val x by integer(max = 9)
        lazyConstraints { listOf(2 * x le 7) }
        maximize(x)
    }.solve().objective
}

private val packed = File(System.getProperty("kerf.root"), "dsl/native/target/classes")

private fun glpk(from: File = packed) = checkNotNull(
    Bundle.find("glpk", URLClassLoader(arrayOf(from.toURI().toURL()), null)),
)

private fun original(file: Path) = packed.resolve("kerf/natives/${Bundle.PLATFORM}/glpk/${file.fileName}")

private fun List<Path>.shouldBeWhole() = forEach { Files.mismatch(it, original(it).toPath()) shouldBe -1L }

class BundleSpec : StringSpec({
    "the libraries are unpacked once, into a folder for their user alone" {
        val parent = listOf(tempdir().toPath().resolve("new/cache"))
        val files = glpk().unpack(parent)
        files.shouldBeWhole()
        files.last().fileName.toString() shouldBe "libglpk_java.so"
        PosixFilePermissions.toString(Files.getPosixFilePermissions(files[0].parent)) shouldBe "rwx------"
        val inodes = files.map { Files.getAttribute(it, "unix:ino") }
        glpk().unpack(parent).map { Files.getAttribute(it, "unix:ino") } shouldBe inodes
    }

    "many that start together each get whole files, and leave no draft" {
        val parent = listOf(tempdir().toPath())
        val pool = Executors.newFixedThreadPool(8)
        val all = pool.invokeAll(List(8) { Callable { glpk().unpack(parent).also { it.shouldBeWhole() } } })
        pool.shutdown()
        val files = all.map { it.get() }.distinct().single()
        Files.list(files[0].parent).use { it.toList() } shouldContainExactlyInAnyOrder files
    }

    "a file that is cut short, changed, deleted or no longer runnable is mended" {
        val parent = listOf(tempdir().toPath())
        val files = glpk().unpack(parent).map(Path::toFile)
        files[0].writeBytes(files[0].readBytes().copyOf(100))
        files[1].writeBytes(files[1].readBytes().also { it[500]++ })
        files[2].delete()
        files[3].setExecutable(false)
        glpk().unpack(parent).shouldBeWhole()
        files[3].canExecute() shouldBe true
    }

    "a library that does not match its digest is never written" {
        val copy = tempdir().also { packed.resolve("kerf/natives").copyRecursively(it.resolve("kerf/natives")) }
        copy.walk().single { it.name == "libglpk_java.so" }.appendText("x")
        val parent = tempdir()
        shouldThrow<IOException> { glpk(copy).unpack(listOf(parent.toPath())) }
            .message shouldContain "libglpk_java.so does not match its digest"
        parent.walk().none { it.name == "libglpk_java.so" } shouldBe true
    }

    "a folder that cannot be made is passed over, and if all are, the message names each and the fix" {
        val blocked = tempdir().resolve("file").apply { writeText("") }.toPath().resolve("cache")
        glpk().unpack(listOf(blocked, tempdir().toPath())).shouldBeWhole()
        shouldThrow<IOException> { glpk().unpack(listOf(blocked)) }
            .message.shouldContain("$blocked: ").shouldContain("Set KERF_NATIVE_DIR")
    }

    "a folder that others may write to, or a link in its place, is refused" {
        val parent = listOf(tempdir().toPath())
        val folder = glpk().unpack(parent)[0].parent
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"))
        shouldThrow<IOException> { glpk().unpack(parent) }.message shouldContain "others could change"
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"))
        Files.createSymbolicLink(folder, Files.move(folder, folder.resolveSibling("elsewhere")))
        shouldThrow<IOException> { glpk().unpack(parent) }.message shouldContain "others could change"
    }

    "several class loaders in one JVM each solve with a Kerf of their own" {
        val urls = System.getProperty("java.class.path").split(File.pathSeparator).map { File(it).toURI().toURL() }
        val probes = List(2) {
            URLClassLoader(urls.toTypedArray(), ClassLoader.getPlatformClassLoader())
                .loadClass(Probe::class.java.name).getConstructor().newInstance() as Supplier<*>
        } + Probe()
        (probes + probes).map { it.get() } shouldBe List(6) { 3.0 }
    }

    "the licences and the way to the sources travel with the libraries" {
        val licences = packed.resolve("META-INF/licences")
        val sources = licences.resolve("SOURCES.txt").readLines()
        for (library in glpk().unpack(listOf(tempdir().toPath()))) {
            val notice = sources.single { it.startsWith("${library.fileName}: source package ") }
            licences.resolve(notice.substringAfter("licence in ")).readText() shouldContain "Copyright"
        }
        licences.resolve("GPL-3").readText() shouldContain "GNU GENERAL PUBLIC LICENSE"
        licences.resolve("HiGHS.txt").readText() shouldContain "Permission is hereby granted"
    }
})
