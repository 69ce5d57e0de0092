package kerf.engine.highs.wire;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** How messages and arrays are written. A message begins with a tag that no stray text can spell. */
public final class Wire {
    /** The line with which a worker announces itself. Its number changes with the form of any message. */
    public static final String GREETING = "kerf-highs-worker 1";

    /** To the worker: a {@link Job}. */
    public static final int JOB = 0xFE00_0001;
    /** To the worker: a solution for the job under way. */
    public static final int OFFER = 0xFE00_0002;
    /** From the worker: a {@link Report.Found}. */
    public static final int FOUND = 0xFE00_0003;
    /** From the worker: a {@link Report.Progress}. */
    public static final int PROGRESS = 0xFE00_0004;
    /** From the worker: a {@link Report.Verdict}. */
    public static final int VERDICT = 0xFE00_0005;
    /** From the worker: it has had no job for some seconds. */
    public static final int IDLE = 0xFE00_0006;

    private static final int CHUNK = 8192;

    private Wire() {}

    /** A stream for messages, each of which must be flushed. */
    public static DataOutputStream over(OutputStream out) {
        return new DataOutputStream(new BufferedOutputStream(out, CHUNK * Double.BYTES));
    }

    /** Writes an array with its length. */
    public static void write(DataOutputStream out, double[] values) throws IOException {
        out.writeInt(values.length);
        ByteBuffer bytes = ByteBuffer.allocate(Math.min(values.length, CHUNK) * Double.BYTES);
        for (int from = 0; from < values.length; from += CHUNK) {
            int length = Math.min(CHUNK, values.length - from);
            bytes.asDoubleBuffer().put(values, from, length);
            out.write(bytes.array(), 0, length * Double.BYTES);
        }
    }

    /** Writes an array with its length. */
    public static void write(DataOutputStream out, int[] values) throws IOException {
        out.writeInt(values.length);
        ByteBuffer bytes = ByteBuffer.allocate(Math.min(values.length, CHUNK) * Integer.BYTES);
        for (int from = 0; from < values.length; from += CHUNK) {
            int length = Math.min(CHUNK, values.length - from);
            bytes.asIntBuffer().put(values, from, length);
            out.write(bytes.array(), 0, length * Integer.BYTES);
        }
    }

    /** Reads what {@link #write(DataOutputStream, double[])} wrote. */
    public static double[] readDoubles(DataInputStream in) throws IOException {
        double[] values = new double[in.readInt()];
        for (int from = 0; from < values.length; from += CHUNK) {
            int length = Math.min(CHUNK, values.length - from);
            read(in, length * Double.BYTES).asDoubleBuffer().get(values, from, length);
        }
        return values;
    }

    /** Reads what {@link #write(DataOutputStream, int[])} wrote. */
    public static int[] readInts(DataInputStream in) throws IOException {
        int[] values = new int[in.readInt()];
        for (int from = 0; from < values.length; from += CHUNK) {
            int length = Math.min(CHUNK, values.length - from);
            read(in, length * Integer.BYTES).asIntBuffer().get(values, from, length);
        }
        return values;
    }

    private static ByteBuffer read(DataInputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes);
    }
}
