package kerf.models.warehouse;

import java.util.Arrays;
import kerf.Solution;
import kerf.SolveOptions;
import kerf.Statistics;
import kerf.Status;
import kerf.Stop;
import kerf.VariableFamily;
import kerf.models.Result;

/** Gathers what the survey and one or more solves have established. */
final class Proof {
    /** The most, relatively, by which the model may understate the cost of a plan that is called optimal. */
    private static final double AGREEMENT = 1e-8;

    /** The engine's own tolerance for pruning. */
    static final double NO_GAIN = 1e-10;

    private final Survey survey;
    private double solvedBound = Double.NEGATIVE_INFINITY;
    private Statistics statistics = Statistics.NONE;
    private Stop lastStop = Stop.GAP;

    Proof(Survey survey) {
        this.survey = survey;
    }

    /** The plan and its cost come from a flow in exact quantities, and never from the LP. */
    void add(Solution solution, VariableFamily<Integer> open) {
        boolean[] known = survey.appraiser.best().open();
        boolean[] found = solution.hasValues() ? Layout.rounded(solution.toArray(open)) : known;
        if (!Arrays.equals(found, known)) {
            survey.appraiser.offer(Layout.exact(survey.network, found));
        }
        solvedBound = Math.max(solvedBound, solution.getBound());
        statistics = statistics.plus(solution.getStatistics());
        lastStop = solution.getStop();
    }

    /** Whether only its gap ended the last solve, and a smaller one is still to be proved. */
    boolean needsMore(double gap) {
        return lastStop == Stop.GAP
                && Math.max(survey.bound, solvedBound) < survey.appraiser.best().cost() * (1 - gap);
    }

    /** The options, less the nodes that have been solved. */
    SolveOptions remaining(SolveOptions options) {
        Long limit = options.getNodeLimit();
        return limit == null ? options : options.withNodeLimit(Math.max(0, limit - statistics.getNodes()));
    }

    Result<WarehousePlan> result(double gap, String method) {
        Layout best = Layout.exact(survey.network, survey.appraiser.best().open());
        double cost = best.cost();
        // A bound beyond the cost of a plan in hand is refuted.
        boolean isRefuted = solvedBound > cost * (1 + AGREEMENT) + Double.MIN_NORMAL;
        double bound = Math.min(cost, isRefuted ? survey.bound : Math.max(survey.bound, solvedBound));
        Stop stop = lastStop;
        if (bound >= cost * (1 - (stop == Stop.PROVED ? AGREEMENT : NO_GAIN))) {
            stop = Stop.PROVED;
            bound = cost;
        } else if (cost - bound <= gap * cost) {
            stop = Stop.GAP;
        } else if (stop == Stop.PROVED || stop == Stop.GAP) {
            stop = Stop.NUMERICAL_TROUBLE;
        }
        Status status = stop == Stop.PROVED ? Status.OPTIMAL : Status.FEASIBLE;
        return new Result<>(status, stop, best.plan(survey.network), cost, bound, statistics, method, null);
    }
}
