package kerf

import kerf.engine.ledger.Snapshot
import kerf.internal.text.number
import kotlin.math.abs

/** A moment of a search. */
public class Progress internal constructor(private val snapshot: Snapshot) {
    /** The time since the solve began. */
    public val seconds: Double get() = snapshot.seconds

    /** The best solution's objective value, or null while there is none. */
    public val objective: Double? get() = snapshot.objective.takeUnless { it.isNaN() }

    /** The [part of the search][Statistics.parts] that found the best solution, or null while there is none. */
    public val finder: String? get() = snapshot.finder

    /** A value that no solution beats. It is infinite until the first relaxation is solved. */
    public val bound: Double get() = snapshot.bound

    /** The distance from [bound] to [objective] as a fraction of the latter; infinite without a solution. */
    public val gap: Double get() = objective?.let { relativeGap(it, bound) } ?: Double.POSITIVE_INFINITY

    /** The nodes solved. */
    public val nodes: Long get() = snapshot.nodes

    /** The distinct global rows that generators have given. */
    public val lazyRows: Int get() = snapshot.lazyRows

    /** This moment in a method that solves several models: after earlier work, and with the method's [bound]. */
    public fun after(seconds: Double, nodes: Long, bound: Double): Progress = with(snapshot) {
        Progress(Snapshot(seconds() + seconds, objective(), bound, nodes() + nodes, lazyRows(), finder()))
    }

    /** The figures on one line. */
    override fun toString(): String =
        "${number(seconds, 2)} s: objective ${objective?.let(::number) ?: "none"}, bound ${number(bound)}, $nodes nodes"
}

internal fun relativeGap(objective: Double, bound: Double): Double =
    if (objective == bound) 0.0 else abs(objective - bound) / abs(objective)

/** Watches a solve. If it throws, the solve stops and its caller gets the exception. */
public fun interface ProgressListener {
    /** Receives the state of the search. */
    public fun onProgress(progress: Progress)
}
