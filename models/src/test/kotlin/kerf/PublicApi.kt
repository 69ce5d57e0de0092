package kerf

import kotlinx.validation.api.dump
import kotlinx.validation.api.filterOutNonPublic
import kotlinx.validation.api.loadApiFromJvmClasses
import java.io.File
import kotlin.metadata.KmFunction
import kotlin.metadata.KmValueParameter
import kotlin.metadata.jvm.JvmMethodSignature
import kotlin.metadata.jvm.KotlinClassMetadata
import kotlin.metadata.jvm.signature

/** Public only so that Kerf's own packages can reach them. */
private val INTERNAL_PACKAGES =
    listOf("kerf.engine", "kerf.internal", "kerf.lint", "org.gnu.glpk") +
        listOf("lexical", "lp", "mps", "programme").map { "kerf.format.$it" }
private val INTERNAL_CLASSES =
    listOf("Deadline", "Tasks", "Task", "Task\$Answer", "Task\$Instance", "Task\$Setting").map { "kerf.models.$it" }

private val CLASS = Regex("""class (\S+).*\n((?:\t.*\n)*)""")

/** What a module's compiled classes offer to users. */
class PublicApi(classes: File) {
    /** Every public class and member, in the format of Kotlin's binary compatibility validator. */
    val signatures: String = classes.walk().filter { it.extension == "class" }
        .map { it.inputStream() }
        .loadApiFromJvmClasses()
        .filterOutNonPublic(INTERNAL_PACKAGES, INTERNAL_CLASSES)
        .dump(StringBuilder())
        .toString()

    /** The parameters of each function that Kotlin can call with named arguments, which are those written in Kotlin. */
    val parameters: String = CLASS.findAll(signatures).mapNotNull { match ->
        val (name, members) = match.destructured
        val lines = declared(name).filter { (_, parameters) -> parameters.isNotEmpty() }
            .map { (signature, parameters) -> "${signature?.name} ${signature?.descriptor}" to parameters }
            .filter { (signature) -> " fun $signature\n" in members }
            .map { (signature, parameters) -> "\t$signature ${parameters.joinToString { it.name }}\n" }
        if (lines.isEmpty()) null else "class $name\n" + lines.sorted().joinToString("")
    }.joinToString("\n")

    private fun declared(name: String): List<Pair<JvmMethodSignature?, List<KmValueParameter>>> {
        fun List<KmFunction>.listed() = map { it.signature to it.valueParameters }
        val type = Class.forName(name.replace('/', '.'), false, javaClass.classLoader)
        return when (val metadata = type.getAnnotation(Metadata::class.java)?.let(KotlinClassMetadata::readLenient)) {
            is KotlinClassMetadata.Class ->
                with(metadata.kmClass) { functions.listed() + constructors.map { it.signature to it.valueParameters } }

            is KotlinClassMetadata.FileFacade -> metadata.kmPackage.functions.listed()

            is KotlinClassMetadata.MultiFileClassPart -> metadata.kmPackage.functions.listed()

            is KotlinClassMetadata.MultiFileClassFacade -> metadata.partClassNames.flatMap(::declared)

            else -> emptyList()
        }
    }
}
