package kerf.internal.tables

import kerf.Branching
import kerf.Generator
import kerf.NodeOrder
import kerf.Point
import kerf.Variable
import kerf.engine.plugins.Guess

/** All that steers a model's search. */
internal class Guidance {
    val generators = ArrayList<Generator>()
    val heuristics = ArrayList<Pair<String, (Point) -> Map<Variable, Number>?>>()
    var start: Guess? = null
    var brancher: ((Point) -> Variable?)? = null
    var master = IntArray(0)
    var branching = Branching.PSEUDOCOST
    var nodeOrder = NodeOrder.BEST_BOUND
}

/** What a refusal calls the start. */
internal const val START = "The start"
