package kerf.engine.highs.wire;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;

/**
 * One minimisation for HiGHS, with its matrix by rows.
 *
 * @param options HiGHS's options, each as {@code name=value}
 * @param integer 1 for each whole column and 0 for each other; empty for an LP
 * @param start a solution to begin with, or nothing
 * @param basis HiGHS's status for each column and then each row, or nothing
 */
public record Job(
        List<String> options,
        double offset,
        double[] cost,
        double[] lower,
        double[] upper,
        int[] integer,
        Matrix matrix,
        double[] start,
        int[] basis) {

    /** The rows, with the first entry of each in {@code starts}. */
    public record Matrix(double[] lower, double[] upper, int[] starts, int[] columns, double[] values) {}

    /** Writes the job with its tag. */
    public void writeTo(DataOutputStream out) throws IOException {
        out.writeInt(Wire.JOB);
        out.writeUTF(String.join("\n", options));
        out.writeDouble(offset);
        Wire.write(out, cost);
        Wire.write(out, lower);
        Wire.write(out, upper);
        Wire.write(out, integer);
        Wire.write(out, matrix.lower);
        Wire.write(out, matrix.upper);
        Wire.write(out, matrix.starts);
        Wire.write(out, matrix.columns);
        Wire.write(out, matrix.values);
        Wire.write(out, start);
        Wire.write(out, basis);
        out.flush();
    }

    /** Reads a job whose tag has been read. */
    public static Job readFrom(DataInputStream in) throws IOException {
        return new Job(
                List.of(in.readUTF().split("\n", -1)),
                in.readDouble(),
                Wire.readDoubles(in),
                Wire.readDoubles(in),
                Wire.readDoubles(in),
                Wire.readInts(in),
                new Matrix(
                        Wire.readDoubles(in),
                        Wire.readDoubles(in),
                        Wire.readInts(in),
                        Wire.readInts(in),
                        Wire.readDoubles(in)),
                Wire.readDoubles(in),
                Wire.readInts(in));
    }
}
