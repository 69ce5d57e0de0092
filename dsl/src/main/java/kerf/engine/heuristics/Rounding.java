package kerf.engine.heuristics;

import kerf.engine.problem.Ints;
import kerf.engine.problem.Problem;
import kerf.engine.propagation.Domain;
import kerf.engine.propagation.Locks;

/** Rounds the LP's point one column at a time, propagating each, and then solves for the real columns. */
final class Rounding implements Heuristic {
    private int calls;

    @Override
    public String name() {
        return "rounding";
    }

    @Override
    public boolean applies(Scene scene) {
        return true;
    }

    @Override
    public void run(Scene scene, long workLimit) {
        Problem problem = scene.problem();
        Domain domain = scene.domain();
        double[] x = scene.point().clone();
        // Every other time it goes the way that breaks no row, which is dearer and surer.
        Locks locks = calls++ % 2 == 0 ? new Locks(problem) : null;
        double[] turn = new double[x.length];
        Ints integers = new Ints();
        for (int j = 0; j < x.length; j++) {
            // Columns at zero come last: they are the ones that can still mend a row.
            turn[j] = Math.rint(x[j]) == 0 ? 2 - Math.abs(x[j]) : Math.abs(x[j] - Math.rint(x[j]));
            if (problem.integer()[j]) {
                integers.add(j);
            }
        }
        for (int j : integers.sortedBy(turn)) {
            double value = Math.rint(x[j]);
            if (locks != null && (locks.up(j) == 0) != (locks.down(j) == 0)) {
                value = locks.up(j) == 0 ? Math.ceil(x[j]) : Math.floor(x[j]);
            }
            if (scene.mustStop(workLimit) || !fixNear(domain, j, domain.clamp(j, value))) {
                return;
            }
            x[j] = domain.lower(j);
        }
        if (integers.size() == x.length) {
            scene.offer(x);
        } else {
            scene.solve();
        }
    }

    private static boolean fixNear(Domain domain, int j, double value) {
        return domain.tryFixing(j, value) || domain.tryFixing(j, value + 1) || domain.tryFixing(j, value - 1);
    }
}
