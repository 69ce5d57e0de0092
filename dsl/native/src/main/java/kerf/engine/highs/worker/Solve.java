package kerf.engine.highs.worker;

import com.sun.jna.Pointer;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import kerf.engine.highs.wire.Job;
import kerf.engine.highs.wire.Report;
import kerf.engine.highs.wire.Report.Status;
import org.jspecify.annotations.Nullable;

/** One job on one instance of HiGHS. It has no time limit: Kerf ends the process instead. */
final class Solve implements CApi.Listener {
    private static final long PROGRESS_NANOS = 20_000_000;
    private static final double[] NONE = {};

    private final Job job;
    private final AtomicReference<double @Nullable []> offer;
    private final DataOutputStream out;
    private final int columns;
    private final int rows;
    private final boolean isMip;
    private final Pointer highs = CApi.Highs_create();
    private long reported = System.nanoTime();
    private long iterations;

    Solve(Job job, AtomicReference<double @Nullable []> offer, DataOutputStream out) {
        this.job = job;
        this.offer = offer;
        this.out = out;
        columns = job.cost().length;
        rows = job.matrix().lower().length;
        isMip = job.integer().length > 0;
    }

    void run() {
        Report.Verdict verdict;
        try {
            verdict = load() && CApi.Highs_run(highs) >= 0 ? verdict() : Report.Verdict.failed();
            CApi.Highs_destroy(highs);
        } finally {
            // JNA frees a callback's native half with its object.
            Reference.reachabilityFence(this);
        }
        send(verdict);
    }

    @Override
    public void invoke(int type, Pointer message, Pointer data, Pointer reply, Pointer user) {
        if (type == CApi.MIP_IMPROVING_SOLUTION) {
            send(new Report.Found(item(data, "mip_solution").getDoubleArray(0, columns)));
        } else if (type == CApi.MIP_USER_SOLUTION) {
            double[] offered = offer.getAndSet(null);
            if (offered != null) {
                CApi.Highs_setCallbackSolution(reply, columns, offered);
            }
        } else if (System.nanoTime() - reported >= PROGRESS_NANOS) {
            reported = System.nanoTime();
            iterations = isMip
                    ? item(data, "mip_total_lp_iterations").getLong(0)
                    : item(data, "simplex_iteration_count").getInt(0);
            double bound = isMip ? item(data, "mip_dual_bound").getDouble(0) : Double.NEGATIVE_INFINITY;
            send(new Report.Progress(bound, isMip ? item(data, "mip_node_count").getLong(0) : 0, iterations));
        }
    }

    private boolean load() {
        for (String option : job.options()) {
            String[] parts = option.split("=", 2);
            if (CApi.Highs_setStringOptionValue(highs, parts[0], parts[1]) < 0) {
                return false;
            }
        }
        Job.Matrix matrix = job.matrix();
        int passed = CApi.Highs_passMip(
                highs,
                columns,
                rows,
                matrix.values().length,
                CApi.BY_ROWS,
                CApi.MINIMISE,
                job.offset(),
                job.cost(),
                job.lower(),
                job.upper(),
                matrix.lower(),
                matrix.upper(),
                matrix.starts(),
                matrix.columns(),
                matrix.values(),
                isMip ? job.integer() : null);
        if (passed < 0) {
            return false;
        }
        if (job.start().length > 0) {
            CApi.Highs_setSolution(highs, job.start(), null, null, null);
        }
        if (job.basis().length > 0) {
            CApi.Highs_setBasis(highs, job.basis(), Arrays.copyOfRange(job.basis(), columns, columns + rows));
        }
        CApi.Highs_setCallback(highs, this, null);
        int[] types = isMip
                ? new int[] {CApi.MIP_IMPROVING_SOLUTION, CApi.MIP_INTERRUPT, CApi.MIP_USER_SOLUTION}
                : new int[] {CApi.SIMPLEX_INTERRUPT};
        for (int type : types) {
            CApi.Highs_startCallback(highs, type);
        }
        return true;
    }

    private Report.Verdict verdict() {
        Status status =
                switch (CApi.Highs_getModelStatus(highs)) {
                    case CApi.OPTIMAL -> Status.SOLVED;
                    case CApi.INFEASIBLE -> Status.INFEASIBLE;
                    case CApi.UNBOUNDED, CApi.UNBOUNDED_OR_INFEASIBLE -> Status.UNBOUNDED;
                    case CApi.SOLUTION_LIMIT -> Status.NODE_LIMIT;
                    default -> Status.FAILED;
                };
        send(lastProgress(status));
        double[] ray = isMip ? NONE : ray(status);
        if (count("primal_solution_status") != CApi.FEASIBLE) {
            return new Report.Verdict(status, NONE, NONE, NONE, new int[0], ray);
        }
        double[] values = new double[columns];
        double[] reducedCosts = new double[columns];
        double[] duals = new double[rows];
        CApi.Highs_getSolution(highs, values, reducedCosts, null, duals);
        return isMip || status != Status.SOLVED
                ? new Report.Verdict(status, values, NONE, NONE, new int[0], ray)
                : new Report.Verdict(status, values, duals, reducedCosts, basis(), ray);
    }

    private Report.Progress lastProgress(Status status) {
        double[] bound = {Double.NEGATIVE_INFINITY};
        long[] nodes = {1};
        if (isMip) {
            CApi.Highs_getInt64InfoValue(highs, "mip_node_count", nodes);
        }
        if (isMip && (status == Status.SOLVED || status == Status.NODE_LIMIT)) {
            CApi.Highs_getDoubleInfoValue(highs, "mip_dual_bound", bound);
        }
        return new Report.Progress(bound[0], nodes[0], Math.max(iterations, count("simplex_iteration_count")));
    }

    private double[] ray(Status status) {
        int[] exists = {0};
        double[] ray = new double[status == Status.INFEASIBLE ? rows : columns];
        if (status == Status.INFEASIBLE) {
            CApi.Highs_getDualRay(highs, exists, ray);
        } else if (status == Status.UNBOUNDED) {
            CApi.Highs_getPrimalRay(highs, exists, ray);
        }
        return exists[0] == 0 ? NONE : ray;
    }

    private int[] basis() {
        if (count("basis_validity") != 1) {
            return new int[0];
        }
        int[] basis = new int[columns + rows];
        int[] ofRows = new int[rows];
        CApi.Highs_getBasis(highs, basis, ofRows);
        System.arraycopy(ofRows, 0, basis, columns, rows);
        return basis;
    }

    private int count(String info) {
        int[] value = {0};
        CApi.Highs_getIntInfoValue(highs, info, value);
        return value[0];
    }

    private static Pointer item(Pointer data, String name) {
        return CApi.Highs_getCallbackDataOutItem(data, name);
    }

    private void send(Report report) {
        try {
            report.writeTo(out);
            out.flush();
        } catch (IOException nobodyListens) {
            Runtime.getRuntime().halt(0);
        }
    }
}
