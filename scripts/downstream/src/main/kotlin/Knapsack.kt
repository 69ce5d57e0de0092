import kerf.*

data class Item(val weight: Int, val worth: Int)

/** The argument, if there is one, is GLPK or HIGHS. */
fun main(args: Array<String>) {
    val solver = args.firstOrNull()?.let(Solver::valueOf) ?: Solver.AUTO
    val items = listOf(Item(5, 8), Item(7, 11), Item(4, 6), Item(3, 4))
    val solution = model("knapsack") {
        val take by binary(items)
        constraint(sum(items) { it.weight * take[it] } le 14)
        maximize(sum(items) { it.worth * take[it] })
    }.solve(SolveOptions().withSolver(solver))
    println("${solution.status} ${solution.objective} ${solution.provedBy}")
}
