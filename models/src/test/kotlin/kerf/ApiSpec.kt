package kerf

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.shouldBe
import java.io.File

/** Each member's line after its class's name, so that it means the same wherever it stands. */
private fun promises(list: String): Set<String> = list.split("\n\n").flatMapTo(LinkedHashSet()) { block ->
    val lines = block.trim().lines()
    val owner = lines.first().substringAfter("class ").substringBefore(' ')
    lines.take(1) + lines.drop(1).map { "$owner: ${it.trim()}" }
}

class ApiSpec : StringSpec({
    for (module in listOf("dsl", "models")) {
        val folder = File(System.getProperty("kerf.root"), module)
        val api by lazy { PublicApi(folder.resolve("target/classes")) }
        for ((kind, list) in mapOf("api" to PublicApi::signatures, "parameters" to PublicApi::parameters)) {
            val name = "kerf-$module.$kind"

            "$name lists what the code has" {
                val file = folder.resolve("api/$name")
                if (System.getProperty("kerf.api") == "update") file.writeText(list(api))
                withClue("If this change is meant, run scripts/update-api.") {
                    (promises(list(api)) - promises(file.readText())).shouldBeEmpty()
                    (promises(file.readText()) - promises(list(api))).shouldBeEmpty()
                }
            }

            "$name has lost nothing that was released" {
                withClue("Users' programs need these. Keep them, and add an overload for what is new.") {
                    (promises(folder.resolve("api/released/$name").readText()) - promises(list(api))).shouldBeEmpty()
                }
            }
        }
    }

    "a member that moves to another class counts as lost" {
        fun list(first: String, second: String) = "public class kerf/A {\n$first}\n\npublic class kerf/B {\n$second}\n"
        promises(list("\tfun f ()V\n", "")) - promises(list("", "\tfun f ()V\n")) shouldBe setOf("kerf/A: fun f ()V")
    }
})
