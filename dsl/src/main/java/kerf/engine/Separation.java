package kerf.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One round of asking the separators about a point. Global rows that it breaks go into the pool. */
final class Separation {
    final List<CutPool.Entry> global = new ArrayList<>();
    /** Local rows that the point breaks, and local bounds whether it breaks them or not. */
    final List<Row> local = new ArrayList<>();
    /** One row that the point breaks, if there is any. */
    @Nullable
    FoundRow witness;

    Separation(Run run, Node node) {
        List<Separator> separators = run.plugins.separators();
        for (int s = 0; s < separators.size() && !run.clock.isStopped(); s++) {
            Separator separator = separators.get(s);
            if (node.isInteger() ? separator.isRequired() : node.round() < separator.rounds(node.depth())) {
                long before = System.nanoTime();
                List<Separator.Cut> cuts = separator.separate(node);
                run.monitor.nanos[s] += System.nanoTime() - before;
                run.monitor.calls[s]++;
                // A separator that saw the stop may have cut its work short.
                if (!run.clock.isStopped()) {
                    sort(run, node, s, cuts);
                }
            }
        }
    }

    private void sort(Run run, Node node, int separator, List<Separator.Cut> cuts) {
        for (Separator.Cut cut : cuts) {
            boolean violated = Tolerances.isViolated(cut.row(), node.values(), run.original.integer());
            if (violated && witness == null) {
                witness = new FoundRow(cut.row(), separator);
            }
            if (cut.local() && (violated || cut.row().columns().length == 1)) {
                local.add(cut.row());
            } else if (violated) {
                global.add(run.pool(new FoundRow(cut.row(), separator)));
            }
        }
    }
}
