package kerf.notebook

import kerf.*
import kerf.engine.glpk.SolverThread
import kerf.internal.Warnings
import org.jetbrains.kotlinx.jupyter.api.FieldValue
import org.jetbrains.kotlinx.jupyter.api.KotlinKernelHost
import org.jetbrains.kotlinx.jupyter.api.RendererHandler
import org.jetbrains.kotlinx.jupyter.api.ResultHandlerExecution
import org.jetbrains.kotlinx.jupyter.api.ThrowableRenderer
import org.jetbrains.kotlinx.jupyter.api.libraries.JupyterIntegration
import org.jetbrains.kotlinx.jupyter.api.mimeResult
import java.util.UUID

/** What the Kotlin kernel loads when it finds Kerf's jar: imports, displays, warnings, interrupts and live progress. */
internal class KerfIntegration : JupyterIntegration() {
    private var live: LiveProgress? = null

    override fun Builder.onLoaded() {
        import("kerf.*", "kerf.data.*", "kerf.graph.*", "kerf.notebook.*", "kerf.format.Text")
        import("kerf.models.matching.*", "kerf.models.tsp.*", "kerf.models.warehouse.*")
        for (unit in listOf("milliseconds", "seconds", "minutes")) import("kotlin.time.Duration.Companion.$unit")
        addRenderer(Renderer)
        softenInterrupts()
        warnOfSlips()
        addThrowableRenderer(Failures)
        if (System.getProperty("kerf.progress") != "false") {
            // The host that is given before a cell displays nothing.
            lateinit var host: KotlinKernelHost
            onLoaded { host = this }
            beforeCellExecution { followSolves(host) }
            afterCellExecution { _, result -> live?.finish((result.value as? Solution)?.isCharted == true) }
            onInterrupt { live?.close() }
        }
    }

    private fun Builder.softenInterrupts() {
        val interrupts = Interrupts()
        SolverThread.takeForInterrupt(interrupts::spares)
        beforeCellExecution { interrupts.beginCell() }
        afterCellExecution { _, _ -> interrupts.endCell() }
    }

    private fun Builder.warnOfSlips() {
        val warnings = CellWarnings(notebook)
        lateinit var host: KotlinKernelHost
        onLoaded { host = this }
        Warnings.sendTo(warnings::tell)
        afterCellExecution { cell, _ -> warnings.check(cell.javaClass.name, cell.javaClass.classLoader) }
        addThrowableRenderer(
            object : ThrowableRenderer by Failures {
                // A slip may be the very reason for the failure.
                override fun accepts(throwable: Throwable): Boolean {
                    val cell = throwable.stackTrace.lastOrNull { it.className.startsWith("Line_") }
                    if (cell != null) warnings.check(cell.className, host.lastClassLoader)
                    return false
                }
            },
        )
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
