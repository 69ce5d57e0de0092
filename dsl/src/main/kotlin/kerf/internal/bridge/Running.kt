package kerf.internal.bridge

import kerf.Branching
import kerf.Generator
import kerf.Model
import kerf.NodeOrder
import kerf.Progress
import kerf.Solution
import kerf.SolveOptions
import kerf.SolverException
import kerf.Variable
import kerf.branching
import kerf.engine.Choice
import kerf.engine.Outcome
import kerf.engine.Settings
import kerf.engine.Solver
import kerf.engine.benders.Request
import kerf.engine.glpk.EngineException
import kerf.engine.ledger.Clock
import kerf.engine.ledger.Ending
import kerf.engine.ledger.Snapshot
import kerf.engine.plugins.Plugins
import kerf.engine.problem.Problem
import kerf.engine.search.Strategy
import kerf.engine.search.Warm
import kerf.generators
import kerf.internal.refuse
import kerf.nodeOrder
import java.util.function.Consumer

internal fun Model.runSolve(options: SolveOptions, relaxed: Boolean, generators: List<Generator>): Solution {
    val clock = options.startClock()
    return restartingTied { solveOnce(options, relaxed, generators, clock) }
}

private fun Model.solveOnce(
    options: SolveOptions,
    relaxed: Boolean,
    generators: List<Generator>,
    clock: Clock,
): Solution {
    val problem = compile()
    val usesAllRows = generators == guidance.generators
    val warm = when {
        !options.isWarm -> Warm.cold()
        usesAllRows -> memory.warm
        else -> memory.warm.withoutRows()
    }
    val earlier = if (options.isWarm && problem.hasIntegers()) memory.incumbent(problem.columns()) else null
    val plugins = when {
        relaxed -> Plugins.of(generators.map(::GeneratorSeparator))
        else -> plugins(generators, listOfNotNull(guidance.start, earlier))
    }
    val outcome = runEngine(problem, plugins, options, relaxed, warm, clock, bendersFor(options))
    if (outcome.ending == Ending.NEEDS_BOUND) {
        val culprit = Variable(this, outcome.culprit)
        refuse(
            "Variable $culprit needs a bound: without one the relaxation of model '$name' is " +
                "unbounded, and its lazy constraints gave no row that stops it. Give the variable a min or a max.",
        )
    }
    if (usesAllRows) memory.keep(outcome, isSolution = !relaxed)
    return Solution(this, problem, outcome, generators, relaxed)
}

/** Runs the engine on a problem whose first columns are this model's. The model cannot be changed meanwhile. */
@Suppress("LongParameterList")
internal fun Model.runEngine(
    problem: Problem,
    plugins: Plugins = Plugins.none(),
    options: SolveOptions = SolveOptions().withSolver(kerf.Solver.GLPK).withThreads(1),
    relaxed: Boolean = false,
    warm: Warm = Warm.cold(),
    clock: Clock = options.startClock(),
    benders: Request = Request.OFF,
): Outcome {
    val strategy = Strategy(
        Strategy.Branching.valueOf(guidance.branching.name),
        Strategy.Order.valueOf(guidance.nodeOrder.name),
        // A model that brings cuts of its own knows better than the general ones.
        guidance.generators.none { it.isFractional },
    )
    val nodeLimit = options.nodeLimit ?: Long.MAX_VALUE
    val threads = options.threads ?: if (clock.isNested) 1 else Runtime.getRuntime().availableProcessors()
    val settings = Settings(options.gap, nodeLimit, relaxed, strategy, solverFor(options), threads, benders)
    val progress = options.progress?.let { listener -> Consumer<Snapshot> { listener.onProgress(Progress(it)) } }
    solvesRunning.incrementAndGet()
    try {
        return Solver.solve(problem, plugins, settings, warm, clock, progress)
    } catch (failure: EngineException) {
        throw SolverException(failure.message.orEmpty(), failure)
    } finally {
        solvesRunning.decrementAndGet()
    }
}

internal fun Model.bendersFor(options: SolveOptions): Request =
    Request(Request.Mode.valueOf(options.benders.name), guidance.master)

/** Rules for branching and node order are for GLPK's tree, and whoever sets one means it to be followed. */
private fun Model.solverFor(options: SolveOptions): Choice {
    val isSteered = guidance.brancher != null ||
        guidance.branching != Branching.PSEUDOCOST ||
        guidance.nodeOrder != NodeOrder.BEST_BOUND
    return Choice.valueOf(options.solver.name).takeUnless { it == Choice.AUTO && isSteered } ?: Choice.GLPK
}

/** Runs the engine, and gives its failures their public type. */
internal inline fun <T> withGlpk(work: () -> T): T = try {
    work()
} catch (failure: EngineException) {
    throw SolverException(failure.message.orEmpty(), failure)
}
