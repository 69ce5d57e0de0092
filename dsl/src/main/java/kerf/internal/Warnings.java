package kerf.internal;

import java.util.Arrays;
import java.util.function.Consumer;

/** Where the language's warnings go. Each is an exception that is not thrown, so that its trace shows the place. */
public final class Warnings {
    private static volatile Consumer<RuntimeException> listener = Warnings::print;

    private Warnings() {}

    /** Lets a host, which knows the user's files better, tell the warnings. Returns the listener that it replaces. */
    public static Consumer<RuntimeException> sendTo(Consumer<RuntimeException> next) {
        Consumer<RuntimeException> replaced = listener;
        listener = next;
        return replaced;
    }

    /** Passes a warning on. */
    public static void give(RuntimeException warning) {
        listener.accept(warning);
    }

    private static void print(RuntimeException warning) {
        String place = Arrays.stream(warning.getStackTrace())
                .filter(frame -> !frame.getClassName().matches("kerf\\.(internal\\..*|Constraint)"))
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber() + ": ")
                .findFirst()
                .orElse("");
        System.err.println("kerf: " + place + "warning: " + warning.getMessage());
    }
}
