package kerf.engine.benders;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.benders.blocks.Cut;
import kerf.engine.glpk.Lp;
import kerf.engine.glpk.Session;
import kerf.engine.glpk.Simplex;
import kerf.engine.ledger.Ledger;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Tolerances;

/** The master's LP while cuts come and go at its root. What the cuts do not bound yet, it bounds for the time being. */
final class RootLp {
    /** A cut goes once it has been slack at so many rises of the bound. */
    private static final int PATIENCE = 4;

    private static final double FIRST_REACH = 1e3;
    private static final double LAST_REACH = 1e9;

    private final Master master;
    private final Problem problem;
    private final Ledger ledger;
    private final Lp lp;
    private final Simplex simplex;
    private final List<Cut> first;
    private final int firstAdded;
    private final List<Added> added = new ArrayList<>();
    /** Which cost columns have neither a bound nor a cut, and rest at zero until they have. */
    private final boolean[] isUnpriced;

    private int unpriced;
    private double reach = FIRST_REACH;
    private boolean isBoxed;
    private int counted;

    private static final class Added {
        final Cut cut;
        int slackRounds;

        Added(Cut cut) {
            this.cut = cut;
        }
    }

    /** The first cuts stay for good, and show the scaling what cuts look like. */
    RootLp(Session session, Master master, List<Cut> first, Ledger ledger) {
        this.master = master;
        this.problem = master.with(first).normalised(true);
        this.ledger = ledger;
        this.lp = new Lp(session, problem);
        this.simplex = new Simplex(lp, ledger.clock());
        this.first = first;
        this.firstAdded = lp.rows();
        this.isUnpriced = new boolean[master.groups];
        for (int g = 0; g < master.groups; g++) {
            if (problem.lower()[master.size + g] == Double.NEGATIVE_INFINITY) {
                isUnpriced[g] = true;
                unpriced++;
                lp.setBounds(master.size + g, 0, 0);
            }
        }
        for (Cut cut : first) {
            price(cut);
        }
    }

    /** Solves the LP, in a box if it has no optimum without one. It is unbounded only if the widest box did not help. */
    Simplex.Result solve() {
        Simplex.Result result = simplex.resolve();
        if (result == Simplex.Result.UNBOUNDED) {
            result = Simplex.Result.INFEASIBLE;
            for (; result == Simplex.Result.INFEASIBLE && reach <= LAST_REACH; reach *= FIRST_REACH) {
                box(reach);
                result = simplex.resolve();
            }
            result = result == Simplex.Result.INFEASIBLE ? Simplex.Result.UNBOUNDED : result;
        } else if (result == Simplex.Result.INFEASIBLE && leaveBox()) {
            return solve();
        }
        ledger.tally().countIterations(lp.iterations() - counted);
        counted = lp.iterations();
        return result;
    }

    /** Takes the box away, and returns whether there was one. The next will be wider. */
    boolean leaveBox() {
        boolean wasBoxed = isBoxed;
        if (wasBoxed) {
            box(Double.POSITIVE_INFINITY);
        }
        return wasBoxed;
    }

    private void box(double width) {
        isBoxed = Double.isFinite(width);
        for (int k = 0; k < master.size; k++) {
            double lower = problem.lower()[k];
            double upper = problem.upper()[k];
            lp.setBounds(
                    k,
                    Double.isFinite(lower) ? lower : Math.min(0, upper) - width,
                    Double.isFinite(upper) ? upper : Math.max(0, lower) + width);
        }
    }

    /** Whether the LP's value bounds the whole problem. */
    boolean isBound() {
        return !isBoxed && unpriced == 0;
    }

    double value() {
        return lp.objective();
    }

    double[] point() {
        double[] point = lp.values();
        for (int k = 0; k < master.size; k++) {
            point[k] = problem.clamp(k, point[k]);
        }
        return point;
    }

    /** Adds the cuts that a point breaks, and returns them. */
    List<Cut> addBroken(List<Cut> cuts, double[] point) {
        List<Cut> broken = new ArrayList<>();
        for (Cut cut : cuts) {
            Row row = master.row(cut);
            if (price(cut) || Tolerances.isViolated(row, point, problem.integer())) {
                lp.addRow(row, Math.max(0, row.excess(point)));
                added.add(new Added(cut));
                broken.add(cut);
            }
        }
        return broken;
    }

    /** Frees the cost column of a cut if it is the column's first, and returns whether it was. */
    private boolean price(Cut cut) {
        if (!cut.isOptimality() || !isUnpriced[cut.group()]) {
            return false;
        }
        isUnpriced[cut.group()] = false;
        unpriced--;
        lp.setBounds(master.size + cut.group(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        return true;
    }

    /** Counts a rise of the bound against each slack cut. Cuts go only then, so they cannot come and go for ever. */
    void age() {
        int[] dropped = new int[added.size()];
        int count = 0;
        for (int k = 0; k < added.size(); k++) {
            Added row = added.get(k);
            row.slackRounds = lp.isSlack(firstAdded + k) ? row.slackRounds + 1 : 0;
            if (row.slackRounds < PATIENCE) {
                added.set(k - count, row);
            } else {
                dropped[count++] = firstAdded + k;
            }
        }
        added.subList(added.size() - count, added.size()).clear();
        lp.deleteRows(dropped, count);
    }

    /** Frees the LP, and returns the cuts that it rested on, or else all that it had. */
    List<Cut> finish(boolean onlyTight) {
        List<Cut> cuts = new ArrayList<>();
        int own = master.bare().rows().count();
        for (int k = 0; k < first.size(); k++) {
            if (!onlyTight || !lp.isSlack(own + k)) {
                cuts.add(first.get(k));
            }
        }
        for (int k = 0; k < added.size(); k++) {
            if (!onlyTight || !lp.isSlack(firstAdded + k)) {
                cuts.add(added.get(k).cut);
            }
        }
        lp.delete();
        return cuts;
    }
}
