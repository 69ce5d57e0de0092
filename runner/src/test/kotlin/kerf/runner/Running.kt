package kerf.runner

import com.fasterxml.jackson.core.JsonFactory
import com.fasterxml.jackson.core.JsonParser
import com.fasterxml.jackson.core.JsonToken
import io.kotest.assertions.withClue
import io.kotest.matchers.shouldBe
import kerf.runner.commands.Commands
import kerf.runner.process.Console
import kerf.runner.process.Host
import kerf.runner.process.Interruption
import java.io.ByteArrayOutputStream
import java.io.File
import java.io.OutputStream
import java.nio.file.Path
import java.util.concurrent.TimeUnit
import kotlin.concurrent.thread

internal val root = File(System.getProperty("kerf.root"))

internal fun example(name: String): String = root.resolve("docs/examples/$name").path

/** Writes a file into this folder, and gives its path. */
internal fun File.put(name: String, text: String): String = resolve(name).apply {
    parentFile.mkdirs()
    writeText(text)
}.path

/** What a command left behind. */
internal data class Ran(val status: Int, val out: String, val err: String) {
    val objects: List<Map<*, *>> get() = out.lines().dropLast(1).map(::parseObject)
    val json: Map<*, *> get() = objects.single()

    infix fun exits(expected: Int): Ran = also { withClue(this) { status shouldBe expected } }
}

/** Runs a command line in this JVM. */
internal fun kerf(
    vararg args: String,
    input: String = "",
    terminal: Boolean = false,
    cache: Path = root.toPath().resolve("runner/target/script-cache"),
    interruption: Interruption = Interruption(),
    out: OutputStream = ByteArrayOutputStream(),
): Ran {
    val err = ByteArrayOutputStream()
    val console = Console(input.byteInputStream(), out, err, terminal)
    val status = Commands.run(args.toList(), Host(console, interruption, cache, System.nanoTime()))
    val printed = (out as? ByteArrayOutputStream)?.toString(Charsets.UTF_8).orEmpty()
    return Ran(status.code, printed, err.toString(Charsets.UTF_8))
}

/** Only a process that hangs takes this long. */
private const val PATIENCE_MINUTES = 3L

/** Waits for the process, and collects whatever of its output has not been read. */
internal fun Process.finish(): Ran {
    fun drain(read: () -> String) = runCatching(read).getOrDefault("")
    var out = ""
    var err = ""
    val readers = listOf(
        thread { out = drain { inputReader(Charsets.UTF_8).readText() } },
        thread { err = drain { errorReader(Charsets.UTF_8).readText() } },
    )
    if (!waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) destroyForcibly().waitFor()
    readers.forEach(Thread::join)
    return Ran(exitValue(), out, err)
}

internal fun Process.fed(input: String): Process = also { outputWriter(Charsets.UTF_8).use { it.write(input) } }

private fun parseObject(line: String): Map<*, *> = JsonFactory().createParser(line).use { parser ->
    parser.nextToken()
    (parser.value() as Map<*, *>).also { parser.nextToken() shouldBe null }
}

private fun JsonParser.value(): Any? = when (currentToken()) {
    JsonToken.START_OBJECT -> buildMap {
        while (nextToken() != JsonToken.END_OBJECT) put(currentName(), nextToken().let { value() })
    }

    JsonToken.START_ARRAY -> buildList { while (nextToken() != JsonToken.END_ARRAY) add(value()) }

    JsonToken.VALUE_STRING -> text

    JsonToken.VALUE_NULL -> null

    else -> doubleValue
}
