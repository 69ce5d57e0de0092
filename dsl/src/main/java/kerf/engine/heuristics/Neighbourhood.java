package kerf.engine.heuristics;

import java.util.Arrays;
import java.util.SplittableRandom;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Problem;
import kerf.engine.propagation.Domain;

/**
 * Fixes most integers and searches the rest on a reduced copy of the problem. How many it fixes follows from how its last
 * searches went: fewer after one that ended soon, and more after one that ran out of work.
 */
abstract class Neighbourhood implements Heuristic {
    final SplittableRandom random = new SplittableRandom(1);
    private double freeShare;
    private double stride = 1.5;

    Neighbourhood(double freeShare) {
        this.freeShare = freeShare;
    }

    /** Gives each column the value at which to fix it, and returns ranks: the least is fixed first, and an infinite one never. */
    abstract double[] plan(Scene scene, double[] values);

    @Override
    public boolean applies(Scene scene) {
        return scene.incumbent() != null;
    }

    @Override
    public final void run(Scene scene, long workLimit) {
        Problem problem = scene.problem();
        double[] before = scene.incumbent();
        double[] values = new double[problem.columns()];
        double[] ranks = plan(scene, values);
        Domain domain = new Domain(problem, scene.columns(), scene.work());
        Ints open = new Ints();
        for (int j = 0; j < values.length; j++) {
            if (problem.integer()[j] && !domain.isFixed(j)) {
                open.add(j);
            }
        }
        boolean[] isCounted = new boolean[values.length];
        int free = open.size();
        for (int j : open.sortedBy(ranks)) {
            if (free <= freeShare * open.size() || ranks[j] == Double.POSITIVE_INFINITY) {
                break;
            }
            int mark = domain.mark();
            if (!domain.isFixed(j) && domain.tryFixing(j, values[j])) {
                free -= newlyFixed(problem, domain, mark, isCounted);
            }
        }
        long start = scene.work().done();
        boolean isExhausted = scene.searchWithin(domain.restriction(problem), workLimit);
        if (isExhausted
                && Arrays.equals(before, scene.incumbent())
                && scene.work().done() < (start + workLimit) / 2) {
            freeShare = Math.min(0.9, freeShare * stride);
        } else if (!isExhausted) {
            freeShare /= stride;
            stride = 1 + Math.max(0.15, 0.8 * (stride - 1));
        }
    }

    private static int newlyFixed(Problem problem, Domain domain, int mark, boolean[] isCounted) {
        int count = 0;
        for (int place = mark; place < domain.mark(); place++) {
            int j = domain.changed(place);
            if (problem.integer()[j] && domain.isFixed(j) && !isCounted[j]) {
                isCounted[j] = true;
                count++;
            }
        }
        return count;
    }

    /** A rank that puts the columns first that the root's LP is surest of, blurred so that no two searches are alike. */
    final double byReducedCost(Scene scene, int column) {
        return -(1e-6 + Math.abs(scene.reducedCosts()[column])) * (0.5 + random.nextDouble());
    }
}
