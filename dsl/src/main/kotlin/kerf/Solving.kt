@file:JvmName("Kerf")
@file:JvmMultifileClass

package kerf

import kerf.internal.bridge.runSolve
import kotlin.time.Duration

/**
 * Solves the model. Whatever is not given comes from [SolveOptions.defaults].
 *
 * @param timeLimit One wall-clock limit for everything, generators included.
 * @param gap Stop once the bound is within this fraction of the objective.
 * @param nodeLimit Stop after this many nodes. Unlike a time limit, it gives the same result on every run.
 * @param onProgress Called about ten times a second, on this thread.
 */
public fun Model.solve(
    timeLimit: Duration? = null,
    gap: Double? = null,
    nodeLimit: Long? = null,
    onProgress: ProgressListener? = null,
): Solution {
    var options = SolveOptions.inherited()
    if (timeLimit != null) options = options.withTimeLimit(timeLimit)
    if (gap != null) options = options.withGap(gap)
    if (nodeLimit != null) options = options.withNodeLimit(nodeLimit)
    if (onProgress != null) options = options.withProgress(onProgress)
    return solve(options)
}

/**
 * Solves the model as if every variable were continuous.
 *
 * @param generators Whether generators add their rows, as they would at the root of a search. So one that sees only
 *   whole points is not asked about a fractional optimum.
 */
@JvmOverloads
public fun Model.solveRelaxation(
    generators: Boolean = true,
    options: SolveOptions = SolveOptions.inherited(),
): Solution =
    runSolve(options, relaxed = true, if (generators) guidance.generators.toList() else emptyList())
