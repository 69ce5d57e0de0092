package kerf.engine.search;

import java.util.function.ToIntFunction;
import kerf.engine.glpk.Lp;
import kerf.engine.glpk.Strategy;
import kerf.engine.glpk.Tree;
import kerf.engine.ledger.Ledger;
import kerf.engine.plugins.Node;
import kerf.engine.problem.Row;

/** Drives GLPK's tree below a root whose rounds of cuts are over. */
final class TreeSearch implements Tree.Visitor {
    /** A small tree is searched exactly whatever the gap, since a proof then costs next to nothing. */
    private static final int NODES_BEFORE_CONCEDING = 100;

    /** Reading the bound scans the open nodes, so in a large tree it waits until the tree has grown by a hundredth. */
    private static final int NODES_BETWEEN_BOUNDS = 8;

    private static final double GROWTH_BETWEEN_BOUNDS = 0.01;

    private final Ledger ledger;
    private final Steering steering;
    private final Boxes search;
    private final Lp lp;
    private final Pseudocosts pseudocosts;
    private Visit visit;
    private Visit.Verdict verdict = Visit.Verdict.BRANCH;
    private double toldCutoff = Double.POSITIVE_INFINITY;
    private long entered;
    private long nextBoundAt = NODES_BETWEEN_BOUNDS;

    TreeSearch(Ledger ledger, Steering steering, Boxes search, Lp lp, Visit root) {
        this.ledger = ledger;
        this.steering = steering;
        this.search = search;
        this.lp = lp;
        this.visit = root;
        this.pseudocosts = new Pseudocosts(ledger, search.problem, lp);
    }

    @Override
    public boolean enter(Tree tree) {
        boolean isRoot = entered++ == 0;
        boolean mustStop = ledger.clock().isStopped() || (!isRoot && search.isOutOfNodes());
        if (mustStop || entered >= nextBoundAt) {
            nextBoundAt = entered + Math.max(NODES_BETWEEN_BOUNDS, (long) (GROWTH_BETWEEN_BOUNDS * (double) entered));
            search.raiseBound(tree.bound());
        }
        if (mustStop || search.isWithinGap()) {
            return false;
        }
        if (!isRoot) {
            ledger.tally().countNode();
        }
        pseudocosts.entered(tree.node(), tree.parent());
        // GLPK's own cuts would stand between ours, whose places could then not be told.
        visit = visit.next(tree.depth(), !steering.strategy().generalCuts());
        tellCutoff(tree);
        return true;
    }

    @Override
    public boolean solved(Tree tree) {
        verdict = ledger.clock().isStopped() ? Visit.Verdict.STOP : visit.examine(entered > 1);
        if (verdict == Visit.Verdict.STOP) {
            search.raiseBound(tree.bound());
            return false;
        }
        if (verdict != Visit.Verdict.RESOLVE) {
            pseudocosts.learn(
                    verdict == Visit.Verdict.PRUNE ? ledger.incumbent().cutoff() : lp.objective());
        }
        if (verdict == Visit.Verdict.DOUBT) {
            search.defer(visit.settle());
        }
        if (verdict == Visit.Verdict.DOUBT || verdict == Visit.Verdict.PRUNE) {
            lp.addRow(new Row(new int[0], new double[0], 1, Double.POSITIVE_INFINITY), 1);
        }
        tellCutoff(tree);
        return true;
    }

    @Override
    public boolean closed() {
        // GLPK has just replaced its cutoff with the node's value.
        toldCutoff = Double.POSITIVE_INFINITY;
        return verdict == Visit.Verdict.ACCEPT;
    }

    @Override
    public int branch(Tree tree) {
        ToIntFunction<Node> brancher = steering.brancher();
        double[] x = visit.node().values();
        int column = brancher == null ? -1 : brancher.applyAsInt(visit.node());
        if (column >= 0 && (!search.problem.integer()[column] || x[column] == Math.rint(x[column]))) {
            column = -1;
        }
        if (steering.strategy().branching() == Strategy.Branching.PSEUDOCOST) {
            column = column < 0 ? pseudocosts.choose(x) : column;
            if (column >= 0) {
                pseudocosts.branched(tree.node(), column, x[column]);
            }
        }
        return column;
    }

    private void tellCutoff(Tree tree) {
        double cutoff = entered > NODES_BEFORE_CONCEDING
                ? ledger.incumbent().cutoffWithinGap()
                : ledger.incumbent().cutoff();
        if (cutoff < toldCutoff) {
            toldCutoff = cutoff;
            tree.setCutoff(cutoff);
        }
    }
}
