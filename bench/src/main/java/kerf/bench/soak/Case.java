package kerf.bench.soak;

import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import kerf.Status;
import kerf.format.Text;
import kerf.models.Result;
import kerf.models.Verdict;
import org.jspecify.annotations.Nullable;

/** One input. Calling it tells whether the input is feasible, and throws if Kerf gets it wrong. */
abstract class Case implements Callable<Boolean> {
    static final double INFEASIBLE = Double.POSITIVE_INFINITY;

    /** What Kerf found, and the checker's verdict on the printed answer if there is one. */
    record Outcome(Result<?> result, @Nullable Verdict printed) {}

    abstract String text();

    /** The least cost or {@link #INFEASIBLE}, found without any code of Kerf's. */
    abstract double bruteForce();

    abstract Outcome solve(Text input);

    @Override
    public final Boolean call() {
        double optimum = bruteForce();
        Outcome outcome;
        try {
            outcome = solve(Text.of(text(), "input"));
        } catch (RuntimeException e) {
            throw new IllegalStateException(e + " on\n" + text(), e);
        }
        boolean isRight = outcome.printed == null
                ? outcome.result.status() == Status.INFEASIBLE && optimum == INFEASIBLE
                : outcome.result.status() == Status.OPTIMAL
                        && isNear(outcome.result.objective(), optimum, 1e-7)
                        && isNear(outcome.printed.cost(), optimum, 1e-5);
        if (!isRight) {
            throw new IllegalStateException(
                    "The optimum is " + optimum + ", but Kerf gave " + outcome + " on\n" + text());
        }
        return optimum != INFEASIBLE;
    }

    static <T> T oneOf(T[] choices, SplittableRandom random) {
        return choices[random.nextInt(choices.length)];
    }

    private static boolean isNear(double value, double optimum, double tolerance) {
        return Math.abs(value - optimum) <= tolerance * (1 + Math.abs(value));
    }
}
