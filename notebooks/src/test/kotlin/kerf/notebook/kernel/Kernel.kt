package kerf.notebook.kernel

import io.kotest.assertions.withClue
import io.kotest.matchers.shouldBe
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.buildJsonObject
import kotlinx.serialization.json.jsonArray
import kotlinx.serialization.json.jsonObject
import kotlinx.serialization.json.jsonPrimitive
import kotlinx.serialization.json.put
import java.io.File

val root = File(System.getProperty("kerf.root"))

/** A process that uses the kernel which this build has assembled. */
private fun process(vararg command: String) = ProcessBuilder(*command).apply {
    environment()["KERF_ROOT"] = root.path
    environment()["KERF_KERNEL"] = root.resolve("notebooks/target/kernel").path
    environment()["KERF_JAVA_OPTS"] = "-XX:TieredStopAtLevel=1 -Duser.language=en"
    environment()["PYTHONPATH"] = root.resolve("scripts/lib").path
}

class Finished(val status: Int, val output: String)

/** Runs `kerf notebook`, with its two streams as one. */
fun kerfNotebook(vararg arguments: String): Finished {
    val running = process(root.resolve("kerf").path, "notebook", *arguments).redirectErrorStream(true).start()
    val output = running.inputStream.reader().readText()
    return Finished(running.waitFor(), output)
}

/** What a cell gave, in a notebook file or on a live kernel. */
class Cell(json: JsonObject) {
    val status = json["status"]?.text
    val outputs = json["outputs"]?.jsonArray.orEmpty().map { it.jsonObject }

    /** What it printed and displayed, as plain text. */
    val text = outputs.joinToString("\n") { (it["text"] ?: it.data["text/plain"])?.text.orEmpty() }

    fun shown(type: String, kind: String = "execute_result") =
        outputs.filter { it["output_type"]?.text == kind }.mapNotNull { it.data[type]?.text }

    private val JsonObject.data get() = get("data")?.jsonObject.orEmpty()
}

/** A notebook file keeps a text as a list of lines. */
val JsonElement.text: String get() = if (this is JsonArray) joinToString("") { it.text } else jsonPrimitive.content

/** A real kernel, which starts with the first cell. */
class Kernel(private vararg val options: String) : AutoCloseable {
    private val started = lazy {
        val script = """
            . "${'$'}KERF_ROOT/scripts/lib/setup.sh" && . "${'$'}KERF_ROOT/scripts/lib/kernel.sh"
            find_python nbclient python3-nbclient && prepare_kernel && exec "${'$'}PYTHON" -B "${'$'}@"
        """
        val driver = root.resolve("notebooks/src/test/python/drive_kernel.py").path
        process("bash", "-c", script, "bash", driver, *options).redirectError(ProcessBuilder.Redirect.INHERIT).start()
    }
    private val driver by started

    /** Runs a cell, and interrupts it once an output holds [interruptAt]. */
    fun attempt(code: String, interruptAt: String? = null): Cell {
        val request = buildJsonObject {
            put("code", code)
            put("interruptAt", interruptAt)
        }
        driver.outputWriter(Charsets.UTF_8).append("$request\n").flush()
        val reply = checkNotNull(driver.inputReader(Charsets.UTF_8).readLine()) { "The kernel has ended." }
        return Cell(Json.parseToJsonElement(reply).jsonObject)
    }

    fun run(code: String): Cell = attempt(code).also { withClue("$code\n${it.text}") { it.status shouldBe "ok" } }

    override fun close() {
        if (started.isInitialized()) {
            driver.outputStream.close()
            driver.waitFor()
        }
    }
}
