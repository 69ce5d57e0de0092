package kerf.engine.plugins;

import java.util.List;
import java.util.function.Predicate;
import kerf.engine.ledger.CutPool;
import kerf.engine.ledger.FoundRow;
import kerf.engine.ledger.Ledger;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Refusal;
import kerf.engine.problem.Verifier;
import org.jspecify.annotations.Nullable;

/** Judges points by the problem as the user wrote it, generators included. It asks them on one thread at a time. */
public final class Referee {
    private final Problem original;
    private final List<Separator> separators;
    private final Ledger ledger;

    /** Makes the referee of the problem that a ledger was opened for. */
    public Referee(Problem original, List<Separator> separators, Ledger ledger) {
        this.original = original;
        this.separators = separators;
        this.ledger = ledger;
    }

    /** The problem as the user wrote it. */
    public Problem original() {
        return original;
    }

    /** The sources of further rows. */
    public List<Separator> separators() {
        return separators;
    }

    /** Whether some rows of the problem are known only to separators. */
    public boolean hasLazyRows() {
        for (Separator separator : separators) {
            if (separator.isRequired()) {
                return true;
            }
        }
        return false;
    }

    /** One round of asking the separators about a point. */
    public Separation ask(Node node) {
        return ask(node, null);
    }

    /** The same, for those separators that pass a test if there is one. */
    public synchronized Separation ask(Node node, @Nullable Predicate<Separator> takesPart) {
        return new Separation(separators, original.integer(), ledger, node, takesPart);
    }

    /** Checks a snapped point against rows, pool and separators. The verdict is void if the clock has stopped. */
    public @Nullable Refusal check(double[] x) {
        Refusal refusal = Verifier.check(original, x);
        if (refusal != null) {
            return refusal;
        }
        List<CutPool.Entry> pooled = ledger.pool().requiredViolatedBy(x);
        FoundRow found = pooled.isEmpty()
                ? ask(new Node(original, ledger, null, x, true, 0, 0)).witness()
                : pooled.get(0).found();
        return found == null
                ? null
                : new Refusal(
                        Refusal.Kind.LAZY_ROW, found.separator(), found.row().activity(x), found.row());
    }

    /** Snaps and checks a point, and returns whether it is a solution. If so, the incumbent is offered it. */
    public boolean offer(double[] x) {
        return offer(x, "search");
    }

    /** The same, with the name of the part that found the point. */
    public boolean offer(double[] x, String finder) {
        boolean isSolution = Verifier.snap(original, x) == null
                && check(x) == null
                && (separators.isEmpty() || !ledger.clock().isStopped());
        if (isSolution) {
            ledger.incumbent().offer(x, finder);
        }
        return isSolution;
    }
}
