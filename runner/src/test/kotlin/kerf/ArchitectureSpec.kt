package kerf

import com.tngtech.archunit.base.DescribedPredicate.describe
import com.tngtech.archunit.core.domain.JavaClass
import com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage
import com.tngtech.archunit.core.importer.ClassFileImporter
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices
import io.kotest.core.spec.style.StringSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.collections.shouldContain
import kerf.runner.root
import java.io.File

private val MODULES = listOf("dsl", "dsl/native", "models", "runner", "notebooks")
private val JOB = Regex("""/\*\*[\s*]*[A-Z].*\.\s*\*/.*package """, RegexOption.DOT_MATCHES_ALL)

/** The one type of the package `kerf` that is not the language: the root of all of Kerf's exceptions. */
private val LANGUAGE = describe<JavaClass>("belong to the language") {
    resideInAnyPackage("kerf", "kerf.internal..", "kerf.graph").test(it) &&
        !it.isEquivalentTo(KerfException::class.java)
}

/** The folder of each package that has sources, below `java` and `kotlin` alike. */
private fun packagesOf(module: String): List<String> = listOf("java", "kotlin").flatMap { language ->
    val sources = root.resolve("$module/src/main/$language")
    sources.walk().filter(File::isFile).map { it.parentFile.relativeTo(sources).path }
}.distinct()

class ArchitectureSpec : StringSpec({
    val classes by lazy {
        ClassFileImporter().importPaths((MODULES - "notebooks").map { root.toPath().resolve("$it/target/classes") })
    }

    for (part in listOf("engine", "format", "runner")) {
        "the packages of kerf.$part have no cycle" {
            val own = classes.that(resideInAnyPackage("kerf.$part.."))
            slices().matching("kerf.(**)").should().beFreeOfCycles().check(own)
        }
    }

    "the engine and the formats know no type of the language, nor each other" {
        for ((part, other) in listOf("engine" to "format", "format" to "engine")) {
            noClasses().that().resideInAPackage("kerf.$part..")
                .should().dependOnClassesThat(LANGUAGE.or(resideInAnyPackage("kerf.$other..")))
                .check(classes)
        }
    }

    for ((library, caller) in mapOf(
        "org.gnu.glpk" to "kerf.engine.glpk",
        "com.sun.jna" to "kerf.engine.highs.worker",
    )) {
        "only $caller calls $library" {
            noClasses().that().resideOutsideOfPackages(caller, "$library..")
                .should().dependOnClassesThat().resideInAPackage("$library..")
                .check(classes)
        }
    }

    "the built-in models use only the public language" {
        noClasses().that().resideInAPackage("kerf.models..")
            .should().dependOnClassesThat().resideInAnyPackage("kerf.engine..", "kerf.internal..")
            .check(classes)

        // Java can also reach what Kotlin marks internal. Such a class is not in the dump; a member has a suffix.
        val dump = root.resolve("dsl/api/kerf-dsl.api").readText()
        val hidden = describe<JavaClass>("are internal to the language") {
            LANGUAGE.test(it) && "class ${it.baseComponentType.name.replace('.', '/')} " !in dump
        }
        noClasses().that().resideInAPackage("kerf.models..").should().dependOnClassesThat(hidden).check(classes)
        classes.filter { it.packageName.startsWith("kerf.models") }.flatMap { it.methodCallsFromSelf }
            .filter { LANGUAGE.test(it.targetOwner) && '$' in it.name.removeSuffix("\$default") }
            .shouldBeEmpty()
    }

    "each package says its job" {
        val packages = MODULES.flatMap { module -> packagesOf(module).map { "$module/src/main/java/$it" } }
        packages shouldContain "dsl/src/main/java/kerf/internal/logic"
        packages.map { root.resolve("$it/package-info.java") }
            .filterNot { it.isFile && JOB.containsMatchIn(it.readText()) }
            .shouldBeEmpty()
    }
})
