package kerf.engine.heuristics;

import java.util.Arrays;
import java.util.SplittableRandom;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Problem;
import kerf.engine.propagation.Domain;
import kerf.engine.propagation.Locks;
import org.jspecify.annotations.Nullable;

/** Rounds a few columns, propagates, and solves the LP again, until its optimum is whole. A wrong step is turned round once. */
final class Diving implements Heuristic {
    /** Which column is rounded next, and which way. */
    enum Aim {
        /** Up, the one that is nearest to that. */
        UP,
        /** The one that costs least for each row that it is in. */
        COVER,
        /** The way of the fewest rows that could break. */
        SAFE,
        /** Towards the incumbent. */
        GUIDED
    }

    /** One step rounds this share of the fractional columns, so that a large LP is not solved for each. */
    private static final int COLUMNS_PER_EXTRA_ROUNDING = 15;

    private final Aim aim;
    private final SplittableRandom random = new SplittableRandom(1);

    Diving(Aim aim) {
        this.aim = aim;
    }

    @Override
    public String name() {
        return "diving";
    }

    @Override
    public boolean applies(Scene scene) {
        return aim != Aim.GUIDED || scene.incumbent() != null;
    }

    @Override
    public void run(Scene scene, long workLimit) {
        Domain domain = scene.domain();
        Locks locks = new Locks(scene.problem());
        double[] before = scene.incumbent();
        double[] x = scene.point();
        double[] rank = new double[x.length];
        boolean[] isUp = new boolean[x.length];
        boolean isHasty = true;
        while (x != null && !scene.mustStop(workLimit)) {
            int[] order = rank(scene, locks, x, rank, isUp);
            int mark = domain.mark();
            int rounded = 0;
            boolean isOpen = order.length > 0 && round(domain, order[0], x, isUp[order[0]]);
            for (int k = 1; isOpen && isHasty && k <= order.length / COLUMNS_PER_EXTRA_ROUNDING; k++) {
                rounded += round(domain, order[k], x, isUp[order[k]]) ? 1 : 0;
            }
            double[] next = isOpen ? scene.solve() : null;
            if (next == null && order.length > 0 && !isFound(before, scene.incumbent())) {
                domain.undo(mark);
                if (rounded > 0) {
                    isHasty = false;
                    continue;
                }
                next = round(domain, order[0], x, !isUp[order[0]]) ? scene.solve() : null;
            }
            x = next;
        }
    }

    private static boolean isFound(double @Nullable [] before, double @Nullable [] now) {
        return !Arrays.equals(before, now);
    }

    private static boolean round(Domain domain, int j, double[] x, boolean isUp) {
        return isUp
                ? domain.tryNarrowing(j, Math.ceil(x[j]), Double.POSITIVE_INFINITY)
                : domain.tryNarrowing(j, Double.NEGATIVE_INFINITY, Math.floor(x[j]));
    }

    private int[] rank(Scene scene, Locks locks, double[] x, double[] rank, boolean[] isUp) {
        Problem problem = scene.problem();
        double[] guide = scene.incumbent();
        Ints fractional = new Ints();
        for (int j = 0; j < x.length; j++) {
            double fraction = x[j] - Math.floor(x[j]);
            if (fraction == 0 || !problem.integer()[j]) {
                continue;
            }
            fractional.add(j);
            isUp[j] = switch (aim) {
                case UP -> scene.domain().isBinary(j) || fraction > 0.5;
                case COVER -> problem.cost()[j] >= 0;
                case SAFE -> locks.up(j) == locks.down(j) ? fraction > 0.5 : locks.up(j) < locks.down(j);
                case GUIDED -> guide != null && guide[j] > x[j];
            };
            // A column without a near bound must not be followed for ever.
            isUp[j] &= scene.domain().upper(j) - x[j] < 100 || fraction > 0.5;
            double distance = (isUp[j] ? 1 - fraction : fraction) + 1e-3 * random.nextDouble();
            rank[j] = switch (aim) {
                case COVER ->
                    distance
                            * (1e-6 + Math.abs(problem.cost()[j]))
                            / (1 + scene.columns().length(j));
                case SAFE -> distance + (isUp[j] ? locks.up(j) : locks.down(j));
                case UP, GUIDED -> distance + (isUp[j] ? 0 : 0.2);
            };
        }
        return fractional.sortedBy(rank);
    }
}
