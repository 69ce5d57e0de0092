package kerf.engine.benders;

import java.util.Arrays;
import java.util.List;
import kerf.engine.benders.blocks.Cut;
import kerf.engine.benders.blocks.Response;
import kerf.engine.glpk.Simplex;

/**
 * Raises the master's LP to the bound of the compact one. Cuts taken at the LP's own optimum send it from corner to corner,
 * so they are taken between it and a core point that trails it: the in-out method, as in Fischetti, Ljubić and Sinnl's
 * "Redesigning Benders decomposition for large-scale facility location". Verdicts are left to the search that follows.
 */
final class Root {
    /** The optimum's share in the point that is separated, and in the next core point. */
    private static final double SHARE = 0.6;

    private static final double CORE_SHARE = 0.5;

    /** A smaller relative rise of the bound is a standstill. */
    private static final double RISE = 1e-4;

    /** After this many rounds of standstill the optimum itself is separated. */
    private static final int STILL_ROUNDS = 3;

    /** After this many a search tree takes over, or after the second number if the blocks are still infeasible. */
    private static final int LAST_ROUND = 5;

    private static final int LAST_INFEASIBLE_ROUND = 50;

    private final Attempt attempt;
    private final Master master;
    private final RootLp lp;
    private final boolean hasTree;
    private final double[] core;
    private double[] point;
    private double mark = Double.NEGATIVE_INFINITY;
    private int still;
    private boolean wasFeasible;

    Root(Attempt attempt, Master master, RootLp lp, double[] core) {
        this.attempt = attempt;
        this.master = master;
        this.lp = lp;
        this.hasTree = master.bare().hasIntegers();
        this.core = core.clone();
        this.point = core;
    }

    /** Runs the rounds, and returns the cuts that the search should begin with. */
    List<Cut> run() {
        while (!attempt.isOver()) {
            Simplex.Result result = lp.solve();
            if (result != Simplex.Result.OPTIMAL) {
                if (result == Simplex.Result.UNBOUNDED) {
                    attempt.retreat(Retreat.UNBOUNDED_MASTER);
                }
                break;
            }
            double[] before = point;
            point = lp.point();
            boolean isStuck = still >= STILL_ROUNDS && Arrays.equals(point, before);
            noteValue();
            if (isStuck || hasTailedOff() || !separate()) {
                if (!lp.leaveBox()) {
                    return lp.finish(hasTree && lp.isBound());
                }
                mark = Double.NEGATIVE_INFINITY;
            }
        }
        return lp.finish(false);
    }

    /** The LP's last optimum. */
    double[] point() {
        return point;
    }

    private void noteValue() {
        double value = lp.value();
        if (lp.isBound()) {
            attempt.raiseBound(value);
        }
        still++;
        if (value - mark > RISE * Math.abs(value)) {
            mark = value;
            still = 0;
            lp.age();
        }
    }

    private boolean hasTailedOff() {
        return hasTree && still >= (wasFeasible ? LAST_ROUND : LAST_INFEASIBLE_ROUND);
    }

    /** Adds cuts that the optimum breaks, and returns whether there were any. */
    private boolean separate() {
        double[] between = new double[master.size];
        for (int k = 0; k < between.length; k++) {
            between[k] = core[k] + SHARE * (point[k] - core[k]);
            core[k] += CORE_SHARE * (point[k] - core[k]);
        }
        return (still < STILL_ROUNDS && separateAt(between)) || separateAt(point);
    }

    private boolean separateAt(double[] y) {
        Response response = attempt.consider(master, y);
        wasFeasible = response.isFeasible();
        List<Cut> added = lp.addBroken(response.cuts(), point);
        for (Cut cut : added) {
            attempt.count(cut);
        }
        return !added.isEmpty();
    }
}
