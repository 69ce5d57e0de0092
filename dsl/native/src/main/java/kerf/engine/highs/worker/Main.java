package kerf.engine.highs.worker;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import kerf.engine.highs.wire.Job;
import kerf.engine.highs.wire.Wire;
import org.jspecify.annotations.Nullable;

/**
 * Takes jobs from standard input and reports on standard error, since HiGHS prints stray lines to standard output. The
 * process ends as soon as its input does, so it cannot outlive Kerf.
 */
final class Main implements Runnable {
    private static final int IDLE_SECONDS = 5;

    private final BlockingQueue<Job> jobs = new LinkedBlockingQueue<>();
    private final AtomicReference<double @Nullable []> offer = new AtomicReference<>();

    private Main() {}

    /** The argument is the file of HiGHS's library. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Main worker = new Main();
        Thread listener = new Thread(worker);
        listener.setDaemon(true);
        listener.start();
        DataOutputStream out = Wire.over(new FileOutputStream(FileDescriptor.err));
        try {
            CApi.load(new File(args[0]).getAbsolutePath());
        } catch (LinkageError unusable) {
            System.err.println(unusable.getMessage());
            return;
        }
        out.write(("\n" + Wire.GREETING + "\n").getBytes(StandardCharsets.UTF_8));
        while (true) {
            out.flush();
            Job job = worker.jobs.poll(IDLE_SECONDS, TimeUnit.SECONDS);
            if (job == null) {
                out.writeInt(Wire.IDLE);
            } else {
                new Solve(job, worker.offer, out).run();
            }
        }
    }

    @Override
    public void run() {
        try {
            DataInputStream in = new DataInputStream(System.in);
            while (true) {
                if (in.readInt() == Wire.OFFER) {
                    offer.set(Wire.readDoubles(in));
                } else {
                    offer.set(null);
                    jobs.add(Job.readFrom(in));
                }
            }
        } catch (IOException | OutOfMemoryError ended) {
            Runtime.getRuntime().halt(0);
        }
    }
}
