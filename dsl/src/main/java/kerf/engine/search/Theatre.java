package kerf.engine.search;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.heuristics.Heuristic;
import kerf.engine.heuristics.Scene;
import kerf.engine.heuristics.Schedule;
import kerf.engine.ledger.FoundRow;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Columns;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.propagation.Domain;
import org.jspecify.annotations.Nullable;

/** Shows a tree's nodes to the heuristics, and puts the domain back after each. */
final class Theatre implements Scene, Schedule.Stage {
    /** Where a model brings heuristics of its own, the general ones wait to see whether those find anything. */
    private static final int NODES_FOR_OWN_HEURISTICS = 50;

    private final Explorer explorer;
    private final Lens lens;
    private final NodeLp relaxation;
    private final Columns columns;
    private final Errand errand;
    private final Schedule schedule;
    private final List<Row> lazyRows = new ArrayList<>();
    private Problem problem;
    private double[] point = new double[0];
    private double[] reducedCosts;
    private double bound = Double.NEGATIVE_INFINITY;
    private int depth;
    private int pooled;
    private String finder = "";
    private NodeLp.@Nullable Saved basis;
    private boolean hasMovedLp;
    private boolean isAtBasis;

    Theatre(Explorer explorer, Lens lens, NodeLp relaxation, Columns columns, Errand errand, Schedule schedule) {
        this.explorer = explorer;
        this.lens = lens;
        this.relaxation = relaxation;
        this.columns = columns;
        this.errand = errand;
        this.schedule = schedule;
        this.problem = lens.problem;
        this.reducedCosts = new double[problem.columns()];
    }

    /** Takes the root's bounds as they now are, with its reduced costs. */
    void setRoot(double[] costs) {
        problem = relaxation.domain.restriction(lens.problem);
        reducedCosts = costs;
    }

    private boolean isOpen() {
        boolean waits = explorer.guesses.hasHeuristics()
                && (lens.incumbent() != null || lens.ledger.tally().nodes() < NODES_FOR_OWN_HEURISTICS);
        return errand.kind() != Errand.Kind.PART && !waits && lens.problem.hasIntegers();
    }

    void beforeLp(long budget) {
        if (isOpen()) {
            schedule.beforeLp(this, this, budget);
        }
    }

    void withCaution(long budget) {
        if (isOpen()) {
            schedule.withCaution(this, this, budget);
        }
    }

    /** Runs what is due at a point of the root that generators have just cut off. */
    void amidRounds(Visit visit, long rootWork) {
        if (isOpen()) {
            point = visit.point();
            bound = visit.value();
            reducedCosts = relaxation.simplex.bound().reducedCosts();
            schedule.amidRounds(this, this, rootWork);
        }
    }

    /** Runs the quick heuristics on the root's first point, and returns whether the LP must be solved again. */
    boolean atFirstPoint(Visit visit, long rootWork) {
        return atRoot(visit, rootWork, true);
    }

    /** The same for those that are due. */
    boolean betweenRounds(Visit visit, long rootWork) {
        reducedCosts = relaxation.simplex.bound().reducedCosts();
        return atRoot(visit, rootWork, false);
    }

    private boolean atRoot(Visit visit, long rootWork, boolean isFirst) {
        if (!isOpen()) {
            return false;
        }
        NodeLp.Saved saved = relaxation.save();
        show(visit, 0, saved);
        if (isFirst) {
            schedule.atFirstPoint(this, this, rootWork);
        } else {
            schedule.atNode(this, this, rootWork);
        }
        if (hasMovedLp) {
            relaxation.restore(saved);
        }
        return hasMovedLp;
    }

    /** Runs what is due at a node, and returns whether that has left another basis in the LP. */
    boolean atNode(Visit visit, int nodeDepth, NodeLp.Saved saved, boolean isLpMoved, long rootWork) {
        show(visit, nodeDepth, saved);
        hasMovedLp = isLpMoved;
        if (isOpen()) {
            schedule.atNode(this, this, rootWork);
        }
        return hasMovedLp;
    }

    private void show(Visit visit, int nodeDepth, NodeLp.Saved saved) {
        point = visit.point();
        bound = nodeDepth == 0 ? visit.value() : bound;
        depth = nodeDepth;
        basis = saved;
        hasMovedLp = false;
    }

    @Override
    public double present(Heuristic heuristic, long workLimit) {
        long before = System.nanoTime();
        double cutoff = lens.cutoff();
        double value = lens.ledger.incumbent().value();
        int mark = relaxation.domain.mark();
        finder = errand.isNeighbourhood() ? errand.finder() : heuristic.name();
        isAtBasis = !hasMovedLp;
        heuristic.run(this, Math.min(workLimit, errand.workLimit()));
        relaxation.domain.undo(mark);
        Explorer.account(lens, errand, heuristic.name(), before);
        double gain = value - lens.ledger.incumbent().value();
        return gain > 0 ? Double.isFinite(gain) ? Math.max(1e-6, Math.min(1, gain / (cutoff - bound))) : 1 : 0;
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Columns columns() {
        return columns;
    }

    @Override
    public Domain domain() {
        return relaxation.domain;
    }

    @Override
    public double[] point() {
        return point;
    }

    @Override
    public double[] reducedCosts() {
        return reducedCosts;
    }

    @Override
    public double @Nullable [] incumbent() {
        return lens.incumbent();
    }

    @Override
    public double cutoff() {
        return lens.cutoff();
    }

    @Override
    public List<Row> lazyRows() {
        if (lens.ledger.pool().size() != pooled) {
            lazyRows.clear();
            for (FoundRow found : lens.ledger.pool().rows()) {
                lazyRows.add(lens.reduce(found.row()));
            }
            pooled = lazyRows.size();
        }
        return lazyRows;
    }

    @Override
    public boolean offer(double[] x) {
        work().add(10L * lens.referee.original().rows().entries());
        return lens.referee.offer(lens.restore(x.clone()), finder);
    }

    @Override
    public double @Nullable [] solve() {
        if (basis != null && !isAtBasis) {
            relaxation.restore(basis);
        }
        isAtBasis = true;
        hasMovedLp = true;
        Visit visit = new Visit(lens, relaxation, new Rounds(depth + 1, Rounds.Purpose.SOLUTION), finder);
        Visit.Verdict verdict = Visit.Verdict.RESOLVE;
        while (verdict == Visit.Verdict.RESOLVE && !mustStop(errand.workLimit())) {
            verdict = visit.examine(relaxation.solve(lens.cutoff()));
        }
        return verdict == Visit.Verdict.BRANCH ? visit.point() : null;
    }

    @Override
    public boolean searchWithin(Problem restriction, long workLimit) {
        return explorer.explore(lens, restriction, new Errand(Errand.Kind.NEIGHBOURHOOD, finder, workLimit))
                .isExhausted();
    }

    @Override
    public Work work() {
        return explorer.session.work();
    }

    @Override
    public boolean mustStop(long workLimit) {
        return work().done() >= Math.min(workLimit, errand.workLimit())
                || lens.ledger.clock().isStopped()
                || bound >= lens.cutoff()
                || (errand.isWhole()
                        && lens.ledger
                                .incumbent()
                                .isWithinGap(lens.ledger.tally().bound()));
    }
}
