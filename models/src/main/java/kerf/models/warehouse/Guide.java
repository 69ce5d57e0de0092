package kerf.models.warehouse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steers a depth-first search by the Lagrangian bound: it prunes, fixes, chooses the branch and finds layouts. */
final class Guide {
    private static final Ascent.Pace AT_NODE = new Ascent.Pace(Tune.i("s3", 20), Tune.d("l3", 1), Tune.i("p3", 3), Tune.i("a3", 10));
    private static final int NODES_PER_KICK = Tune.i("kick", 4);
    /** The engine's own tolerance for pruning. */
    private static final double NO_GAIN = 1e-10;

    private final Survey survey;
    private final Subproblem subproblem;
    /** The worths of the nodes above the one in hand, by depth. They are only a place to start from. */
    private final List<double[]> path = new ArrayList<>();

    private final double[] core;
    private double descended;
    private int nodes;

    Guide(Survey survey, Subproblem subproblem) {
        this.survey = survey;
        this.subproblem = subproblem;
        core = survey.ascent.openness.clone();
        descended = survey.appraiser.best().cost();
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
        double limit = cutoff * (1 - NO_GAIN);
        if (survey.ascent.climb(worth, choice, limit, AT_NODE) >= limit) {
            return null;
        }
        survey.ascent.fix(worth, choice, limit);
        return subproblem.row(worth, level, 0, choice);
    }

    /** The point to separate at the root: the LP's own jumps about, so it is drawn towards a slowly moving centre. */
    List<Inequality> separate(double[] level, double useCost, int depth) {
        if (depth == 0) {
            List<Inequality> rows = subproblem.atFraction(steadied(level), useCost);
            if (!rows.isEmpty() && rows.get(0).excess(level, useCost) > 1e-4) {
                return rows;
            }
        }
        return subproblem.atFraction(level, useCost);
    }

    private double[] steadied(double[] level) {
        double[] mixed = new double[level.length];
        double bold = Tune.d("bold", 0.2);
        for (int w = 0; w < level.length; w++) {
            mixed[w] = bold * level[w] + (1 - bold) * core[w];
            core[w] += Tune.d("pull", 0.2) * (level[w] - core[w]);
        }
        return mixed;
    }

    /** Of the fractional warehouses, the large one that the bound is least sure of; -1 if there is none. */
    int branch(double[] level) {
        int best = -1;
        double highest = -1;
        for (int w = 0; w < level.length; w++) {
            double openness = survey.ascent.openness[w];
            double doubt = Math.min(openness, 1 - openness) + Tune.d("lpw", 0.01) * Math.min(level[w], 1 - level[w]);
            double score = doubt * (survey.network.coverage(w) + 1e-9);
            if (level[w] != Math.rint(level[w]) && score > highest) {
                highest = score;
                best = w;
            }
        }
        return best;
    }

    /** The best layout, after a little more local search. */
    Layout improve() {
        if (survey.appraiser.best().cost() < descended) {
            survey.localSearch.descend(survey.appraiser.best());
        }
        for (; nodes >= NODES_PER_KICK; nodes -= NODES_PER_KICK) {
            survey.localSearch.kick();
        }
        descended = survey.appraiser.best().cost();
        return survey.appraiser.best();
    }
}
