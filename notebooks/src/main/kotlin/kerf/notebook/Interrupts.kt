package kerf.notebook

import kerf.Cancellation
import kerf.SolveOptions
import java.util.concurrent.CountDownLatch
import java.util.concurrent.TimeUnit
import kotlin.concurrent.thread

private const val GRACE_SECONDS = 5L

/**
 * The kernel stops a cell by throwing into its thread. If that meets a solve, the solve returns its best solution
 * instead, and the cell gets a few seconds to finish. The kernel will not stop it again, so that is done here.
 */
internal class Interrupts {
    private var cell: Thread? = null
    private var cellEnd: CountDownLatch? = null
    private var ownCancellation: Cancellation? = null
    private var usersCancellation: Cancellation? = null

    @Synchronized
    fun beginCell() {
        endCell()
        cell = Thread.currentThread()
    }

    /** Whether a solve that has been hit by [thrown] should just stop searching. That happens once in a cell. */
    @Synchronized
    fun spares(thrown: Error): Boolean {
        val victim = Thread.currentThread()
        if (thrown !is ThreadDeath || victim !== cell) return false
        cell = null
        // The stop has set the thread's flag too, which would fail its next wait.
        Thread.interrupted()
        usersCancellation = SolveOptions.defaults.cancellation
        ownCancellation = Cancellation().apply { cancel() }
        SolveOptions.defaults = SolveOptions.defaults.withCancellation(ownCancellation)
        val end = CountDownLatch(1).also { cellEnd = it }
        thread(isDaemon = true, name = "kerf-interrupt") {
            @Suppress("DEPRECATION") // It is how this kernel ends a cell.
            if (!end.await(GRACE_SECONDS, TimeUnit.SECONDS)) victim.stop()
        }
        return true
    }

    @Synchronized
    fun endCell() {
        cellEnd?.countDown()
        if (ownCancellation != null && SolveOptions.defaults.cancellation === ownCancellation) {
            SolveOptions.defaults = SolveOptions.defaults.withCancellation(usersCancellation)
        }
    }
}
