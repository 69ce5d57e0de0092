package kerf

import kerf.engine.glpk.SolverThread
import kerf.engine.ledger.Clock
import kerf.internal.refuse
import java.time.Duration
import kotlin.time.toJavaDuration

/**
 * The limits and listeners of a solve. It is immutable: each `with` function gives a changed copy.
 *
 * @property timeLimit One wall-clock limit for everything, generators included; null for none.
 * @property gap The search stops once the bound is within this fraction of the objective.
 * @property nodeLimit The most nodes to solve, the root being the first; null for no limit.
 * @property cancellation A switch that stops the solve from any thread.
 * @property progress A listener that is called about ten times a second, on the thread that called `solve`.
 * @property isWarm Whether the solve starts from the basis, the solution and the lazy rows of the last one.
 * @property solver Who searches.
 * @property threads The most cores that the solve keeps busy; null for all of them, or one inside a generator.
 * @property benders Whether the search on GLPK decomposes the model.
 */
@Suppress("LongParameterList")
public class SolveOptions private constructor(
    public val timeLimit: Duration?,
    public val gap: Double,
    public val nodeLimit: Long?,
    public val cancellation: Cancellation?,
    public val progress: ProgressListener?,
    public val isWarm: Boolean,
    public val solver: Solver,
    public val threads: Int?,
    public val benders: Benders,
) {
    /** No limits: the search runs until it has a proof. */
    public constructor() : this(null, 0.0, null, null, null, true, Solver.AUTO, null, Benders.AUTO)

    /** A copy with another [timeLimit]. A limit of zero or less returns at once. */
    public fun withTimeLimit(timeLimit: Duration?): SolveOptions = copy(timeLimit = timeLimit)

    /** The same for Kotlin's durations, as in `withTimeLimit(5.seconds)`. */
    public fun withTimeLimit(timeLimit: kotlin.time.Duration): SolveOptions =
        withTimeLimit(if (timeLimit == kotlin.time.Duration.INFINITE) null else timeLimit.toJavaDuration())

    /** A copy with another [gap]. */
    public fun withGap(gap: Double): SolveOptions {
        if (!gap.isFinite() || gap < 0) refuse("The gap is $gap. Use a fraction, zero or more, such as 1e-3.")
        return copy(gap = gap)
    }

    /** A copy with another [nodeLimit]. */
    public fun withNodeLimit(nodeLimit: Long?): SolveOptions {
        if (nodeLimit != null && nodeLimit < 0) refuse("The node limit is $nodeLimit. Use zero or more.")
        return copy(nodeLimit = nodeLimit)
    }

    /** A copy with another [cancellation]. */
    public fun withCancellation(cancellation: Cancellation?): SolveOptions = copy(cancellation = cancellation)

    /** A copy with another [progress] listener. */
    public fun withProgress(progress: ProgressListener?): SolveOptions = copy(progress = progress)

    /** A copy with another [isWarm]. Turn it off if a generator has come to stand for other rows than before. */
    public fun withWarmStart(isWarm: Boolean): SolveOptions = copy(isWarm = isWarm)

    /** A copy with another [solver]. */
    public fun withSolver(solver: Solver): SolveOptions = copy(solver = solver)

    /** A copy with another number of [threads]. */
    public fun withThreads(threads: Int?): SolveOptions {
        if (threads != null && threads < 1) refuse("The number of threads is $threads. Use one or more.")
        return copy(threads = threads)
    }

    /** A copy with another [benders]. */
    public fun withBenders(benders: Benders): SolveOptions = copy(benders = benders)

    private fun copy(
        timeLimit: Duration? = this.timeLimit,
        gap: Double = this.gap,
        nodeLimit: Long? = this.nodeLimit,
        cancellation: Cancellation? = this.cancellation,
        progress: ProgressListener? = this.progress,
        isWarm: Boolean = this.isWarm,
        solver: Solver = this.solver,
        threads: Int? = this.threads,
        benders: Benders = this.benders,
    ) = SolveOptions(timeLimit, gap, nodeLimit, cancellation, progress, isWarm, solver, threads, benders)

    internal fun startClock(): Clock {
        val seconds = timeLimit?.let { it.seconds + it.nano / NANOS_PER_SECOND } ?: Double.POSITIVE_INFINITY
        return Clock(seconds) { cancellation?.isCancelled == true }
    }

    /** The process-wide defaults. */
    public companion object {
        /** What a solve uses when it is given no options. A host, such as a script runner, may set it. */
        @JvmStatic
        @Volatile
        public var defaults: SolveOptions = SolveOptions()

        /** A solve inside a generator is exact and silent, and ends when the outer solve does. */
        internal fun inherited(): SolveOptions =
            if (Thread.currentThread() is SolverThread) SolveOptions() else defaults
    }
}

internal const val NANOS_PER_SECOND = 1e9

/** Stops solves from any thread. Each returns the best solution so far, with [Stop.INTERRUPTED]. */
public class Cancellation {
    /** Whether [cancel] has been called. */
    @Volatile
    public var isCancelled: Boolean = false
        private set

    /** Stops every solve that uses this cancellation, now or later. */
    public fun cancel() {
        isCancelled = true
    }
}
