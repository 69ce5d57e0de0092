package kerf.runner.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** The three standard streams, in UTF-8. Unlike {@code System.out}, it notices when an answer cannot be written. */
public final class Console {
    private static final String CLEAR_LINE = "\r\033[K";
    private static final String NO_WRAP = "\033[?7l";
    private static final String WRAP = "\033[?7h";

    /** Standard input. */
    public final InputStream in;
    /** Whether standard error can redraw a line. */
    public final boolean isTerminal;

    private final OutputStream out;
    private final OutputStream err;
    private boolean showsProgress;

    /** {@code isTerminal} says whether standard error is a terminal that can redraw a line. */
    public Console(InputStream in, OutputStream out, OutputStream err, boolean isTerminal) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.isTerminal = isTerminal;
    }

    /** Writes to standard output. */
    public void print(String text) {
        print(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes bytes to standard output. */
    public void print(byte[] bytes) {
        clearProgress();
        try {
            out.write(bytes);
            out.flush();
        } catch (IOException e) {
            throw new Failure(ExitStatus.FAILED, "cannot write to standard output: " + e.getMessage() + ".");
        }
    }

    /** Writes a line to standard error. */
    public void say(String line) {
        say((line + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** Writes bytes to standard error. */
    public synchronized void say(byte[] bytes) {
        clearProgress();
        writeError(bytes);
    }

    /** Shows a line that the next output of any kind replaces. */
    public synchronized void showProgress(String line) {
        writeError((CLEAR_LINE + NO_WRAP + line + WRAP).getBytes(StandardCharsets.UTF_8));
        showsProgress = true;
    }

    synchronized void clearProgress() {
        if (showsProgress) {
            showsProgress = false;
            writeError(CLEAR_LINE.getBytes(StandardCharsets.UTF_8));
        }
    }

    private void writeError(byte[] bytes) {
        try {
            err.write(bytes);
            err.flush();
        } catch (IOException closed) {
            // There is nowhere left to complain, and the answer does not depend on it.
        }
    }
}
