package kerf.docs

import io.kotest.core.spec.style.StringSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.shouldBe
import java.io.File

private val LOCAL_LINK = Regex("""]\((?!https?:)([^)\s]+)\)""")
private val HEADING = Regex("""(?m)^#+ (.*)$""")

private fun prose(page: File) = page.readText().replace(FENCED, "")

/** As GitHub makes them. */
private fun anchors(page: File) = HEADING.findAll(prose(page)).map { heading ->
    heading.groupValues[1].lowercase().filter { it.isLetterOrDigit() || it in " -_" }.replace(' ', '-')
}

private fun brokenLinks(page: File) = LOCAL_LINK.findAll(prose(page)).map { it.groupValues[1] }.filterNot { link ->
    val path = link.substringBefore('#')
    val target = if (path.isEmpty()) page else page.resolveSibling(path)
    target.exists() && ('#' !in link || link.substringAfter('#') in anchors(target))
}.toList()

class LinksSpec : StringSpec({
    "every link in the manual leads to a file, and to a heading that it has" {
        val pages = root.resolve("docs").walk().filter { it.extension == "md" } + root.resolve("README.md")
        pages.flatMap { page -> brokenLinks(page).map { "${page.name}: $it" } }.toList().shouldBeEmpty()
    }

    "a missing file and a missing heading are both found" {
        val page = tempdir().resolve("page.md")
        page.writeText("# A user's `model`\n[a](#a-users-model) [b](page.md#gone) [c](gone.md) [d](https://a.example)")
        brokenLinks(page) shouldBe listOf("page.md#gone", "gone.md")
    }
})
