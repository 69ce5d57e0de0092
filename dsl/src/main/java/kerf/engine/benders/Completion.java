package kerf.engine.benders;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.benders.blocks.Recourse;
import kerf.engine.benders.blocks.Response;
import kerf.engine.benders.structure.Partition;
import kerf.engine.ledger.CutPool;
import kerf.engine.ledger.Ledger;
import kerf.engine.plugins.Node;
import kerf.engine.plugins.Referee;
import kerf.engine.plugins.Separation;
import kerf.engine.plugins.Separator;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Verifier;
import org.jspecify.annotations.Nullable;

/** Shows the point at which the blocks were last solved to the compact problem's side: its referee and its plugins. */
final class Completion {
    private final Problem problem;
    private final Partition partition;
    private final Recourse recourse;
    private final Referee referee;
    private final Ledger ledger;

    Completion(Problem problem, Partition partition, Recourse recourse, Referee referee, Ledger ledger) {
        this.problem = problem;
        this.partition = partition;
        this.recourse = recourse;
        this.referee = referee;
        this.ledger = ledger;
    }

    /** The most rounds that any of the model's generators asks for at a depth. */
    int rounds(int depth) {
        int most = 0;
        for (Separator separator : referee.separators()) {
            most = Math.max(most, separator.rounds(depth));
        }
        return most;
    }

    /** Whether a point is whole and, with the blocks' response to it, would beat the incumbent. */
    boolean isPromising(Master master, double[] y, Response response) {
        for (int k = 0; k < master.size; k++) {
            if (master.bare().integer()[k] && y[k] != Math.rint(y[k])) {
                return false;
            }
        }
        return master.ownCost(y) + response.cost() < ledger.incumbent().value();
    }

    /** Verifies a promising point and keeps it, unless the generators object. Returns their rows. */
    List<Separator.Cut> offer(@Nullable Node place) {
        double[] x = recourse.completed();
        List<Separator.Cut> rows = new ArrayList<>();
        if (Verifier.snap(problem, x) != null || Verifier.checkRows(referee.original(), x) != null) {
            return rows;
        }
        addGlobal(ledger.pool().requiredViolatedBy(x), rows);
        if (rows.isEmpty() && ask(node(place, x), rows) && !ledger.clock().isStopped()) {
            ledger.incumbent().offer(x, Attempt.PART);
        }
        return rows;
    }

    /** The generators' rows at a fractional point. */
    List<Separator.Cut> separate(Node place) {
        List<Separator.Cut> rows = new ArrayList<>();
        ask(node(place), rows);
        return rows;
    }

    /** Collects the generators' rows, and returns whether the point satisfies them all. */
    private boolean ask(Node node, List<Separator.Cut> rows) {
        Separation found = referee.ask(node);
        addGlobal(found.global(), rows);
        for (Row row : found.local()) {
            rows.add(new Separator.Cut(row, true));
        }
        return found.witness() == null;
    }

    private static void addGlobal(List<CutPool.Entry> entries, List<Separator.Cut> rows) {
        for (CutPool.Entry entry : entries) {
            rows.add(new Separator.Cut(entry.row(), false));
        }
    }

    /** A node of the master as the model's plugins see it, with a value for every column. */
    Node node(Node place) {
        return node(place, recourse.completed());
    }

    private Node node(@Nullable Node place, double[] x) {
        return place == null
                ? new Node(referee.original(), ledger, null, x, true, 0, 0)
                : new Node(
                        referee.original(),
                        ledger,
                        new Bounds(place),
                        x,
                        place.isInteger(),
                        place.depth(),
                        place.round());
    }

    private final class Bounds implements Node.Bounds {
        private final Node place;

        Bounds(Node place) {
            this.place = place;
        }

        @Override
        public double lower(int column) {
            int k = partition.place(column);
            return k < 0 ? problem.lower()[column] : place.lower(k);
        }

        @Override
        public double upper(int column) {
            int k = partition.place(column);
            return k < 0 ? problem.upper()[column] : place.upper(k);
        }
    }
}
