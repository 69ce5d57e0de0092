package kerf.runner.process;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import kerf.KerfException;
import kerf.SolverException;
import kerf.format.OutputException;

/** What ends a command, or one file of a batch: a message for the user and an exit status. */
public final class Failure extends RuntimeException {
    private static final long MEGABYTE = 1 << 20;

    /** How the process ends. */
    public final ExitStatus status;
    /** What the user reads. */
    public final String text;

    /** A failure with no stack, since it is no fault of Kerf's. */
    public Failure(ExitStatus status, String text) {
        super(text, null, false, false);
        this.status = status;
        this.text = text;
    }

    /** Bad usage or input. */
    public static Failure usage(String text) {
        return new Failure(ExitStatus.BAD_INPUT, text);
    }

    /** Ctrl-C before there was an answer. */
    public static Failure interrupted() {
        return new Failure(ExitStatus.NO_ANSWER, "interrupted with no answer.");
    }

    /** Words anything that can be thrown. Only a fault of Kerf's own shows a stack, and only on request. */
    public static Failure of(Throwable fault, boolean verbose) {
        if (fault instanceof Failure failure) {
            return failure;
        } else if (isOutOfMemory(fault)) {
            long limit = Runtime.getRuntime().maxMemory() / MEGABYTE;
            return new Failure(
                    ExitStatus.FAILED,
                    "out of memory, with a heap of " + limit + " MB. Allow more with KERF_JAVA_OPTS=-Xmx" + 2 * limit
                            + "m, if the machine has it.");
        } else if (fault instanceof SolverException
                || fault instanceof OutputException
                || fault instanceof UncheckedIOException) {
            return new Failure(ExitStatus.FAILED, String.valueOf(fault.getMessage()));
        } else if (fault instanceof KerfException || fault instanceof InvalidPathException) {
            return usage(String.valueOf(fault.getMessage()));
        } else if (!verbose) {
            return new Failure(ExitStatus.FAILED, "internal fault: " + fault + ". --verbose shows where.");
        }
        StringWriter stack = new StringWriter();
        fault.printStackTrace(new PrintWriter(stack));
        return new Failure(
                ExitStatus.FAILED, "internal fault: " + stack.toString().strip());
    }

    /** Whether the heap ran out, on this thread or on one that it waited for. */
    public static boolean isOutOfMemory(Throwable fault) {
        return fault instanceof OutOfMemoryError || fault.getCause() instanceof OutOfMemoryError;
    }
}
