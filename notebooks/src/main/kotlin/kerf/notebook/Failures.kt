package kerf.notebook

import kerf.ModelException
import kerf.NoSolutionException
import org.jetbrains.kotlinx.jupyter.api.ThrowableRenderer

/** Makes a cell's failure easier to read. It renders none, since the kernel would then count the cell as a success. */
internal object Failures : ThrowableRenderer {
    override fun accepts(throwable: Throwable): Boolean {
        shortenTrace(throwable)
        if (throwable is NullPointerException && "earlierScripts[" in throwable.message.orEmpty()) {
            println(
                "This uses a name whose cell failed or was interrupted, so it has no value. Run that cell again; " +
                    "if it declares variables, run the model's own cell first.",
            )
        }
        return false
    }

    override fun render(throwable: Throwable): Any = throwable

    /** Drops the kernel's frames, and Kerf's too where the message says it all. */
    private fun shortenTrace(throwable: Throwable) {
        val isRefusal = throwable is ModelException || throwable is NoSolutionException
        val frames = throwable.stackTrace.asList()
        val kept = if (isRefusal) frames.filter(::isInCell) else frames.dropLastWhile { !isInCell(it) }
        if (kept.isNotEmpty()) throwable.stackTrace = kept.toTypedArray()
    }

    private fun isInCell(frame: StackTraceElement) = frame.className.startsWith("Line_")
}
