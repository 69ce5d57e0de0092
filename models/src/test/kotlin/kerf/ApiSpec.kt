package kerf

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.shouldBe
import kotlinx.validation.api.dump
import kotlinx.validation.api.filterOutNonPublic
import kotlinx.validation.api.loadApiFromJvmClasses
import java.io.File

/** Public only so that Kerf's own packages can reach them. */
private val INTERNAL_PACKAGES =
    listOf("kerf.engine", "org.gnu.glpk") + listOf("lexical", "lp", "mps", "programme").map { "kerf.format.$it" }
private val INTERNAL_CLASSES =
    listOf("Deadline", "Tasks", "Task", "Task\$Answer", "Task\$Instance", "Task\$Setting").map { "kerf.models.$it" }

private fun publicApi(classes: File): String = classes.walk().filter { it.extension == "class" }
    .map { it.inputStream() }
    .loadApiFromJvmClasses()
    .filterOutNonPublic(INTERNAL_PACKAGES, INTERNAL_CLASSES)
    .dump(StringBuilder())
    .toString()

class ApiSpec : StringSpec({
    for (module in listOf("dsl", "models")) {
        "the public API of $module is the one that is checked in" {
            val folder = File(System.getProperty("kerf.root"), module)
            val dump = folder.resolve("api/kerf-$module.api")
            val api = publicApi(folder.resolve("target/classes"))
            if (System.getProperty("kerf.api") == "update") dump.writeText(api)
            withClue("If this change is meant, run scripts/update-api. A line that goes breaks users' programs.") {
                api shouldBe dump.readText()
            }
        }
    }
})
