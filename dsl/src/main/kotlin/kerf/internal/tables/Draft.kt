package kerf.internal.tables

import kerf.Keys
import kerf.Model
import kerf.Relation
import kerf.engine.problem.Row
import kerf.internal.logic.Construct
import kerf.internal.logic.Formulation
import kerf.internal.refuse
import java.util.BitSet

/**
 * The rows of one declaration, checked but not yet in the model.
 *
 * @param subject What a message calls the constraint for the key at a place.
 */
internal class Draft(private val model: Model, private val keys: Keys<*>?, private val subject: (Int) -> String) {
    val rows = ArrayList<Row>()

    /** The constant on the left side of each row. */
    var constants = DoubleArray(1)
        private set

    /** The relations that are not linear, by row. */
    val logical = LinkedHashMap<Int, Relation>()

    /** The rows that were written with a number on the left and variables on the right. */
    val reversed = BitSet()

    val pressure = LinkedHashMap<Construct, () -> String>()

    /** The place of each row's key. */
    private var places = IntArray(1)

    fun add(place: Int, relation: Relation) {
        if (relation.isLocal) refuse("${subject(place)} is local, as only a generator's rows can be. Drop local().")
        val row = rows.size
        if (row == places.size) {
            places = places.copyOf(2 * row)
            constants = constants.copyOf(2 * row)
        }
        places[row] = place
        if (relation.isLinear) {
            constants[row] = relation.expression.constant
            rows += relation.toRow(model) { subject(place) }
            reversed[row] = relation.isReversed
            pressure += model.loose.pressedBy(rows.last()) { subject(place) }
        } else {
            logical[row] = relation
            rows += FREE_ROW
        }
    }

    /** Formulates the [logical] relations, each of which has the first row of its plan as its own. */
    fun planLogic(): Map<Int, Formulation> =
        model.logic.plan(logical) { subject(places[it]) }.onEach { (row, plan) ->
            rows[row] = plan.rows.first()
            pressure += plan.pressure
        }

    fun keptKeys(): Keys<*>? = if (keys == null ||
        rows.size == keys.size
    ) {
        keys
    } else {
        SomeKeys(keys, places.copyOf(rows.size))
    }
}
