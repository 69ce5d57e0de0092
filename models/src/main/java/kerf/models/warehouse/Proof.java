package kerf.models.warehouse;

import java.util.Arrays;
import java.util.Objects;
import kerf.ProgressListener;
import kerf.Solution;
import kerf.SolveOptions;
import kerf.Statistics;
import kerf.Status;
import kerf.Stop;
import kerf.VariableFamily;
import kerf.models.Deadline;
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
        Layout known = survey.appraiser.best();
        if (solution.hasValues() && solution.getObjective() < known.cost() * (1 + AGREEMENT)) {
            boolean[] found = Layout.rounded(solution.toArray(open));
            // Only the direct model can have a plan that the appraiser has not met, and it must not be lost.
            if (!Arrays.equals(found, known.open())) {
                survey.appraiser.offer(Layout.exact(survey.network, found));
            }
        }
        solvedBound = Math.max(solvedBound, solution.getBound());
        statistics = statistics.plus(solution.getStatistics());
        lastStop = solution.getStop();
    }

    /** The same for a solve that its own node limit may have ended, which is no reason to stop. */
    void addTrial(Solution solution, VariableFamily<Integer> open) {
        add(solution, open);
        lastStop = lastStop == Stop.NODE_LIMIT ? Stop.GAP : lastStop;
    }

    /** Whether only its gap ended the last solve, and a smaller one is still to be proved. */
    boolean needsMore(double gap) {
        return lastStop == Stop.GAP
                && Math.max(survey.bound, solvedBound) < survey.appraiser.best().cost() * (1 - gap);
    }

    /** The options for the next solve: less the time and the nodes so far, and with progress that goes on from them. */
    SolveOptions next(Deadline deadline) {
        SolveOptions options = deadline.remaining();
        Long limit = options.getNodeLimit();
        long nodes = statistics.getNodes();
        double seconds = deadline.elapsed().toNanos() / 1e9;
        double bound = Math.max(survey.bound, solvedBound);
        ProgressListener listener = options.getProgress();
        if (listener != null) {
            options = options.withProgress(
                    now -> listener.onProgress(now.after(seconds, nodes, Math.max(bound, now.getBound()))));
        }
        return limit == null ? options : options.withNodeLimit(Math.max(0, limit - nodes));
    }

    /** The same, for at most so many nodes. */
    SolveOptions next(Deadline deadline, long mostNodes) {
        SolveOptions options = next(deadline);
        return options.withNodeLimit(
                Math.min(mostNodes, Objects.requireNonNullElse(options.getNodeLimit(), mostNodes)));
    }

    Result<WarehousePlan> result(double gap, String method) {
        Appraiser appraiser = survey.appraiser;
        // If time is up, the flow that found the layout will do. Its quantities are as exact, if not its prices.
        Layout best = Objects.requireNonNullElse(
                appraiser.exact(appraiser.best().open(), appraiser.isStopping), appraiser.best());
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
