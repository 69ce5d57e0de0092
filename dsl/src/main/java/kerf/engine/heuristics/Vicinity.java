package kerf.engine.heuristics;

import java.util.Arrays;
import java.util.Objects;
import java.util.PriorityQueue;
import kerf.engine.problem.Columns;
import kerf.engine.problem.Rows;

/** Frees the columns that lie near a few random ones, by paths through short rows, and keeps the rest of the incumbent. */
final class Vicinity extends Neighbourhood {
    private record Reached(double distance, int row) implements Comparable<Reached> {
        @Override
        public int compareTo(Reached other) {
            return Double.compare(distance, other.distance);
        }
    }

    private static final int MOST_SEEDS = 4;

    Vicinity() {
        super(0.2);
    }

    @Override
    public String name() {
        return "vicinity";
    }

    @Override
    double[] plan(Scene scene, double[] values) {
        double[] best = Objects.requireNonNull(scene.incumbent());
        System.arraycopy(best, 0, values, 0, best.length);
        Rows rows = scene.problem().rows();
        double[] ranks = new double[best.length];
        Arrays.fill(ranks, Double.NEGATIVE_INFINITY);
        boolean[] isQueued = new boolean[rows.count()];
        PriorityQueue<Reached> queue = new PriorityQueue<>();
        // How much a row's length counts varies, so that some searches follow the short rows and some the long.
        double power = random.nextDouble(-0.5, 1.5);
        for (int seeds = 1 + random.nextInt(MOST_SEEDS); seeds > 0; seeds--) {
            reach(scene, seed(scene, best), 0, power, ranks, isQueued, queue);
        }
        while (!queue.isEmpty()) {
            Reached next = queue.remove();
            for (int entry = rows.start(next.row()); entry < rows.end(next.row()); entry++) {
                if (ranks[rows.column(entry)] == Double.NEGATIVE_INFINITY) {
                    reach(scene, rows.column(entry), next.distance(), power, ranks, isQueued, queue);
                }
            }
        }
        scene.work().add(10L * rows.entries() + 100L * rows.count());
        return ranks;
    }

    /** A column in which the incumbent differs from the LP's point, if one turns up. */
    private int seed(Scene scene, double[] best) {
        int column = random.nextInt(best.length);
        for (int tries = 0; tries < 100 && best[column] == scene.point()[column]; tries++) {
            column = random.nextInt(best.length);
        }
        return column;
    }

    private void reach(
            Scene scene,
            int column,
            double distance,
            double power,
            double[] ranks,
            boolean[] isQueued,
            PriorityQueue<Reached> queue) {
        Rows rows = scene.problem().rows();
        Columns columns = scene.columns();
        ranks[column] = -distance * (1 + 1e-3 * random.nextDouble());
        for (int entry = columns.start(column); entry < columns.end(column); entry++) {
            int i = columns.row(entry);
            if (!isQueued[i]) {
                isQueued[i] = true;
                double length = StrictMath.pow(rows.end(i) - rows.start(i), power) * (0.5 + random.nextDouble());
                queue.add(new Reached(distance + length, i));
            }
        }
    }
}
