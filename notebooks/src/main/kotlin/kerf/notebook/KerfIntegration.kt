package kerf.notebook

import kerf.*
import org.jetbrains.kotlinx.jupyter.api.FieldValue
import org.jetbrains.kotlinx.jupyter.api.KotlinKernelHost
import org.jetbrains.kotlinx.jupyter.api.RendererHandler
import org.jetbrains.kotlinx.jupyter.api.ResultHandlerExecution
import org.jetbrains.kotlinx.jupyter.api.ThrowableRenderer
import org.jetbrains.kotlinx.jupyter.api.libraries.JupyterIntegration
import org.jetbrains.kotlinx.jupyter.api.mimeResult
import java.util.UUID

/** What the Kotlin kernel loads when it finds Kerf's jar: the imports, the displays and live progress. */
internal class KerfIntegration : JupyterIntegration() {
    private var live: LiveProgress? = null

    override fun Builder.onLoaded() {
        import("kerf.*", "kerf.data.*", "kerf.graph.*", "kerf.notebook.*", "kerf.format.Text")
        import("kerf.models.matching.*", "kerf.models.tsp.*", "kerf.models.warehouse.*")
        for (unit in listOf("milliseconds", "seconds", "minutes")) import("kotlin.time.Duration.Companion.$unit")
        addRenderer(Renderer)
        addThrowableRenderer(ShortTraces)
        if (System.getProperty("kerf.progress") != "false") {
            beforeCellExecution { followSolves(this) }
            afterCellExecution { _, result -> live?.finish((result.value as? Solution)?.isCharted == true) }
            onInterrupt { live?.close() }
        }
    }

    /** A listener that the user has put into the defaults stays there. */
    private fun followSolves(host: KotlinKernelHost) {
        live?.close()
        val id = UUID.randomUUID().toString()
        live = LiveProgress { frame, isFirst ->
            val result = MimeBundle(frame).toResult()
            if (isFirst) host.display(result, id) else host.updateDisplay(result, id)
        }
        val defaults = SolveOptions.defaults
        if (defaults.progress is LiveProgress?) SolveOptions.defaults = defaults.withProgress(live)
    }
}

private fun MimeBundle.toResult() = mimeResult(type to content, "text/plain" to text)

private object Renderer : RendererHandler {
    override fun accepts(value: Any?) = displayOf(value) != null

    override val execution = ResultHandlerExecution { _, result ->
        // The kernel would swallow a failure here and show nothing at all.
        val shown = runCatching(checkNotNull(displayOf(result.value))).getOrElse {
            if (it !is Exception) throw it
            MimeBundle(note("This cannot be displayed: ${it.message}"))
        }
        FieldValue(shown.toResult(), null)
    }

    override fun replaceVariables(mapping: Map<String, String>) = this
}

/**
 * Cuts the trace of one of Kerf's refusals down to the user's own lines, so that its message stands out. It renders
 * nothing, because the kernel counts a cell as successful if its failure has been rendered.
 */
private object ShortTraces : ThrowableRenderer {
    override fun accepts(throwable: Throwable): Boolean {
        val isRefusal = throwable is ModelException || throwable is NoSolutionException
        val frames = throwable.stackTrace.asList()
        val isOwn = { frame: StackTraceElement -> frame.className.startsWith("Line_") }
        val kept = if (isRefusal) frames.filter(isOwn) else frames.dropLastWhile { !isOwn(it) }
        if (kept.isNotEmpty()) throwable.stackTrace = kept.toTypedArray()
        return false
    }

    override fun render(throwable: Throwable): Any = throwable
}
