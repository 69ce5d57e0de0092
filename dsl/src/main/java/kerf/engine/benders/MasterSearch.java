package kerf.engine.benders;

import java.util.List;
import java.util.function.ToIntFunction;
import kerf.engine.benders.blocks.Cut;
import kerf.engine.benders.structure.Partition;
import kerf.engine.ledger.Ending;
import kerf.engine.ledger.Finding;
import kerf.engine.ledger.Incumbent;
import kerf.engine.ledger.Ledger;
import kerf.engine.plugins.Guess;
import kerf.engine.plugins.Guesses;
import kerf.engine.plugins.Node;
import kerf.engine.plugins.Plugins;
import kerf.engine.plugins.Referee;
import kerf.engine.plugins.Separator;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Tolerances;
import kerf.engine.search.BranchAndCut;
import kerf.engine.search.Steering;
import kerf.engine.search.Warm;
import org.jspecify.annotations.Nullable;

/** Branch and cut on the master, steered by the model's own heuristics and branching rule if it has any. */
final class MasterSearch implements Plugins.Heuristic, ToIntFunction<Node> {
    private final BendersSearch.Setting setting;
    private final Attempt attempt;
    private final Partition partition;
    private final Master master;

    MasterSearch(BendersSearch.Setting setting, Attempt attempt, Partition partition, Master master) {
        this.setting = setting;
        this.attempt = attempt;
        this.partition = partition;
        this.master = master;
    }

    /** Searches from the root's cuts, and returns how that ended. The bound is left with the attempt. */
    Ending run(List<Cut> cuts) {
        Problem problem = master.with(cuts);
        Problem withConstant = withConstant(problem);
        Relay relay = new Relay(attempt, master, withConstant);
        Ledger ledger = relay.inner;
        List<Separator> generators = List.of(new MasterCuts(attempt, master));
        Referee referee = new Referee(withConstant, generators, ledger);
        List<Plugins.Heuristic> heuristics = setting.guesses().hasHeuristics() ? List.of(this) : List.of();
        Guesses guesses = new Guesses(
                problem, heuristics, referee, ledger, setting.subsolvers().forMaster(generators, ledger));
        Steering theirs = setting.steering();
        long nodesLeft = theirs.nodeLimit() - attempt.ledger.tally().nodes();
        Steering steering = new Steering(theirs.strategy(), theirs.brancher() == null ? null : this, nodesLeft);
        relay.relay();
        Finding finding =
                new BranchAndCut(setting.session(), referee, guesses, steering, Warm.cold()).search(problem, ledger);
        relay.relay();
        attempt.ledger.tally().countParts(ledger.tally().effort());
        attempt.raiseBound(finding.bound() + forgivenSlip(ledger.incumbent()));
        return finding.ending();
    }

    /** The gap is relative to the user's objective, whose constant the master must therefore know. */
    private Problem withConstant(Problem problem) {
        Problem original = setting.referee().original();
        double constant = original.maximize() ? -original.constant() : original.constant();
        return new Problem(
                problem.lower(), problem.upper(), problem.integer(), problem.cost(), constant, false, problem.rows());
    }

    /** Within the tolerance on its cuts, the master may think its solution a little cheaper than it is. */
    private double forgivenSlip(Incumbent masters) {
        double[] x = attempt.ledger.incumbent().values();
        if (x == null) {
            return 0;
        }
        double size = 0;
        double[] cost = setting.referee().original().cost();
        for (int j = 0; j < x.length; j++) {
            size += Math.abs(cost[j] * x[j]);
        }
        double slip = attempt.ledger.incumbent().value() - masters.value();
        return slip > 0 && slip <= Tolerances.OPTIMALITY * size ? slip : 0;
    }

    /** What the model's heuristics propose is a point of the compact problem, and comes back through the relay. */
    @Override
    public @Nullable Guess propose(Node node) {
        if (attempt.solveBlocks(node.values()).isFeasible()) {
            setting.guesses().consult(attempt.completion.node(node));
        }
        return null;
    }

    @Override
    public int applyAsInt(Node node) {
        ToIntFunction<Node> brancher = setting.steering().brancher();
        if (brancher == null || !attempt.solveBlocks(node.values()).isFeasible()) {
            return -1;
        }
        int column = brancher.applyAsInt(attempt.completion.node(node));
        return column < 0 ? -1 : partition.place(column);
    }
}
