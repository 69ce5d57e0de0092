package kerf.runner.reports;

import kerf.SolveOptions;
import kerf.Status;
import kerf.Stop;
import kerf.models.Result;
import kerf.models.Task;
import kerf.models.Verdict;
import kerf.runner.process.ExitStatus;

/**
 * What {@code kerf check} finds. A number that is not known is NaN.
 *
 * @param best the least cost that is known or expected
 * @param bound a cost that no answer can beat
 */
public record Judgement(Ruling ruling, String reason, double cost, double best, double bound) {
    /** Allows for rounding when costs are summed in another order, and for a cost of zero. */
    private static final double SLACK = 1e-9;

    /** Whether the answer passes. */
    public enum Ruling {
        ACCEPTED(ExitStatus.ANSWERED),
        INVALID(ExitStatus.FAILED),
        REJECTED(ExitStatus.FAILED),
        UNDECIDED(ExitStatus.NO_ANSWER);

        /** How the process ends. */
        public final ExitStatus status;

        Ruling(ExitStatus status) {
            this.status = status;
        }
    }

    /** For an answer that breaks the task's rules. */
    public static Judgement invalid(Verdict verdict) {
        return new Judgement(Ruling.INVALID, String.valueOf(verdict.violation()), Double.NaN, Double.NaN, Double.NaN);
    }

    /** Compares a cost with one that the user expects. */
    public static Judgement against(double cost, double expected, double tolerance) {
        boolean close = Math.abs(cost - expected) <= allowance(expected, tolerance);
        String reason = compare(cost, expected, "the expected");
        return new Judgement(close ? Ruling.ACCEPTED : Ruling.REJECTED, reason, cost, expected, Double.NaN);
    }

    /** A search that is stopped early still decides, if its bound or its best answer does. */
    public static Judgement bySolving(double cost, double tolerance, Task.Instance instance, SolveOptions options) {
        // A proof can take far longer than a bound that is close enough to decide nearly every case.
        Result<?> rough = instance.solve(options.withGap(tolerance / 10));
        Judgement judgement = of(cost, tolerance, rough);
        boolean tooClose = judgement.ruling == Ruling.UNDECIDED && rough.stop() == Stop.GAP;
        return tooClose ? of(cost, tolerance, instance.solve(options)) : judgement;
    }

    /** Compares a cost with what a search found. */
    public static Judgement of(double cost, double tolerance, Result<?> result) {
        double best = result.objective();
        double bound = result.bound();
        boolean proved = result.status() == Status.OPTIMAL;
        if (result.status() == Status.INFEASIBLE) {
            String reason = "the answer keeps the rules only within their tolerance: the input itself is infeasible";
            return new Judgement(Ruling.REJECTED, reason, cost, Double.NaN, Double.NaN);
        } else if (cost > best + allowance(best, tolerance)) {
            String reason = compare(cost, best, proved ? "the optimum" : "a known answer of");
            return new Judgement(Ruling.REJECTED, reason, cost, best, bound);
        } else if (proved) {
            return new Judgement(Ruling.ACCEPTED, compare(cost, best, "the optimum"), cost, best, bound);
        } else if (Double.isFinite(bound) && cost <= bound + allowance(bound, tolerance)) {
            return new Judgement(Ruling.ACCEPTED, compare(cost, bound, "the lower bound"), cost, best, bound);
        }
        String reason = "cost " + Words.number(cost) + " is valid, but the search stopped before it could compare";
        return new Judgement(Ruling.UNDECIDED, reason, cost, best, bound);
    }

    /** The ruling and its reason, on one line. */
    public String text() {
        return Words.of(ruling) + ": " + reason + "\n";
    }

    /** The same for {@code --json}. */
    public Json json() {
        return new Json()
                .with("verdict", Words.of(ruling))
                .with("reason", reason)
                .with("cost", cost)
                .with("best", best)
                .with("bound", bound);
    }

    private static double allowance(double reference, double tolerance) {
        return tolerance * Math.abs(reference) + SLACK;
    }

    private static String compare(double cost, double reference, String name) {
        String start = "cost " + Words.number(cost);
        if (Words.number(cost).equals(Words.number(reference))) {
            return start + " equals " + name + " " + Words.number(reference);
        }
        double difference = Math.abs(cost - reference);
        String distance = reference == 0 ? Words.number(difference) : Words.percent(difference / Math.abs(reference));
        return start + " is " + distance + (cost > reference ? " above " : " below ") + name + " "
                + Words.number(reference);
    }
}
