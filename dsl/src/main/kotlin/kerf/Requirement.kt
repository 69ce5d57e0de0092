package kerf

import kerf.internal.text.number

/**
 * One thing that a model demands, as a [Conflict] or a [Violation] names it.
 *
 * @property kind What sort of demand it is.
 * @property constraint The constraint, for [Kind.CONSTRAINT].
 * @property variable The variable that is bounded, whole or defined.
 * @property generator The generator, for [Kind.LAZY_ROW].
 */
public class Requirement private constructor(
    public val kind: Kind,
    private val text: String,
    public val constraint: Constraint? = null,
    public val variable: Variable? = null,
    public val generator: Generator? = null,
) {
    /** The sorts of demand. */
    public enum class Kind {
        /** A constraint, linear or logical. */
        CONSTRAINT,

        /** A row that a generator gave. */
        LAZY_ROW,

        /** That the result of [abs], [max] or their like has the value which its name says. */
        DEFINITION,

        /** That a variable is whole. */
        INTEGRALITY,

        /** A variable's lower bound. */
        MIN,

        /** A variable's upper bound. */
        MAX,
    }

    /** The name of the constraint, variable or generator. */
    public val name: String get() = constraint?.name ?: variable?.name ?: generator?.name.orEmpty()

    /** The demand as algebra, as it stood when this was made. */
    override fun toString(): String = text

    internal companion object {
        fun of(constraint: Constraint) = Requirement(Kind.CONSTRAINT, constraint.toString(), constraint = constraint)

        fun of(generator: Generator, row: Relation?) =
            Requirement(Kind.LAZY_ROW, "$generator: ${row ?: "all of its rows"}", generator = generator)

        fun of(variable: Variable, kind: Kind): Requirement {
            val text = when (kind) {
                Kind.MIN -> "$variable >= ${number(variable.min)}"

                Kind.MAX -> "$variable <= ${number(variable.max)}"

                Kind.INTEGRALITY -> "$variable integer"

                else -> checkNotNull(variable.construct).formula().let {
                    if (it == variable.name) "the definition of $it" else "$variable = $it"
                }
            }
            return Requirement(kind, text, variable = variable)
        }
    }
}
