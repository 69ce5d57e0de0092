package kerf

import kotlin.random.Random

const val UNLIMITED = Double.POSITIVE_INFINITY

/** A small problem as plain numbers that a test may edit, and build afresh as often as it likes. */
data class LinearCase(val columns: List<Column>, val lines: List<Line>, val maximizes: Boolean) {
    data class Column(val min: Double, val max: Double, val cost: Double, val isInteger: Boolean = false)

    /** `min <= weights . x + constant <= max`; missing weights are zero. */
    data class Line(val weights: List<Double>, val min: Double, val max: Double, val constant: Double = 0.0) {
        fun left(x: List<Variable>): Expression = sum(weights.indices) { weights[it] * x[it] } + constant

        fun relation(x: List<Variable>): Relation = left(x) within min..max

        fun inUnits(unit: Double): Line = Line(weights.map { it * unit }, min * unit, max * unit, constant * unit)
    }

    /** The model, with the lines from [firstLazy] on given by a generator. */
    fun model(firstLazy: Int = lines.size): Model = Model("case").also { it.fill(columns, firstLazy) }

    private fun Model.fill(columns: List<Column>, firstLazy: Int) {
        val x = columns.map { if (it.isInteger) integer(it.min, it.max) else continuous(it.min, it.max) }
        val relations = lines.map { it.relation(x) }
        relations.take(firstLazy).forEach { constraint(it) }
        if (firstLazy < lines.size) lazyConstraints { relations.drop(firstLazy) }
        val total = sum(x.indices) { columns[it].cost * x[it] }
        if (maximizes) maximize(total) else minimize(total)
    }

    fun withColumn(place: Int, change: (Column) -> Column): LinearCase =
        copy(columns = columns.mapIndexed { index, column -> if (index == place) change(column) else column })

    fun withLine(place: Int, change: (Line) -> Line): LinearCase =
        copy(lines = lines.mapIndexed { index, line -> if (index == place) change(line) else line })
}

fun Random.boxedColumn(integerShare: Double): LinearCase.Column = LinearCase.Column(
    -nextInt(3).toDouble(),
    nextInt(1, 6).toDouble(),
    nextDouble(-5.0, 5.0),
    nextDouble() < integerShare,
)

/** A line of any kind near the origin. With [room] below zero it may cut the origin off. Its numbers have no ties. */
fun Random.line(columns: Int, room: Double = 0.1): LinearCase.Line {
    val weights = List(columns) { if (nextInt(4) == 0) 0.0 else nextDouble(-4.0, 4.0) }
    val constant = nextInt(-2, 3).toDouble()
    val min = constant - nextDouble(room, 4.0)
    val max = maxOf(min, constant + nextDouble(room, 4.0))
    return when (nextInt(7)) {
        0 -> LinearCase.Line(weights, max, max, constant)
        1 -> LinearCase.Line(weights, min, max, constant)
        2, 3 -> LinearCase.Line(weights, min, UNLIMITED, constant)
        else -> LinearCase.Line(weights, -UNLIMITED, max, constant)
    }
}

fun linearCase(seed: Int, integerShare: Double = 0.0, room: Double = 0.1): LinearCase = with(Random(seed)) {
    val columns = List(nextInt(2, 7)) { boxedColumn(integerShare) }
    LinearCase(columns, List(nextInt(1, 7)) { line(columns.size, room) }, nextBoolean())
}
