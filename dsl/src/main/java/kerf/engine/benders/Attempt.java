package kerf.engine.benders;

import kerf.engine.benders.blocks.Cut;
import kerf.engine.benders.blocks.Recourse;
import kerf.engine.benders.blocks.Response;
import kerf.engine.benders.structure.Partition;
import kerf.engine.glpk.Simplex;
import kerf.engine.ledger.Ledger;
import org.jspecify.annotations.Nullable;

/** How far one decomposition has come, and whether it should go on. */
final class Attempt {
    /** What the statistics call the work on the blocks. */
    static final String PART = "blocks";

    final Ledger ledger;
    final Recourse recourse;
    final Completion completion;

    private final @Nullable Stall stall;
    private double bound = Double.NEGATIVE_INFINITY;
    private long optimalityCuts;
    private long feasibilityCuts;
    private @Nullable Retreat retreat;

    /** Without a {@code stall}, it goes on however slowly. */
    Attempt(Ledger ledger, Recourse recourse, Completion completion, @Nullable Stall stall) {
        this.ledger = ledger;
        this.recourse = recourse;
        this.completion = completion;
        this.stall = stall;
    }

    /** Solves the blocks at a point. */
    Response solveBlocks(double[] y) {
        long before = System.nanoTime();
        Response response = recourse.at(y);
        ledger.tally().countPart(PART, System.nanoTime() - before);
        if (response.result() == Simplex.Result.UNBOUNDED) {
            retreat(Retreat.UNBOUNDED_BLOCK);
        } else if (response.result() == Simplex.Result.FAILED) {
            retreat(Retreat.NUMERICAL);
        }
        return response;
    }

    /** Solves the blocks at a point outside the tree, and keeps the solution if that makes one. */
    Response consider(Master master, double[] y) {
        Response response = solveBlocks(y);
        if (completion.isPromising(master, y, response)) {
            completion.offer(null);
        }
        return response;
    }

    /** Counts a cut that the master took. */
    void count(Cut cut) {
        if (cut.isOptimality()) {
            optimalityCuts++;
        } else {
            feasibilityCuts++;
        }
    }

    void raiseBound(double value) {
        if (value > bound) {
            bound = value;
            ledger.tally().bounded(bound());
        }
    }

    /** A bound on the whole problem. */
    double bound() {
        return ledger.incumbent().bound(bound);
    }

    /** Gives up, for the first reason given. */
    void retreat(Retreat reason) {
        retreat = retreat == null ? reason : retreat;
    }

    boolean hasRetreated() {
        return retreat != null;
    }

    /** Whether the clock has stopped, or the decomposition has failed or stalled. */
    boolean isOver() {
        if (stall != null
                && stall.isReached(
                        recourse.passes(),
                        ledger.tally().nodes(),
                        ledger.incumbent().value(),
                        bound)) {
            retreat(Retreat.STALLED);
        }
        return retreat != null || ledger.clock().isStopped();
    }

    Split split(Partition partition) {
        return new Split(
                partition.masterSize(),
                partition.blocks(),
                recourse.groups(),
                recourse.passes(),
                optimalityCuts,
                feasibilityCuts,
                retreat);
    }
}
