package kerf.runner.process;

import org.jspecify.annotations.Nullable;

/** Java reports Ctrl-C and SIGTERM by starting its shutdown. This hook holds that up until the best answer is out. */
public final class SignalHook extends Thread {
    private static final int POLL_MILLIS = 10;
    /** The time that other work gets to notice, such as a script that solves and prints for itself. */
    private static final int GRACE_MILLIS = 1_500;
    /** A second Ctrl-C does nothing during shutdown, so even a search that hangs must be given up. */
    private static final int PATIENCE_MILLIS = 30_000;

    private final Host host;
    private volatile @Nullable ExitStatus status;

    /** A hook for the caller to register with the runtime. */
    public SignalHook(Host host) {
        super("kerf-signal");
        this.host = host;
    }

    /** Ends the process. During a shutdown the call blocks, and the hook ends it with this status instead. */
    public void exit(ExitStatus status) {
        this.status = status;
        System.exit(status.code);
    }

    @Override
    public void run() {
        if (isExitCalled()) {
            return;
        }
        host.interruption().cancellation.cancel();
        ExitStatus finished = awaitStatus();
        if (finished == null) {
            ProcessHandle.current().children().forEach(ProcessHandle::destroy);
            host.console().say("kerf: " + Failure.interrupted().text);
        }
        Runtime.getRuntime().halt(finished == null ? ExitStatus.NO_ANSWER.code : finished.code);
    }

    private @Nullable ExitStatus awaitStatus() {
        int idle = 0;
        for (int waited = 0; status == null && idle < GRACE_MILLIS && waited < PATIENCE_MILLIS; waited += POLL_MILLIS) {
            idle = host.interruption().isAnswerUnderWay() ? 0 : idle + POLL_MILLIS;
            try {
                Thread.sleep(POLL_MILLIS);
            } catch (InterruptedException e) {
                break;
            }
        }
        return status;
    }

    // A script may call exitProcess. Its status stands, and nothing is left to wait for.
    private boolean isExitCalled() {
        if (status != null) {
            return false;
        }
        for (StackTraceElement[] stack : Thread.getAllStackTraces().values()) {
            for (StackTraceElement frame : stack) {
                if (frame.getClassName().equals("java.lang.Runtime")
                        && frame.getMethodName().equals("exit")) {
                    return status == null;
                }
            }
        }
        return false;
    }
}
