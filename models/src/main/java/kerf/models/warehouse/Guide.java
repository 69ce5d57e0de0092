package kerf.models.warehouse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steers a depth-first search by the Lagrangian bound: it prunes, fixes, chooses the branch and finds layouts. */
final class Guide {
    private static final Ascent.Pace AT_NODE = new Ascent.Pace(20, 0.3, 3, 0.7, 20);
    /** More multipliers need more steps. */
    private static final Ascent.Pace WITH_REGIONS = new Ascent.Pace(80, 0.15, 6, 0.85, 80);

    /** Dives take one step for so many of the tree's. */
    private static final int STEPS_PER_DIVE_STEP = 4;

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
    /** The nodes above the one in hand, by depth. They only say where to start and what to branch on. */
    private final List<Fork> path = new ArrayList<>();

    private final Pseudocosts pseudocosts;
    private final Annealing annealing;
    private final double[] centre;
    private double given;
    private long nodes;
    private long lastGain;

    /** A node's worths and bound, and the warehouse to branch on there, or -1, with its openness. */
    private record Fork(double[] worth, double bound, int warehouse, double openness) {}

    Guide(Survey survey, Subproblem subproblem) {
        this.survey = survey;
        this.subproblem = subproblem;
        pseudocosts = new Pseudocosts(survey.network);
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
        Fork parent = path.isEmpty() ? new Fork(survey.worth, 0, -1, 0) : path.get(path.size() - 1);
        double[] worth = parent.worth.clone();
        nodes++;
        double limit = cutoff * (1 - Proof.NO_GAIN);
        double bound = survey.ascent.climb(worth, choice, limit, survey.hasRegions() ? WITH_REGIONS : AT_NODE);
        double gain = Math.min(bound, limit) - parent.bound;
        int branched = path.size() == depth && Double.isFinite(gain) ? parent.warehouse : -1;
        if (branched >= 0 && choice[branched] != Choice.FREE) {
            pseudocosts.learn(branched, choice[branched], parent.openness, gain);
        }
        if (bound >= limit) {
            return null;
        }
        survey.ascent.fix(worth, choice, limit);
        int next = pseudocosts.choose(choice, survey.ascent.openness);
        while (path.size() <= depth) {
            path.add(new Fork(worth, bound, next, next < 0 ? 0 : survey.ascent.openness[next]));
        }
        if (STEPS_PER_DIVE_STEP * survey.dive.steps() < survey.ascent.steps && nodes - lastGain < PATIENCE) {
            survey.dive.from(worth, choice);
        }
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

    /** The warehouse to branch on at a node that has just been narrowed, or -1. The LP may well have it whole. */
    int branch(int depth) {
        return depth < path.size() ? path.get(depth).warehouse : -1;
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
