package kerf.engine.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import kerf.engine.ledger.CutPool;
import kerf.engine.ledger.FoundRow;
import kerf.engine.ledger.Ledger;
import kerf.engine.problem.Row;
import kerf.engine.problem.Tolerances;
import org.jspecify.annotations.Nullable;

/** One round of asking the separators about a point. Global rows that it breaks go into the pool. */
public final class Separation {
    private final List<CutPool.Entry> global = new ArrayList<>();
    private final List<Row> local = new ArrayList<>();
    private @Nullable FoundRow witness;

    Separation(
            List<Separator> separators,
            boolean[] integer,
            Ledger ledger,
            Node node,
            @Nullable Predicate<Separator> takesPart) {
        for (int s = 0; s < separators.size() && !ledger.clock().isStopped(); s++) {
            Separator separator = separators.get(s);
            boolean isDue = node.isInteger() ? separator.isRequired() : node.round() < separator.rounds(node.depth());
            if (isDue && (takesPart == null || takesPart.test(separator))) {
                long before = System.nanoTime();
                List<Separator.Cut> cuts = separator.separate(node);
                ledger.tally().countCall(s, System.nanoTime() - before);
                // A separator that saw the stop may have cut its work short.
                if (!ledger.clock().isStopped()) {
                    sort(integer, ledger.pool(), node, s, cuts);
                }
            }
        }
    }

    /** The global rows that the point breaks. */
    public List<CutPool.Entry> global() {
        return global;
    }

    /** Local rows that the point breaks, and local bounds whether it breaks them or not. */
    public List<Row> local() {
        return local;
    }

    /** One row that the point breaks, if there is any. */
    public @Nullable FoundRow witness() {
        return witness;
    }

    private void sort(boolean[] integer, CutPool pool, Node node, int separator, List<Separator.Cut> cuts) {
        for (Separator.Cut cut : cuts) {
            boolean violated = Tolerances.isViolated(cut.row(), node.values(), integer);
            if (violated && witness == null) {
                witness = new FoundRow(cut.row(), separator);
            }
            if (cut.local() && (violated || cut.row().columns().length == 1)) {
                local.add(cut.row());
            } else if (violated) {
                global.add(pool.add(new FoundRow(cut.row(), separator)));
            }
        }
    }
}
