package kerf.engine.search;

import java.util.List;
import kerf.engine.glpk.Basis;
import kerf.engine.ledger.FoundRow;
import org.jspecify.annotations.Nullable;

/**
 * What one solve hands to the next.
 *
 * @param basis the root's last basis
 * @param active the rows that stood in the root's LP after the problem's own, in order
 * @param pooled every global row
 * @param isGiven whether the basis is the user's own, which presolve would spoil
 */
public record Warm(@Nullable Basis basis, List<FoundRow> active, List<FoundRow> pooled, boolean isGiven) {
    /** What a solve has left. */
    public Warm(@Nullable Basis basis, List<FoundRow> active, List<FoundRow> pooled) {
        this(basis, active, pooled, false);
    }

    /** Nothing to start from. */
    public static Warm cold() {
        return new Warm(null, List.of(), List.of());
    }

    /** The basis alone, for when the rows may no longer be valid. */
    public Warm withoutRows() {
        return new Warm(basis, List.of(), List.of(), isGiven);
    }
}
