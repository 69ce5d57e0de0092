package kerf.engine.heuristics;

import java.util.SplittableRandom;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Columns;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Rows;

/** The state of a {@link FeasibilityJump}: a point, the rows' weights, and each column's jump with what it would gain. */
final class Walk {
    private static final int SAMPLES = 25;
    private static final double TOLERANCE = 1e-7;
    /** Costs only break ties between jumps. */
    private static final double COST_WEIGHT = 1e-2;

    /** A set of numbers from which one can be drawn. */
    private static final class Bag {
        final Ints items = new Ints();
        private final int[] places;

        Bag(int size) {
            places = new int[size];
        }

        void put(int item, boolean isIn) {
            if (isIn && places[item] == 0) {
                items.add(item);
                places[item] = items.size();
            } else if (!isIn && places[item] > 0) {
                int last = items.get(items.size() - 1);
                items.set(places[item] - 1, last);
                places[last] = places[item];
                places[item] = 0;
                items.truncate(items.size() - 1);
            }
        }
    }

    private final Problem problem;
    private final Rows rows;
    private final Columns columns;
    private final SplittableRandom random;
    private final Work work;
    private final double[] x;
    private final double[] activities;
    private final double[] units;
    private final double[] weights;
    private final double[] jumps;
    private final double[] gains;
    private final Bag broken;
    private final Bag promising;
    private final double costWeight;

    Walk(Problem problem, double[] x, SplittableRandom random, Work work) {
        this.problem = problem;
        this.rows = problem.rows();
        this.columns = new Columns(rows, x.length);
        this.random = random;
        this.work = work;
        this.x = x;
        this.activities = new double[rows.count()];
        this.units = new double[rows.count()];
        this.jumps = new double[x.length];
        this.gains = new double[x.length];
        this.broken = new Bag(rows.count());
        this.promising = new Bag(x.length);
        for (int i = 0; i < rows.count(); i++) {
            activities[i] = rows.activity(i, x);
            units[i] = 1 / Math.max(TOLERANCE, rows.largest(i));
            broken.put(i, excess(i, activities[i]) > TOLERANCE);
        }
        this.weights = units.clone();
        double largest = Double.MIN_NORMAL;
        for (double cost : problem.cost()) {
            largest = Math.max(largest, Math.abs(cost));
        }
        this.costWeight = largest == Double.MIN_NORMAL ? 0 : COST_WEIGHT / largest;
        for (int j = 0; j < x.length; j++) {
            aim(j);
        }
    }

    /** Walks until no row is broken, and returns whether that was before it had to stop. */
    boolean reachesFeasibility(Scene scene, long workLimit) {
        while (broken.items.size() > 0) {
            if (scene.mustStop(workLimit)) {
                return false;
            }
            step();
        }
        return true;
    }

    private void step() {
        int best = -1;
        for (int k = 0; k < Math.min(SAMPLES, promising.items.size()); k++) {
            int j = promising.items.get(promising.items.size() <= SAMPLES ? k : random.nextInt(promising.items.size()));
            best = best < 0 || gains[j] > gains[best] ? j : best;
        }
        work.add(200);
        if (best >= 0) {
            aim(best);
            if (gains[best] > TOLERANCE) {
                jump(best);
            }
            return;
        }
        for (int k = 0; k < broken.items.size(); k++) {
            int i = broken.items.get(k);
            weights[i] += units[i];
            credit(i, activities[i], units[i]);
        }
        int row = broken.items.get(random.nextInt(broken.items.size()));
        for (int k = 0; k < Math.min(SAMPLES, rows.end(row) - rows.start(row)); k++) {
            int j = rows.column(rows.start(row) + random.nextInt(rows.end(row) - rows.start(row)));
            if (!isBinary(j)) {
                aim(j);
            }
        }
    }

    private void jump(int j) {
        double change = jumps[j];
        x[j] += change;
        for (int entry = columns.start(j); entry < columns.end(j); entry++) {
            int i = columns.row(entry);
            credit(i, activities[i], -weights[i]);
            activities[i] += change * columns.value(entry);
            credit(i, activities[i], weights[i]);
            broken.put(i, excess(i, activities[i]) > TOLERANCE);
        }
        aim(j);
    }

    /** Adds to the gain of each jump in a row what it would do for that row. */
    private void credit(int row, double activity, double weight) {
        double now = excess(row, activity);
        work.add(5 + 5L * (rows.end(row) - rows.start(row)));
        for (int entry = rows.start(row); entry < rows.end(row); entry++) {
            int j = rows.column(entry);
            double gain = now - excess(row, activity + rows.value(entry) * jumps[j]);
            if (gain != 0) {
                gains[j] += weight * gain;
                promising.put(j, gains[j] > TOLERANCE);
            }
        }
    }

    private double excess(int row, double activity) {
        return activity > rows.upper(row)
                ? activity - rows.upper(row)
                : activity < rows.lower(row) ? rows.lower(row) - activity : 0;
    }

    private boolean isBinary(int j) {
        return problem.integer()[j] && problem.upper()[j] - problem.lower()[j] == 1;
    }

    /** Finds a column's best jump among those that make one of its rows tight. */
    private void aim(int j) {
        jumps[j] = 0;
        gains[j] = Double.NEGATIVE_INFINITY;
        if (isBinary(j)) {
            consider(j, problem.lower()[j] + problem.upper()[j] - x[j]);
        } else {
            int stride = 1 + columns.length(j) / SAMPLES;
            for (int entry = columns.start(j) + random.nextInt(stride); entry < columns.end(j); entry += stride) {
                int i = columns.row(entry);
                double value = columns.value(entry);
                boolean toUpper = rows.upper(i) - activities[i] < activities[i] - rows.lower(i);
                double tight = x[j] + ((toUpper ? rows.upper(i) : rows.lower(i)) - activities[i]) / value;
                if (problem.integer()[j]) {
                    tight = toUpper == value > 0 ? Math.floor(tight + TOLERANCE) : Math.ceil(tight - TOLERANCE);
                }
                consider(j, tight);
            }
        }
        gains[j] = jumps[j] == 0 ? 0 : gains[j];
        promising.put(j, gains[j] > TOLERANCE);
    }

    private void consider(int j, double value) {
        double change = problem.clamp(j, value) - x[j];
        if (!(Math.abs(change) > TOLERANCE && Math.abs(change) < 1e12)) {
            return;
        }
        double gain = -costWeight * problem.cost()[j] * change / Math.max(1, Math.abs(change));
        work.add(20 + 6L * columns.length(j));
        for (int entry = columns.start(j); entry < columns.end(j); entry++) {
            int i = columns.row(entry);
            gain += weights[i] * (excess(i, activities[i]) - excess(i, activities[i] + change * columns.value(entry)));
        }
        if (gain > gains[j]) {
            gains[j] = gain;
            jumps[j] = change;
        }
    }
}
