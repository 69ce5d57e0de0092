package kerf.format

import io.kotest.assertions.throwables.shouldThrow
import kerf.*

const val INF = Double.POSITIVE_INFINITY

fun parse(text: String): FileModel = readModel(Text.of(text.trimIndent(), "in"))

fun refusalOf(text: String): String? = shouldThrow<InputException> { parse(text) }.message

/** Each variable as its name, its bounds and whether it is whole. */
fun Model.domains(): List<List<Any>> = variables.map { listOf(it.name, it.min + 0.0, it.max + 0.0, it.isInteger) }

/** Each constraint as its name, its limits and its coefficients by name. */
fun Model.limits(): List<List<Any>> = constraints.map {
    listOf(it.name, it.relation.min + 0.0, it.relation.max + 0.0, it.relation.expression.coefficients())
}

fun Expression.coefficients(): Map<String, Double> = terms.mapKeys { it.key.name }
