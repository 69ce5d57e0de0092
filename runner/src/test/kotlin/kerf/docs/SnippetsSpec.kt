package kerf.docs

import io.kotest.assertions.assertSoftly
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempfile
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain

private fun checkSnippets(page: Page) = assertSoftly {
    for (script in page.scripts) {
        val (printed) = page.run(script)
        for ((snippet, output) in script.zip(printed)) {
            if (snippet.output != null) withClue("${page.name}:${snippet.line}") { output shouldBe snippet.output }
        }
    }
}

/** The compiler runs in this process, so it starts once for all the pages. */
class SnippetsSpec : StringSpec({
    // The blocks of that page are cells, which the notebook specs run on a real kernel.
    val notebooks = root.resolve("docs/notebooks.md")
    val files = root.listFiles().orEmpty().asSequence() + root.resolve("docs").walk() - notebooks
    for (page in files.filter { it.extension == "md" }.sorted().map(::Page).filter { it.kotlin.isNotEmpty() }) {
        "the Kotlin in ${page.name} compiles, runs and prints what the page says" { checkSnippets(page) }
    }

    "a page that is wrong fails, at its own line" {
        fun page(text: String) = Page(tempfile(suffix = ".md").apply { writeText(text) })
        val broken = page("# Title\n```kotlin\nval a = 1\n```\nWords\n```kotlin\ncheck(a == 2)\n```\n")
        shouldThrow<AssertionError> { checkSnippets(broken) }.message shouldContain ".md:7"
        val stale = page("```kotlin\nprintln(1)\n```\n\n```text\n2\n```\n")
        shouldThrow<AssertionError> { checkSnippets(stale) }.message shouldContain ".md:1"
    }
})
