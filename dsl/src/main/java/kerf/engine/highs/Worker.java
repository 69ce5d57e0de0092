package kerf.engine.highs;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Deque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import kerf.engine.highs.wire.Job;
import kerf.engine.highs.wire.Report;
import kerf.engine.highs.wire.Wire;
import org.jspecify.annotations.Nullable;

/**
 * A process at work on one job. Closing it ends the process, unless the job is done: then it waits a few seconds for
 * another, since starting one takes longer than a small solve.
 */
final class Worker implements AutoCloseable {
    private static final long TICK_MILLIS = 10;
    private static final long EXIT_MILLIS = 300;
    /** A status above this is a signal's, such as that of a Ctrl-C meant for Kerf. */
    private static final int LAST_OWN_STATUS = 128;

    private static final Deque<Worker> IDLE = new LinkedBlockingDeque<>();

    private final Process process = Launcher.start();
    private final DataOutputStream out = Wire.over(process.getOutputStream());
    private final BlockingQueue<Report> reports = new LinkedBlockingQueue<>();
    /** A JVM that exits waits 0.3 s for threads that read from a process, so an idle one is ended first. */
    private final Thread atExit = new Thread(null, this::end, "kerf-highs-exit", 0, false);

    private volatile @Nullable String complaint;
    private boolean isDone;

    private Worker() {}

    /** Gives a job to an idle process, or to a new one. */
    static Worker start(Job job) {
        Worker worker = IDLE.pollFirst();
        if (worker == null) {
            worker = new Worker();
            Thread reader = new Thread(null, worker::read, "kerf-highs-reader", 0, false);
            reader.setDaemon(true);
            reader.start();
        } else {
            worker.dropExitHook();
        }
        worker.isDone = false;
        try {
            job.writeTo(worker.out);
        } catch (IOException ended) {
            // The reader reports it.
        }
        return worker;
    }

    static void endIdle() {
        for (Worker worker; (worker = IDLE.pollFirst()) != null; ) {
            worker.dropExitHook();
            worker.end();
        }
    }

    /** The next report, or null if none comes at once. A process that dies gives a failed verdict. */
    @Nullable
    Report next() {
        Report report;
        try {
            report = reports.poll(TICK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            return Report.Verdict.failed();
        }
        String reason = complaint;
        if (reason != null) {
            throw new Unavailable(reason);
        }
        isDone = report instanceof Report.Verdict;
        return report;
    }

    /** Tells HiGHS of a solution, which it takes up before its next dive. */
    void offer(double[] values) {
        try {
            out.writeInt(Wire.OFFER);
            Wire.write(out, values);
            out.flush();
        } catch (IOException ended) {
            // The reader reports it.
        }
    }

    @Override
    public void close() {
        if (isDone && process.isAlive() && addExitHook()) {
            IDLE.addFirst(this);
        } else {
            end();
        }
    }

    private void read() {
        try (DataInputStream in = new DataInputStream(process.getErrorStream())) {
            awaitGreeting(in);
            for (int tag; (tag = in.readInt()) != Wire.IDLE || !retires(); ) {
                if (tag != Wire.IDLE) {
                    reports.add(Report.readFrom(tag, in));
                }
            }
        } catch (IOException | InterruptedException ended) {
            retires();
        } finally {
            end();
            reports.add(Report.Verdict.failed());
        }
    }

    /** Whatever comes before it is the JVM's or the loader's. */
    private void awaitGreeting(DataInputStream in) throws IOException, InterruptedException {
        ByteArrayOutputStream heard = new ByteArrayOutputStream();
        for (int next; (next = in.read()) >= 0; ) {
            if (next == '\n' && heard.toString(StandardCharsets.UTF_8).endsWith(Wire.GREETING)) {
                return;
            } else if (next == '\n' && heard.toString(StandardCharsets.UTF_8).matches("(?s).*kerf-highs-worker \\d+")) {
                complaint = "kerf-native and kerf-dsl are of different versions. Use one version for both.";
                throw new IOException(complaint);
            }
            heard.write(next);
        }
        if (process.waitFor() <= LAST_OWN_STATUS) {
            complaint =
                    "it would not load. It needs the C++ library (on Debian or Ubuntu: apt-get install libstdc++6).\n"
                            + heard.toString(StandardCharsets.UTF_8).strip();
        }
    }

    private boolean retires() {
        boolean wasIdle = IDLE.remove(this);
        if (wasIdle) {
            dropExitHook();
        }
        return wasIdle;
    }

    private void end() {
        try {
            process.destroyForcibly().waitFor(EXIT_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean addExitHook() {
        try {
            Runtime.getRuntime().addShutdownHook(atExit);
            return true;
        } catch (IllegalStateException exiting) {
            return false;
        }
    }

    private void dropExitHook() {
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            // The hook ends the process, and its job fails.
        }
    }
}
