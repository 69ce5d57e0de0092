package kerf.engine.plugins;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.ledger.Ending;
import kerf.engine.ledger.Ledger;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Refusal;
import kerf.engine.problem.Verifier;

/** Turns starts and heuristics' proposals into incumbents, or into refusals. */
public final class Guesses {
    private static final int COMPLETION_NODES = 200;
    private static final int REFUSALS_KEPT = 20;

    private final List<Refusal.Of> refusals = new ArrayList<>();
    private final Problem problem;
    private final List<Plugins.Heuristic> heuristics;
    private final Referee referee;
    private final Ledger ledger;
    private final Subsolver subsolver;

    /** Prepares for guesses at a problem in the form that searchers take. */
    public Guesses(
            Problem problem, List<Plugins.Heuristic> heuristics, Referee referee, Ledger ledger, Subsolver subsolver) {
        this.problem = problem;
        this.heuristics = heuristics;
        this.referee = referee;
        this.ledger = ledger;
        this.subsolver = subsolver;
    }

    /** Why guesses were refused, for the first few. */
    public List<Refusal.Of> refusals() {
        return refusals;
    }

    /** Whether the model has heuristics of its own. */
    public boolean hasHeuristics() {
        return !heuristics.isEmpty();
    }

    /** Shows a node to the model's heuristics, and considers what they propose. */
    public void consult(Node node) {
        for (Plugins.Heuristic heuristic : heuristics) {
            Guess guess = heuristic.propose(node);
            if (guess != null) {
                consider(guess, "heuristic");
            }
        }
    }

    /** Solves for the real columns that go with a point's whole ones, and returns whether that got a verdict. */
    public boolean completeWhole(double[] x) {
        return subsolver
                        .solve(referee.original().withIntegersFixed(x), 1, "nodes")
                        .ending()
                == Ending.PROVED;
    }

    /** Looks for any solution of a restriction of the user's problem. */
    public Subsolver.Result findAny(Problem restriction, long nodeLimit) {
        return subsolver.solve(restriction.minimizing(new double[problem.columns()]), nodeLimit, "nodes");
    }

    /** Whether any integer is still free, so that fixing them all gives another problem. */
    public boolean hasChoices() {
        return problem.hasChoices();
    }

    /** Columns left out are first tried as near zero as they may be. If that could be bettered, they are solved for. */
    public void consider(Guess start) {
        consider(start, "start");
    }

    private void consider(Guess guess, String finder) {
        double[] x = new double[problem.columns()];
        boolean[] given = new boolean[x.length];
        for (int j = 0; j < x.length; j++) {
            x[j] = problem.clamp(j, 0);
        }
        for (int k = 0; k < guess.columns().length; k++) {
            x[guess.columns()[k]] = guess.values()[k];
            given[guess.columns()[k]] = true;
        }
        Refusal refusal = Verifier.snap(referee.original(), x);
        if (refusal == null) {
            boolean improvable = isImprovable(x, given);
            if (!improvable && problem.objective(x) >= ledger.incumbent().value()) {
                return;
            }
            refusal = referee.check(x);
            if (ledger.clock().isStopped()) {
                return;
            }
            if (refusal == null) {
                ledger.incumbent().offer(x, finder);
            }
            boolean partial = guess.columns().length < x.length;
            if (partial && (refusal != null || improvable) && complete(x, given, finder)) {
                return;
            }
        }
        if (refusal != null && !guess.source().isEmpty()) {
            note(new Refusal.Of(guess.source(), refusal));
        }
    }

    /** Keeps a refusal, if it is among the first few. */
    public void note(Refusal.Of refusal) {
        if (refusals.size() < REFUSALS_KEPT) {
            refusals.add(refusal);
        }
    }

    private boolean isImprovable(double[] x, boolean[] given) {
        for (int j = 0; j < x.length; j++) {
            double cost = problem.cost()[j];
            if (!given[j] && cost != 0 && x[j] != (cost > 0 ? problem.lower()[j] : problem.upper()[j])) {
                return true;
            }
        }
        return false;
    }

    private boolean complete(double[] x, boolean[] given, String finder) {
        double[] lower = problem.lower().clone();
        double[] upper = problem.upper().clone();
        for (int j = 0; j < x.length; j++) {
            if (given[j]) {
                lower[j] = x[j];
                upper[j] = x[j];
            }
        }
        return subsolver
                .solve(referee.original().withBounds(lower, upper), COMPLETION_NODES, finder)
                .hasSolution();
    }
}
