package kerf.engine.problem;

import org.jspecify.annotations.Nullable;

/**
 * Why a point is not a solution.
 *
 * @param index the column, the row or the separator, according to the kind
 * @param value the column's value or the row's activity
 * @param lazyRow the row, for {@link Kind#LAZY_ROW} and {@link Kind#SWITCH}
 */
public record Refusal(
        Kind kind, int index, double value, @Nullable Row lazyRow) {
    /** What the point breaks. */
    public enum Kind {
        BOUND,
        INTEGRALITY,
        ROW,
        LAZY_ROW,
        /** The index is the switch's column. */
        SWITCH
    }

    /** A refusal, and whose point it was. */
    public record Of(String source, Refusal refusal) {}
}
