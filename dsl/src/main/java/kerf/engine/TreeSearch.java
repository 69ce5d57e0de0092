package kerf.engine;

import java.util.function.ToIntFunction;
import kerf.engine.glpk.Lp;
import kerf.engine.glpk.Tree;

/** Drives GLPK's tree below a root whose rounds of cuts are over. */
final class TreeSearch implements Tree.Visitor {
    /** A small tree is searched exactly whatever the gap, since a proof then costs next to nothing. */
    private static final int NODES_BEFORE_CONCEDING = 100;

    private static final int NODES_BETWEEN_BOUNDS = 8;

    private final Run run;
    private final Search search;
    private final Lp lp;
    private final Substitution substitution;
    private Visit visit;
    private Visit.Verdict verdict = Visit.Verdict.BRANCH;
    private double toldCutoff = Double.POSITIVE_INFINITY;
    private int entered;

    TreeSearch(Run run, Search search, Lp lp, Substitution substitution, Visit root) {
        this.run = run;
        this.search = search;
        this.lp = lp;
        this.substitution = substitution;
        this.visit = root;
    }

    @Override
    public boolean enter(Tree tree) {
        boolean isRoot = entered++ == 0;
        boolean mustStop = run.clock.isStopped() || (!isRoot && search.isOutOfNodes());
        if (mustStop || entered % NODES_BETWEEN_BOUNDS == 0) {
            search.raiseBound(tree.bound());
        }
        if (mustStop || search.isWithinGap()) {
            return false;
        }
        if (!isRoot) {
            run.monitor.countNode();
        }
        // GLPK's own cuts would stand between ours, whose places could then not be told.
        visit = new Visit(run, lp, substitution, tree.depth(), !run.settings.strategy().generalCuts());
        tellCutoff(tree);
        return true;
    }

    @Override
    public boolean solved(Tree tree) {
        verdict = run.clock.isStopped() ? Visit.Verdict.STOP : visit.examine(entered > 1);
        if (verdict == Visit.Verdict.STOP) {
            search.raiseBound(tree.bound());
            return false;
        }
        if (verdict == Visit.Verdict.DOUBT) {
            search.defer(Doubt.settle(run, lp, visit));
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
    public int branch() {
        ToIntFunction<Node> brancher = run.plugins.brancher();
        return brancher == null ? -1 : brancher.applyAsInt(visit.node());
    }

    private void tellCutoff(Tree tree) {
        double cutoff = entered > NODES_BEFORE_CONCEDING ? run.incumbent.cutoffWithinGap() : run.incumbent.cutoff();
        if (cutoff < toldCutoff) {
            toldCutoff = cutoff;
            tree.setCutoff(cutoff);
        }
    }
}
