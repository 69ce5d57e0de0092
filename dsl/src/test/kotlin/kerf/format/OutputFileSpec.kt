package kerf.format

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.nio.file.Files
import java.nio.file.attribute.PosixFilePermissions

class OutputFileSpec : StringSpec({
    "a file is replaced through its link, keeps its permissions and leaves no draft" {
        val folder = tempdir()
        val file = Files.writeString(folder.toPath().resolve("plan"), "old")
        val permissions = PosixFilePermissions.fromString("rw-r-----")
        Files.setPosixFilePermissions(file, permissions)
        val output = OutputFile(Files.createSymbolicLink(file.resolveSibling("link"), file))
        Files.readString(file) shouldBe "old"
        output.write("new")
        Files.readString(file) shouldBe "new"
        Files.getPosixFilePermissions(file) shouldBe permissions
        folder.list()?.sorted() shouldBe listOf("link", "plan")
    }

    "an input and a folder are refused before anything is written" {
        val folder = tempdir().toPath()
        val input = Files.writeString(folder.resolve("in"), "data")
        shouldThrow<OutputException> { OutputFile(folder.resolve("./in"), listOf(input)) }.message shouldContain "input"
        shouldThrow<OutputException> { OutputFile(folder) }.message shouldContain "it is a folder"
    }
})
