package kerf.bench.peers

import com.google.ortools.Loader
import com.google.ortools.linearsolver.MPSolver
import kerf.*
import kerf.data.*
import kotlin.time.DurationUnit
import kotlin.time.measureTimedValue

private const val OUTPUT = 500.0
private const val DEMAND = 10.0

/** Reads the lanes of a supply chain and builds its model, once, as a user's program would. It prints the times. */
public object Supply {
    private data class Lane(val plant: String, val depot: String, val good: String, val week: Int)

    /** Takes KERF or OR_TOOLS, and the CSV file. */
    @JvmStatic
    public fun main(args: Array<String>) {
        val (cost, reading) = measureTimedValue {
            readTable(args[1]).associate {
                Lane(it.text("plant"), it.text("depot"), it.text("good"), it.integer("week")) to it.number("cost")
            }
        }
        if (args[0] != "KERF") Loader.loadNativeLibraries()
        val (size, building) = measureTimedValue { if (args[0] == "KERF") inKerf(cost) else inOrTools(cost) }
        val (read, build) = listOf(reading, building).map { it.toDouble(DurationUnit.SECONDS) }
        println("""{"read":$read,"build":$build,"size":$size}""")
    }

    private fun inKerf(cost: Map<Lane, Double>): Int = with(Model()) {
        val ship by continuous(cost.keys)
        val outOf = ship.slices { it.plant to it.week }
        val into = ship.slices { Triple(it.depot, it.good, it.week) }
        val output by constraints(outOf.keys) { sum(outOf[it]) le OUTPUT }
        val demand by constraints(into.keys) { sum(into[it]) ge DEMAND }
        minimize(sum(ship.keys) { cost.getValue(it) * ship[it] })
        ship.size + output.size + demand.size
    }

    private fun inOrTools(cost: Map<Lane, Double>): Int = with(MPSolver.createSolver("GLOP")) {
        val ship = cost.mapValues { makeNumVar(0.0, Double.POSITIVE_INFINITY, "") }
        fun rows(min: Double, max: Double, by: (Lane) -> Any) {
            for (members in ship.entries.groupBy({ by(it.key) }, { it.value }).values) {
                val row = makeConstraint(min, max)
                for (member in members) row.setCoefficient(member, 1.0)
            }
        }
        rows(Double.NEGATIVE_INFINITY, OUTPUT) { it.plant to it.week }
        rows(DEMAND, Double.POSITIVE_INFINITY) { Triple(it.depot, it.good, it.week) }
        objective().apply { for ((lane, variable) in ship) setCoefficient(variable, cost.getValue(lane)) }
        numVariables() + numConstraints()
    }
}
