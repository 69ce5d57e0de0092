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
 */
public record Warm(@Nullable Basis basis, List<FoundRow> active, List<FoundRow> pooled) {
    /** Nothing to start from. */
    public static Warm cold() {
        return new Warm(null, List.of(), List.of());
    }

    /** The basis alone, for when the rows may no longer be valid. */
    public Warm withoutRows() {
        return new Warm(basis, List.of(), List.of());
    }
}
