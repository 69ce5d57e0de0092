package kerf.engine.heuristics;

import java.util.SplittableRandom;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Rows;
import kerf.engine.propagation.Domain;
import kerf.engine.propagation.Locks;

/**
 * A first solution that gives generators nothing to object to, such as a truck for each customer or a network with every
 * link. Rows not yet seen will probably push the way that the known ones do, so a column that those push only one way goes
 * to that bound, and a walk settles the rest. It needs no LP.
 */
final class Caution implements Heuristic {
    /** Generators' time is not counted as work, so their refusals are. */
    private static final int MOST_REFUSALS = 20;

    private final SplittableRandom random = new SplittableRandom(1);

    @Override
    public String name() {
        return "caution";
    }

    @Override
    public boolean applies(Scene scene) {
        return scene.incumbent() == null && !scene.lazyRows().isEmpty();
    }

    @Override
    public void run(Scene scene, long workLimit) {
        Problem problem = scene.problem();
        Domain domain = scene.domain();
        int mark = domain.mark();
        for (int known = 0, refusals = 0; known < scene.lazyRows().size() && refusals < MOST_REFUSALS; refusals++) {
            known = scene.lazyRows().size();
            Rows lazy = new Rows();
            lazy.addAll(scene.lazyRows());
            Rows all = problem.rows().copy();
            all.addAll(scene.lazyRows());
            domain.undo(mark);
            giveWay(problem, new Locks(problem.withRows(lazy)), domain);
            Problem rest = domain.restriction(problem).withRows(all);
            double[] x = new double[problem.columns()];
            for (int j = 0; j < x.length; j++) {
                x[j] = rest.clamp(j, 0);
            }
            if (!new Walk(rest, x, random, scene.work()).reachesFeasibility(scene, workLimit) || scene.offer(x)) {
                return;
            }
        }
    }

    /** Fixes the columns that are pushed one way, the hardest pushed first, as far as the problem's own rows allow. */
    private static void giveWay(Problem problem, Locks locks, Domain domain) {
        Ints pushed = new Ints();
        double[] turn = new double[problem.columns()];
        for (int j = 0; j < turn.length; j++) {
            turn[j] = -locks.up(j) - locks.down(j);
            if (problem.integer()[j] && (locks.up(j) == 0) != (locks.down(j) == 0)) {
                pushed.add(j);
            }
        }
        for (int j : pushed.sortedBy(turn)) {
            double bound = locks.up(j) > 0 ? domain.lower(j) : domain.upper(j);
            if (Double.isFinite(bound)) {
                domain.tryFixing(j, bound);
            }
        }
    }
}
