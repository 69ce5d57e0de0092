package kerf.runner.scripts;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import kerf.runner.process.Console;

/**
 * Leads a script's {@code println} to the console until it is closed. A failed write is thrown at the script, which
 * would otherwise print into a closed pipe for ever.
 */
public final class ScriptOutput implements AutoCloseable {
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;
    private volatile boolean isUsed;

    /** With {@code aside}, standard output is kept for the answer, and the script's goes to standard error. */
    public ScriptOutput(Console console, boolean aside) {
        System.setOut(stream(console, aside));
        System.setErr(stream(console, true));
    }

    /** Whether the script has printed anything. */
    public boolean isUsed() {
        return isUsed;
    }

    @Override
    public void close() {
        System.setOut(out);
        System.setErr(err);
    }

    private PrintStream stream(Console console, boolean toError) {
        OutputStream bytes = new OutputStream() {
            @Override
            public void write(int b) {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) {
                isUsed = true;
                byte[] part = Arrays.copyOfRange(bytes, from, from + length);
                if (toError) {
                    console.say(part);
                } else {
                    console.print(part);
                }
            }
        };
        return new PrintStream(bytes, false, StandardCharsets.UTF_8);
    }
}
