package kerf.notebook

import kerf.Progress
import kerf.ProgressListener
import java.util.concurrent.Future

/** A solve that is over sooner than this shows no progress. */
internal const val PATIENCE_SECONDS = 0.5
private const val SECONDS_A_FRAME = 0.5

/**
 * Shows the progress of one cell's solves in one place. Frames are drawn and sent by the [easel], so the solve never
 * waits for one, and an interrupt cannot cut one in half.
 *
 * @param show Shows a frame, in place of the last one unless it is the first.
 */
internal class LiveProgress(private val show: (frame: View, isFirst: Boolean) -> Unit) : ProgressListener {
    private var history = ArrayList<Progress>()
    private var longSolve: List<Progress>? = null
    private var nextFrameAt = PATIENCE_SECONDS
    private var drawing: Future<*>? = null

    @Volatile
    private var isClosed = false

    @Synchronized
    override fun onProgress(progress: Progress) {
        if (history.isNotEmpty() && progress.seconds < history.last().seconds) {
            history = ArrayList()
            nextFrameAt = PATIENCE_SECONDS
        }
        // Of a run of equal figures, the first and the latest are enough.
        val same = history.takeLast(2).count { it.bound == progress.bound && it.objective == progress.objective }
        if (same == 2) history.removeAt(history.lastIndex)
        history += progress
        if (progress.seconds >= nextFrameAt && drawing?.isDone != false) {
            nextFrameAt = progress.seconds + SECONDS_A_FRAME
            longSolve = history
            val moments = history.toList()
            // Lets-Plot takes a while to load, so the first frame has the figures alone.
            if (drawing == null) send { figures(progress) } else send { frame(moments) }
        }
    }

    /** Leaves the last long solve's chart in place, or nothing if the cell's result is going to show it. */
    @Synchronized
    fun finish(isShownByResult: Boolean) {
        longSolve?.toList()?.let { moments -> send { if (isShownByResult) View("", "") else frame(moments) } }
        drawing?.get()
        close()
    }

    /** Drops the frames that are still to be sent. */
    fun close() {
        isClosed = true
    }

    private fun send(draw: () -> View) {
        val isFirst = drawing == null
        drawing = easel.submit { draw().let { if (!isClosed) show(it, isFirst) } }
    }

    private fun frame(moments: List<Progress>): View {
        val now = moments.last()
        val hasCourse = now.objective != null || now.bound.isFinite()
        return stacked(figures(now), if (hasCourse) progressChart(moments) else null)
    }

    private fun figures(now: Progress) = headline(
        secondsText(now.seconds),
        listOfNotNull(
            now.objective?.let { "best ${objectiveText(it)}" } ?: "no solution yet",
            "bound ${objectiveText(now.bound)}".takeIf { now.bound.isFinite() },
            "gap ${percent(now.gap)}".takeIf { now.gap.isFinite() },
            counted(now.nodes, "node"),
            counted(now.lazyRows, "lazy row").takeIf { now.lazyRows > 0 },
        ),
    )
}
