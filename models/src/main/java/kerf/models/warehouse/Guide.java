package kerf.models.warehouse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steers a depth-first search by the Lagrangian bound: it prunes, fixes, chooses the branch and finds layouts. */
final class Guide {
    private static final Ascent.Pace AT_NODE = new Ascent.Pace(20, 0.3, 3, 20);
    /** Annealing gets one more move at a node for every so many nodes, so that small trees hardly pay for it. */
    private static final int NODES_PER_MOVE = 6;

    private static final int MOST_MOVES = 40;
    /** One gain promises more. */
    private static final int MOVES_AFTER_GAIN = 2500;
    /** Annealing rests when this many nodes have brought nothing better. */
    private static final int PATIENCE = 5000;

    private static final double PULL = 0.2;

    private final Survey survey;
    private final Subproblem subproblem;
    /** The worths of the nodes above the one in hand, by depth. They are only a place to start from. */
    private final List<double[]> path = new ArrayList<>();

    private final Annealing annealing;
    private final double[] centre;
    private double given;
    private long nodes;
    private long lastGain;

    Guide(Survey survey, Subproblem subproblem) {
        this.survey = survey;
        this.subproblem = subproblem;
        annealing = new Annealing(survey.appraiser);
        centre = survey.ascent.openness.clone();
        given = survey.appraiser.best().cost();
    }

    /**
     * Narrows {@code choice} to what could beat {@code cutoff}, and returns a row for what is left, or null if nothing is.
     */
    @Nullable
    Inequality narrow(Choice[] choice, int depth, double cutoff, double[] level) {
        path.subList(Math.min(depth, path.size()), path.size()).clear();
        double[] worth = (path.isEmpty() ? survey.worth : path.get(path.size() - 1)).clone();
        while (path.size() <= depth) {
            path.add(worth);
        }
        nodes++;
        double limit = cutoff * (1 - Proof.NO_GAIN);
        if (survey.ascent.climb(worth, choice, limit, AT_NODE) >= limit) {
            return null;
        }
        survey.ascent.fix(worth, choice, limit);
        return subproblem.row(worth, level, 0, choice);
    }

    /** A Benders cut for the root. The LP's point jumps about, so a centre that slowly follows it is tried first. */
    List<Inequality> separate(double[] level, double useCost) {
        for (int w = 0; w < level.length; w++) {
            centre[w] += PULL * (level[w] - centre[w]);
        }
        List<Inequality> rows = subproblem.atFraction(centre, useCost);
        return !rows.isEmpty() && rows.get(0).cutsOff(level, useCost) ? rows : subproblem.atFraction(level, useCost);
    }

    /** Of the fractional warehouses, the large one that the bound is least sure of; -1 if there is none. */
    int branch(double[] level) {
        int best = -1;
        double highest = -1;
        for (int w = 0; w < level.length; w++) {
            double openness = survey.ascent.openness[w];
            double doubt = Math.min(openness, 1 - openness) + 0.01 * Math.min(level[w], 1 - level[w]);
            double score = doubt * (survey.network.coverage(w) + 1e-9);
            if (level[w] != Math.rint(level[w]) && score > highest) {
                highest = score;
                best = w;
            }
        }
        return best;
    }

    /** The best layout after a little more local search, unless it has been given before. */
    @Nullable
    Layout improve() {
        if (survey.appraiser.best().cost() < given) {
            survey.localSearch.descend(survey.appraiser.best());
        }
        long moves = nodes - lastGain > PATIENCE ? 1 : Math.min(MOST_MOVES, nodes / NODES_PER_MOVE);
        for (; moves > 0 && !survey.appraiser.isStopping.getAsBoolean(); moves--) {
            double before = survey.appraiser.best().cost();
            annealing.step();
            moves = survey.appraiser.best().cost() < before ? MOVES_AFTER_GAIN : moves;
        }
        Layout best = survey.appraiser.best();
        if (best.cost() >= given) {
            return null;
        }
        lastGain = nodes;
        given = best.cost();
        return best;
    }
}
