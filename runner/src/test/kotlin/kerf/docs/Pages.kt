package kerf.docs
import io.kotest.matchers.collections.shouldBeEmpty
import kerf.format.Text
import kerf.runner.scripts.Script
import java.io.ByteArrayOutputStream
import java.io.File
import java.io.PrintStream
import java.util.Locale
import kotlin.io.path.createTempDirectory

val root = File(System.getProperty("kerf.root"))

private const val NEW_SCRIPT = "<!-- new script -->"
val FENCED = Regex("""^ *```(\w*)\n(.*?)^ *```$""", setOf(RegexOption.MULTILINE, RegexOption.DOT_MATCHES_ALL))

/**
 * A fenced block of a Markdown page.
 *
 * @property line The number of its opening fence's line.
 * @property output The `text` block straight after it, if there is one.
 */
class Snippet(val language: String, val code: String, val line: Int, val startsScript: Boolean, val output: String?)

class Page(file: File) {
    val name: String = file.relativeTo(root).path
    val snippets: List<Snippet>

    init {
        val text = file.readText()
        val blocks = FENCED.findAll(text).toList()
        snippets = blocks.mapIndexed { place, block ->
            val before = text.take(block.range.first)
            val output = blocks.getOrNull(place + 1)?.takeIf { next ->
                next.groupValues[1] == "text" && text.substring(block.range.last + 1, next.range.first).isBlank()
            }
            val (language, code) = block.destructured
            val startsScript = before.trimEnd().endsWith(NEW_SCRIPT)
            Snippet(language, code, before.count { it == '\n' } + 1, startsScript, output?.groupValues?.get(2))
        }
    }

    val kotlin: List<Snippet> = snippets.filter { it.language == "kotlin" }

    /** The Kotlin blocks run in order as one script, until one is marked as the start of another. */
    val scripts: List<List<Snippet>> = buildList<MutableList<Snippet>> {
        for (snippet in kotlin) {
            if (isEmpty() || snippet.startsScript) add(mutableListOf(snippet)) else last() += snippet
        }
    }

    /** Runs some blocks and then [ending]. Returns what each block printed, and the value of the ending. */
    fun run(blocks: List<Snippet>, ending: String = ""): Pair<List<String>, Any?> {
        val script = Script.compile(Text.of(source(blocks) + ending, name))
        script.slips().shouldBeEmpty()
        val printed = ByteArrayOutputStream()
        // A page may write beside its script.
        val folder = createTempDirectory("page").toFile()
        root.resolve("docs/examples").listFiles(File::isFile).orEmpty().forEach { it.copyTo(folder.resolve(it.name)) }
        val (console, locale) = System.out to Locale.getDefault()
        Locale.setDefault(Locale.ROOT)
        System.setOut(PrintStream(printed, true, Charsets.UTF_8))
        try {
            val value = script.run(emptyList(), folder.toPath())
            return printed.toString(Charsets.UTF_8).split('\u0000').dropLast(1) to value
        } finally {
            System.setOut(console)
            Locale.setDefault(locale)
            folder.deleteRecursively()
        }
    }

    /** Each line stays at its number, so that errors point into the page. Imports move to the first. */
    private fun source(blocks: List<Snippet>): String {
        val lines = ArrayList<String>()
        for (block in blocks) {
            while (lines.size < block.line) lines += ""
            lines += (block.code + """print('\u0000')""").lines()
        }
        val imports = lines.filter { it.startsWith("import ") }.toSet()
        return imports.joinToString("; ") + lines.joinToString("") { if (it in imports) "\n" else "$it\n" }
    }
}
