package kerf.models;

import kerf.Solution;
import kerf.Statistics;
import kerf.Status;
import kerf.Stop;
import org.jspecify.annotations.Nullable;

/**
 * What a built-in model found.
 *
 * @param <A> the kind of answer
 * @param answer the best answer, if the status is optimal or feasible
 * @param objective the answer's cost, or NaN without one
 * @param bound a cost that no answer beats
 * @param method the name of the method that was used
 * @param reason why the input is infeasible, where a short reason is known
 */
public record Result<A>(
        Status status,
        Stop stop,
        @Nullable A answer,
        double objective,
        double bound,
        Statistics statistics,
        String method,
        @Nullable String reason) {

    /** The result of a solve whose objective is the answer's cost. */
    public static <A> Result<A> of(Solution solution, @Nullable A answer, String method) {
        return new Result<>(
                solution.getStatus(),
                solution.getStop(),
                answer,
                solution.hasValues() ? solution.getObjective() : Double.NaN,
                solution.getBound(),
                solution.getStatistics(),
                method,
                null);
    }

    /** The result for an input that is seen to be infeasible without a solve. */
    public static <A> Result<A> infeasible(String reason, String method) {
        return new Result<>(
                Status.INFEASIBLE,
                Stop.PROVED,
                null,
                Double.NaN,
                Double.POSITIVE_INFINITY,
                Statistics.NONE,
                method,
                reason);
    }

    /** The distance from the bound to the objective as a fraction of the latter; infinite without an answer. */
    public double gap() {
        if (answer == null) {
            return Double.POSITIVE_INFINITY;
        }
        return objective == bound ? 0 : Math.abs(objective - bound) / Math.abs(objective);
    }
}
