package kerf.engine.benders.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import kerf.engine.benders.structure.Partition;
import kerf.engine.glpk.EngineException;
import kerf.engine.glpk.Session;
import kerf.engine.glpk.Simplex;
import kerf.engine.glpk.Worker;
import kerf.engine.ledger.Ledger;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * All the blocks, loaded and warm. Each group lives on one worker thread, and its cuts depend on nothing but the points
 * that it has seen, so the number of threads changes nothing but the time. One thread at a time may use this.
 */
public final class Recourse implements AutoCloseable {
    /** A thread's share must outweigh the cost of waking it. */
    private static final int ENTRIES_PER_THREAD = 5000;

    private final Problem problem;
    private final Partition partition;
    private final Ledger ledger;
    /** How many workers may be busy at once. */
    private final AtomicInteger threads;
    /** The count of the search, to which each pass adds that of the workers. */
    private final Work work;

    private final int[] starts;
    private final Group[] groups;
    private final List<Share> shares = new ArrayList<>();
    /** Shared by the threads, whose columns are distinct. */
    private final int[] local;

    private double[] point = new double[0];
    private @Nullable Response response;
    /** Where the workers are to write their optima; null while they are to solve. */
    private double @Nullable [] target;

    private long passes;

    /** Deals the blocks into so many groups, which are loaded when they are first solved. */
    public Recourse(Problem problem, Partition partition, int groups, AtomicInteger threads, Work work, Ledger ledger) {
        this.threads = threads;
        this.work = work;
        this.problem = problem;
        this.partition = partition;
        this.ledger = ledger;
        this.groups = new Group[groups];
        this.starts = new int[groups + 1];
        this.local = new int[problem.columns()];
        for (int g = 0; g <= groups; g++) {
            starts[g] = (int) ((long) partition.blocks() * g / groups);
        }
        int count = Math.min(Math.min(threads.get(), groups), 1 + problem.rows().entries() / ENTRIES_PER_THREAD);
        for (int k = 0; k < count; k++) {
            shares.add(new Share(k));
        }
    }

    /** The number of groups. */
    public int groups() {
        return groups.length;
    }

    /** The columns of a group's blocks. */
    public int[] columns(int group) {
        return partition.columns(starts[group], starts[group + 1]);
    }

    /** At how many points the blocks have been solved. */
    public long passes() {
        return passes;
    }

    /** Solves the blocks at a point that begins with the master's columns, unless that was the last one. */
    public Response at(double[] y) {
        int size = partition.masterSize();
        if (response == null || !Arrays.equals(point, 0, size, y, 0, size)) {
            point = Arrays.copyOf(y, size);
            passes++;
            work(null);
            response = gather();
        }
        return response;
    }

    /** The last point, which was feasible, with the blocks' optima: a point of the whole problem. */
    public double[] completed() {
        double[] x = new double[problem.columns()];
        int[] master = partition.masterColumns();
        for (int k = 0; k < master.length; k++) {
            x[master[k]] = point[k];
        }
        work(x);
        return x;
    }

    private void work(double @Nullable [] x) {
        target = x;
        Throwable failure = null;
        long done = 0;
        for (int given = 0, k = 0; k < shares.size(); k++) {
            for (; given < Math.min(shares.size(), k + Math.max(1, threads.get())); given++) {
                shares.get(given).worker.give(shares.get(given));
            }
            Throwable thrown = shares.get(k).worker.await();
            failure = failure == null ? thrown : failure;
            done += shares.get(k).lastWork;
        }
        work.add(done);
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw new EngineException("A block of the decomposition was not solved. " + failure.getMessage(), failure);
        }
    }

    private Response gather() {
        List<Cut> cuts = new ArrayList<>();
        Simplex.Result result = Simplex.Result.OPTIMAL;
        double cost = 0;
        for (Group group : groups) {
            if (!Response.isAnswer(group.result())) {
                return new Response(group.result(), List.of(), Double.POSITIVE_INFINITY);
            }
            cuts.addAll(group.cuts());
            boolean isFeasible = group.result() == Simplex.Result.OPTIMAL;
            result = isFeasible ? result : group.result();
            cost += isFeasible ? group.cuts().get(0).at(point) : Double.POSITIVE_INFINITY;
        }
        return new Response(result, cuts, cost);
    }

    @Override
    public void close() {
        for (Share share : shares) {
            share.worker.close();
        }
    }

    /** One worker's groups: every so-manyth, since neighbours tend to be equally hard. */
    private final class Share implements Consumer<Session> {
        final Worker worker = new Worker();
        private final int first;
        private Group.@Nullable Bench bench;
        private long counted;
        private long lastWork;

        Share(int first) {
            this.first = first;
        }

        @Override
        public void accept(Session session) {
            long before = session.work().done();
            if (bench == null) {
                int size = partition.masterSize();
                bench = new Group.Bench(
                        problem, partition, session, ledger.clock(), new CutSum(size), new CutSum(size));
                for (int g = first; g < groups.length; g += shares.size()) {
                    groups[g] = new Group(g, starts[g], starts[g + 1], bench, local);
                }
            }
            long iterations = 0;
            for (int g = first; g < groups.length; g += shares.size()) {
                if (target == null) {
                    groups[g].solve(point, bench);
                } else {
                    groups[g].write(target);
                }
                iterations += groups[g].iterations();
            }
            ledger.tally().countIterations(iterations - counted);
            counted = iterations;
            lastWork = session.work().done() - before;
        }
    }
}
