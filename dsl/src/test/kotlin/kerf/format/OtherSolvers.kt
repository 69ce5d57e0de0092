package kerf.format

import io.kotest.assertions.withClue
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldStartWith
import java.io.File

private const val MAXIMISES = "OBJSENSE\n    MAX\n"

/** Runs a solver on a file, and gives the lines of the answer that it writes to the path after its last flag. */
private fun answerOf(model: File, command: List<String>): List<String> {
    val answer = model.resolveSibling("answer").apply { delete() }
    val process = ProcessBuilder(listOf("timeout", "20") + command + answer.path).redirectErrorStream(true).start()
    process.outputStream.close()
    withClue(process.inputReader().readText()) { process.waitFor() shouldBe 0 }
    return answer.readLines()
}

/** The optimum that GLPK's own program finds. It has no OBJSENSE, and takes the sense as a flag. */
fun glpsol(model: File): Double {
    val text = model.readText()
    val plain = model.resolveSibling("plain").apply { writeText(text.replace(MAXIMISES, "")) }
    val format = if (model.extension == "lp") "--lp" else "--freemps"
    val flags = listOfNotNull(format, "--max".takeIf { MAXIMISES in text })
    return answerOf(model, listOf("glpsol") + flags + plain.path + "--write")
        .single { it.startsWith("s ") }.substringAfterLast(' ').toDouble()
}

/** The optimum that COIN-OR's CBC finds. */
fun cbc(model: File, tellsSense: Boolean = true): Double {
    val sense = listOf("-max").filter { tellsSense && MAXIMISES in model.readText() }
    val verdict = answerOf(model, listOf("cbc", model.path) + sense + "-solve" + "-solution").first()
    verdict shouldStartWith "Optimal"
    return verdict.substringAfterLast(' ').toDouble()
}
