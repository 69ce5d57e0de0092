@file:Suppress("MagicNumber") // The numbers are the model's data.

package kerf.bench.peers

import kerf.*
import org.gnu.glpk.GLPK
import org.gnu.glpk.glp_smcp
import kotlin.random.Random

/** Times the step of a hand-written Benders generator: change a small LP, solve it, and read its duals. */
public object Resolves {
    /** Takes KERF or GLPK, and the number of mills and of shops. */
    @JvmStatic
    public fun main(args: Array<String>) {
        val side = args[1].toInt()
        val random = Random(1)
        val cost = List(side) { List(side) { random.nextInt(1, 100).toDouble() } }
        val supplies = List(200_000 / side / side + 1000) { List(side) { random.nextDouble(1.0, 1.6) } }
        fun report(step: (List<Double>) -> Double) {
            supplies.forEach { step(it) }
            val start = System.nanoTime()
            val total = supplies.sumOf(step)
            println("""{"micros": ${(System.nanoTime() - start) / 1e3 / supplies.size}, "objective": $total}""")
        }
        if (args[0] == "KERF") {
            model {
                minimize(binary())
                lazyConstraints { emptyList<Relation>().also { report(inKerf(cost)) } }
            }.solve()
        } else {
            report(inGlpk(cost))
        }
    }

    private fun inKerf(cost: List<List<Double>>): (List<Double>) -> Double = with(Model()) {
        val ship = continuous(cost.indices, cost.indices, max = 1)
        val supply = constraints(cost.indices) { mill -> sum(cost.indices) { ship[mill, it] } le 1 }
        constraints(cost.indices) { shop -> sum(cost.indices) { ship[it, shop] } eq 1 }
        minimize(sum(cost.indices, cost.indices) { mill, shop -> cost[mill][shop] * ship[mill, shop] })
        return { amounts ->
            amounts.forEachIndexed { mill, amount -> supply[mill].rightSide = amount }
            val solution = solve()
            check(supply.values.all { solution.dual(it) < 1e-6 })
            solution.objective
        }
    }

    private fun inGlpk(cost: List<List<Double>>): (List<Double>) -> Double = with(
        BareProblem(cost.size * cost.size, cost.size),
    ) {
        val side = cost.size
        cost.flatten().forEachIndexed { k, price -> define(k + 1, false, price) }
        repeat(2 * side) { row ->
            repeat(side) { term(1 + if (row < side) row * side + it else it * side + row - side, 1.0) }
            endRow(row >= side, 1.0)
        }
        val parameters = glp_smcp().also(GLPK::glp_init_smcp)
        parameters.msg_lev = GLPK.GLP_MSG_OFF
        parameters.meth = GLPK.GLP_DUALP
        return { amounts ->
            amounts.forEachIndexed { mill, amount ->
                GLPK.glp_set_row_bnds(problem, mill + 1, GLPK.GLP_UP, 0.0, amount)
            }
            GLPK.glp_simplex(problem, parameters)
            check((1..side).all { GLPK.glp_get_row_dual(problem, it) < 1e-6 })
            GLPK.glp_get_obj_val(problem)
        }
    }
}
