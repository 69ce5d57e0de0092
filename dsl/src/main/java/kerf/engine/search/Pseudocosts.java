package kerf.engine.search;

import java.util.HashMap;
import java.util.Map;
import kerf.engine.glpk.Lp;
import kerf.engine.glpk.Trial;
import kerf.engine.ledger.Ledger;
import kerf.engine.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the branch by what each column has gained so far. GLPK has such a rule, but it aborts the process when a
 * branch does not move its column, and it learns nothing from the nodes that generators prune.
 */
final class Pseudocosts {
    private static final int TRIALS_AT_A_NODE = 12;

    /**
     * A column gets trials until its gains have been seen often enough. Once is fastest in a small tree, but a column
     * that looked useless then is never chosen again, so the number grows with the tree.
     */
    private static final int CHOICES_PER_SIGHTING = 100;

    private static final int MOST_FURTHER_SIGHTINGS = 32;

    /** A branch counts as gaining this share of the average, so that a gain on one side alone is still worth having. */
    private static final double LEAST_GAIN = 3e-3;

    private record Branch(int column, double value, double objective) {}

    private final Ledger ledger;
    private final Problem problem;
    private final Lp lp;
    /** Gains per unit, and their number: at {@code 2 * column} for the branch down, and after that for up. */
    private final double[] gains;

    private final int[] counts;
    private final Map<Integer, Branch> byNode = new HashMap<>();
    private double allGains;
    private long allCounts;
    private long choices;
    private int lastBranched;
    /** The branch that made the current node, until its gain is known. */
    private @Nullable Branch pending;

    private boolean pendingIsUp;

    Pseudocosts(Ledger ledger, Problem problem, Lp lp) {
        this.ledger = ledger;
        this.problem = problem;
        this.lp = lp;
        this.gains = new double[2 * problem.columns()];
        this.counts = new int[gains.length];
    }

    void branched(int node, int column, double value) {
        lastBranched = node;
        byNode.put(node, new Branch(column, value, lp.objective()));
    }

    /** Follows the search to a node. If the last one ended without a solution to its LP, it was hopeless. */
    void entered(int node, int parent) {
        learn(ledger.incumbent().cutoff());
        // When GLPK sees at once that one branch is hopeless, the node itself becomes the other.
        pending = byNode.get(node == lastBranched ? node : parent);
        pendingIsUp = pending != null && lp.lower(pending.column) > pending.value;
        lastBranched = 0;
    }

    /** Learns from the current node, whose bound has come to {@code objective}. */
    void learn(double objective) {
        if (pending != null) {
            add(pending.column, pendingIsUp, pending.value, Math.max(0, objective - pending.objective));
            pending = null;
        }
    }

    /** The most promising fractional column, or -1 if there is none. */
    int choose(double[] x) {
        long reliable = 1 + Math.min(MOST_FURTHER_SIGHTINGS, ++choices / CHOICES_PER_SIGHTING);
        Trial trial = null;
        boolean[] tried = new boolean[x.length];
        for (int trials = 0; trials < TRIALS_AT_A_NODE && !ledger.clock().isStopped(); trials++) {
            int j = best(x, tried, reliable);
            if (j < 0) {
                break;
            }
            tried[j] = true;
            trial = trial == null ? new Trial(lp, ledger.clock()) : trial;
            double room = ledger.incumbent().cutoff() - lp.objective();
            double down = Math.min(room, trial.gain(j, lp.lower(j), Math.floor(x[j])));
            double up = Math.min(room, trial.gain(j, Math.ceil(x[j]), lp.upper(j)));
            add(j, false, x[j], down);
            add(j, true, x[j], up);
            if (Math.max(down, up) >= room) {
                trial.delete();
                return j;
            }
        }
        if (trial != null) {
            trial.delete();
        }
        return best(x, new boolean[x.length], Long.MAX_VALUE);
    }

    private int best(double[] x, boolean[] excluded, long seenFewerThan) {
        int best = -1;
        double bestScore = -1;
        double floor = LEAST_GAIN * average();
        for (int j = 0; j < x.length; j++) {
            double fraction = x[j] - Math.floor(x[j]);
            boolean wanted = Math.min(counts[2 * j], counts[2 * j + 1]) < seenFewerThan;
            if (fraction > 0 && problem.integer()[j] && !excluded[j] && wanted) {
                double score = Math.max(floor, unitGain(2 * j))
                        * fraction
                        * Math.max(floor, unitGain(2 * j + 1))
                        * (1 - fraction);
                if (score > bestScore) {
                    bestScore = score;
                    best = j;
                }
            }
        }
        return best;
    }

    private void add(int column, boolean up, double value, double gain) {
        double distance = Math.max(1e-3, up ? Math.ceil(value) - value : value - Math.floor(value));
        double unitGain = Double.isFinite(gain) ? gain / distance : 4 * average();
        gains[2 * column + (up ? 1 : 0)] += unitGain;
        counts[2 * column + (up ? 1 : 0)]++;
        allGains += Double.isFinite(gain) ? unitGain : 0;
        allCounts++;
    }

    private double unitGain(int place) {
        return counts[place] == 0 ? average() : gains[place] / counts[place];
    }

    private double average() {
        return allGains == 0 ? 1 : allGains / (double) allCounts;
    }
}
