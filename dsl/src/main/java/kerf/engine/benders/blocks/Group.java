package kerf.engine.benders.blocks;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.benders.structure.Partition;
import kerf.engine.benders.structure.Projection;
import kerf.engine.glpk.Session;
import kerf.engine.glpk.Simplex;
import kerf.engine.ledger.Clock;
import kerf.engine.problem.Problem;

/** The blocks whose costs share one column of the master. It is used on the thread that made it. */
final class Group {
    /** Small blocks are bundled up to about this many rows, since each call of a solver has a price of its own. */
    private static final int BUNDLE_ROWS = 64;

    /** Many infeasible blocks mostly lack the same thing, so only the deepest few cuts are kept. */
    private static final int PROOFS_KEPT = 3;

    private final int number;
    private final List<Subproblem> subproblems = new ArrayList<>();
    private final List<Cut> cuts = new ArrayList<>();
    private Simplex.Result result = Simplex.Result.STOPPED;

    /** What the groups of one thread are made from, and work with. */
    record Bench(Problem problem, Partition partition, Session session, Clock clock, CutSum cost, CutSum proof) {}

    Group(int number, int from, int to, Bench bench, int[] local) {
        this.number = number;
        Partition partition = bench.partition();
        Problem master = Projection.of(bench.problem(), partition.masterColumns(), 0);
        for (int first = from, next = from; first < to && !bench.clock().isStopped(); first = next) {
            int rows = Math.max(1, partition.height(next++));
            while (next < to && rows + partition.height(next) < BUNDLE_ROWS) {
                rows += Math.max(1, partition.height(next++));
            }
            Bundle bundle = new Bundle(bench.problem(), partition, first, next, local);
            ImpliedLimits.addTo(bundle, master);
            subproblems.add(new Subproblem(bundle, partition.masterSize(), bench.session(), bench.clock()));
        }
    }

    /** Solves every block at a point, which gives one optimality cut, or some feasibility cuts, or trouble. */
    void solve(double[] y, Bench bench) {
        cuts.clear();
        result = bench.clock().isStopped() ? Simplex.Result.STOPPED : Simplex.Result.OPTIMAL;
        for (int k = 0; k < subproblems.size() && Response.isAnswer(result); k++) {
            Simplex.Result one = subproblems.get(k).solve(y, bench.cost(), bench.proof());
            if (one != Simplex.Result.OPTIMAL) {
                Cut proof = bench.proof().take(Cut.FEASIBILITY);
                result = one == Simplex.Result.INFEASIBLE && !(proof.at(y) > 0) ? Simplex.Result.FAILED : one;
                keepIfDeep(proof, y);
            }
        }
        Cut cost = bench.cost().take(number);
        if (result == Simplex.Result.OPTIMAL) {
            cuts.add(cost);
        }
    }

    private void keepIfDeep(Cut proof, double[] y) {
        int place = cuts.size();
        while (place > 0 && depth(cuts.get(place - 1), y) < depth(proof, y)) {
            place--;
        }
        cuts.add(place, proof);
        if (cuts.size() > PROOFS_KEPT) {
            cuts.remove(PROOFS_KEPT);
        }
    }

    private static double depth(Cut cut, double[] y) {
        return cut.at(y) / cut.steepest();
    }

    Simplex.Result result() {
        return result;
    }

    List<Cut> cuts() {
        return cuts;
    }

    void write(double[] x) {
        for (Subproblem subproblem : subproblems) {
            subproblem.write(x);
        }
    }

    long iterations() {
        long sum = 0;
        for (Subproblem subproblem : subproblems) {
            sum += subproblem.iterations();
        }
        return sum;
    }
}
