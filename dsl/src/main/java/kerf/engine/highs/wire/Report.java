package kerf.engine.highs.wire;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/** What HiGHS says about a job. None of it has been checked. */
public sealed interface Report {
    /** Writes the report with its tag. */
    void writeTo(DataOutputStream out) throws IOException;

    /** Reads a report whose tag has been read. */
    static Report readFrom(int tag, DataInputStream in) throws IOException {
        return switch (tag) {
            case Wire.FOUND -> new Found(Wire.readDoubles(in));
            case Wire.PROGRESS -> new Progress(in.readDouble(), in.readLong(), in.readLong());
            case Wire.VERDICT ->
                new Verdict(
                        Status.valueOf(in.readUTF()),
                        Wire.readDoubles(in),
                        Wire.readDoubles(in),
                        Wire.readDoubles(in),
                        Wire.readInts(in),
                        Wire.readDoubles(in));
            default -> throw new IOException("The worker wrote something that is no report.");
        };
    }

    /** How a job ended. */
    enum Status {
        /** Optimal, or within the gap. */
        SOLVED,
        INFEASIBLE,
        /** For an integer problem, this includes "unbounded or infeasible". */
        UNBOUNDED,
        NODE_LIMIT,
        FAILED
    }

    /** A better solution of an integer problem. */
    record Found(double[] values) implements Report {
        @Override
        public void writeTo(DataOutputStream out) throws IOException {
            out.writeInt(Wire.FOUND);
            Wire.write(out, values);
        }
    }

    /** The bound, and the work on this job so far. One comes just before each verdict. */
    record Progress(double bound, long nodes, long iterations) implements Report {
        @Override
        public void writeTo(DataOutputStream out) throws IOException {
            out.writeInt(Wire.PROGRESS);
            out.writeDouble(bound);
            out.writeLong(nodes);
            out.writeLong(iterations);
        }
    }

    /**
     * The last report on a job. An array is empty if HiGHS has no such thing.
     *
     * @param basis HiGHS's status for each column and then each row
     * @param ray multipliers of the rows for an infeasible LP, or a direction for an unbounded one
     */
    record Verdict(Status status, double[] values, double[] duals, double[] reducedCosts, int[] basis, double[] ray)
            implements Report {
        /** No verdict at all. */
        public static Verdict failed() {
            double[] none = {};
            return new Verdict(Status.FAILED, none, none, none, new int[0], none);
        }

        @Override
        public void writeTo(DataOutputStream out) throws IOException {
            out.writeInt(Wire.VERDICT);
            out.writeUTF(status.name());
            Wire.write(out, values);
            Wire.write(out, duals);
            Wire.write(out, reducedCosts);
            Wire.write(out, basis);
            Wire.write(out, ray);
        }
    }
}
