package kerf.engine;

import java.util.ArrayList;
import java.util.List;

/** Turns starts and heuristics' proposals into incumbents, or into refusals. */
final class Guesses {
    private static final int COMPLETION_NODES = 200;
    private static final int REFUSALS_KEPT = 20;

    final List<Refusal.Of> refusals = new ArrayList<>();
    private final Run run;

    Guesses(Run run) {
        this.run = run;
    }

    /** Columns left out are first tried as near zero as they may be. If that could be bettered, they are solved for. */
    void consider(Guess guess) {
        Problem problem = run.problem;
        double[] x = new double[problem.columns()];
        boolean[] given = new boolean[x.length];
        for (int j = 0; j < x.length; j++) {
            x[j] = Math.max(problem.lower()[j], Math.min(problem.upper()[j], 0));
        }
        for (int k = 0; k < guess.columns().length; k++) {
            x[guess.columns()[k]] = guess.values()[k];
            given[guess.columns()[k]] = true;
        }
        Refusal refusal = Verifier.snap(run.original, x);
        if (refusal == null) {
            boolean improvable = isImprovable(x, given);
            if (!improvable && problem.objective(x) >= run.incumbent.value()) {
                return;
            }
            refusal = Verifier.check(run, x);
            if (run.clock.isStopped()) {
                return;
            }
            if (refusal == null) {
                run.incumbent.offer(x);
            }
            boolean partial = guess.columns().length < x.length;
            if (partial && (refusal != null || improvable) && complete(x, given)) {
                return;
            }
        }
        if (refusal != null && !guess.source().isEmpty() && refusals.size() < REFUSALS_KEPT) {
            refusals.add(new Refusal.Of(guess.source(), refusal));
        }
    }

    private boolean isImprovable(double[] x, boolean[] given) {
        Problem problem = run.problem;
        for (int j = 0; j < x.length; j++) {
            double cost = problem.cost()[j];
            if (!given[j] && cost != 0 && x[j] != (cost > 0 ? problem.lower()[j] : problem.upper()[j])) {
                return true;
            }
        }
        return false;
    }

    private boolean complete(double[] x, boolean[] given) {
        double[] lower = run.problem.lower().clone();
        double[] upper = run.problem.upper().clone();
        for (int j = 0; j < x.length; j++) {
            if (given[j]) {
                lower[j] = x[j];
                upper[j] = x[j];
            }
        }
        return run.solveAside(run.original.withBounds(lower, upper), COMPLETION_NODES)
                        .values()
                != null;
    }
}
