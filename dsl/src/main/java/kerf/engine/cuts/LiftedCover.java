package kerf.engine.cuts;

import java.util.Arrays;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Problem;

/**
 * Covers of a knapsack of binaries, lifted all at once. Without a real part the lifting is Letchford and Souli's. With one
 * it is Marchand and Wolsey's, which on a row of flows and their variable bounds gives lifted flow covers.
 */
final class LiftedCover {
    private LiftedCover() {}

    static void offer(Knapsack knapsack, Work work) {
        double[] emptiness = new double[knapsack.size];
        Ints used = new Ints();
        for (int k = 0; k < knapsack.size; k++) {
            if (knapsack.weights[k] < 0) {
                if (knapsack.ranges[k] != 1) {
                    return;
                }
                knapsack.flip(k);
            }
            if (knapsack.ranges[k] == 1 && knapsack.values[k] > 1e-6) {
                emptiness[k] = (1 - Math.min(1, knapsack.values[k]) + 1e-6) / knapsack.weights[k];
                used.add(k);
            }
        }
        work.add(200 + 30L * knapsack.size);
        double margin = 1e-6 + 1e-11 * knapsack.magnitude;
        Ints cover = new Ints();
        double excess = -knapsack.capacity;
        for (int k : used.sortedBy(emptiness)) {
            if (excess <= 10 * margin) {
                cover.add(k);
                excess += knapsack.weights[k];
            }
        }
        if (excess > 10 * margin && cover.size() > 0 && knapsack.capacity > 0) {
            double[] heavy = new double[cover.size()];
            for (int c = 0; c < heavy.length; c++) {
                heavy[c] = -knapsack.weights[cover.get(c)];
            }
            Arrays.sort(heavy);
            if (knapsack.realSquares == 0) {
                liftPure(knapsack, cover, Problem.negated(heavy), margin);
            } else {
                liftMixed(knapsack, cover, Problem.negated(heavy), excess);
            }
        }
    }

    private static void liftPure(Knapsack knapsack, Ints cover, double[] heavy, double margin) {
        // The level to which the heaviest items must be cut down for the cover to fill the knapsack exactly.
        double rest = 0;
        for (double weight : heavy) {
            rest += weight;
        }
        double level = 0;
        for (int cut = 1; cut <= heavy.length; cut++) {
            rest -= heavy[cut - 1];
            level = (knapsack.capacity + margin - rest) / cut;
            if (cut == heavy.length || level >= heavy[cut]) {
                break;
            }
        }
        double[] sums = new double[heavy.length];
        for (int c = 0; c < sums.length; c++) {
            sums[c] = (c == 0 ? 0 : sums[c - 1]) + Math.min(level, heavy[c]);
        }
        for (int k = 0; k < knapsack.size; k++) {
            int count = 0;
            while (count < sums.length && sums[count] < knapsack.weights[k]) {
                count++;
            }
            knapsack.trial[k] = knapsack.ranges[k] == 1 ? count : 0;
        }
        for (int c = 0; c < cover.size(); c++) {
            knapsack.trial[cover.get(c)] = Math.max(1, knapsack.trial[cover.get(c)]);
        }
        knapsack.offer(heavy.length - 1, 0);
    }

    private static void liftMixed(Knapsack knapsack, Ints cover, double[] heavy, double excess) {
        if (heavy[0] <= excess) {
            return;
        }
        for (int k = 0; k < knapsack.size; k++) {
            double weight = knapsack.weights[k];
            double sum = heavy[0];
            int steps = 0;
            while (weight > sum && steps + 1 < heavy.length && heavy[steps + 1] > excess) {
                sum += heavy[++steps];
            }
            knapsack.trial[k] = knapsack.ranges[k] == 1 ? steps * excess + Math.max(0, weight - (sum - excess)) : 0;
        }
        double limit = -excess;
        for (int c = 0; c < cover.size(); c++) {
            knapsack.trial[cover.get(c)] = Math.min(excess, knapsack.weights[cover.get(c)]);
            limit += knapsack.trial[cover.get(c)];
        }
        knapsack.offer(limit, 1);
    }
}
