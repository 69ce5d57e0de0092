package kerf.engine.highs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import kerf.engine.natives.Bundle;

/** Starts the process of a {@link Worker}, on this JVM's own Java. */
final class Launcher {
    static final String BUNDLE = "highs";

    private Launcher() {}

    static Process start() {
        Bundle bundle = Bundle.find(BUNDLE);
        if (bundle == null) {
            throw new Unavailable("no jar on the class path has it for " + Bundle.PLATFORM
                    + ". Add the dependency dev.kerf:kerf-native, built on this platform.");
        }
        try {
            List<Path> files = bundle.unpack();
            Path library = files.get(files.size() - 1);
            // The library looks for those that it needs in the working folder, so that must be the private one.
            ProcessBuilder builder = new ProcessBuilder(command(library))
                    .directory(library.toFile().getParentFile())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD);
            // Agents, debuggers and heap sizes are meant for the program.
            builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
            return builder.start();
        } catch (IOException failure) {
            throw new Unavailable(String.valueOf(failure.getMessage()));
        }
    }

    private static List<String> command(Path library) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-Xms8m",
                "-XX:MaxRAMPercentage=50",
                "-Xss64m",
                "--enable-native-access=ALL-UNNAMED",
                "-Djna.boot.library.path=.",
                // Without this, JNA runs ldconfig to learn the system's folders.
                "-Djna.platform.library.path=.",
                "-cp",
                "worker.jar",
                "kerf.engine.highs.worker.Main",
                library.getFileName().toString());
    }
}
