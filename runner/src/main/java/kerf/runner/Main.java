package kerf.runner;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import kerf.engine.highs.HighsSearch;
import kerf.runner.commands.Commands;
import kerf.runner.process.Console;
import kerf.runner.process.ExitStatus;
import kerf.runner.process.Host;
import kerf.runner.process.Interruption;
import kerf.runner.process.SignalHook;

/** The {@code kerf} command. */
public final class Main {
    private Main() {}

    /** Runs a command and ends the process with its exit status. */
    public static void main(String[] args) {
        long started = System.nanoTime();
        // A script's own formatting must not depend on the user's locale either.
        Locale.setDefault(Locale.ROOT);
        Console console = new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("kerf.terminal"));
        Host host = new Host(console, new Interruption(), cacheFolder(), started);
        SignalHook hook = new SignalHook(host);
        Runtime.getRuntime().addShutdownHook(hook);
        ExitStatus status = Commands.run(List.of(args), host);
        HighsSearch.endIdleProcesses();
        hook.exit(status);
    }

    /** The launcher names the folder; without it, as under {@code java -cp}, the usual one serves. */
    private static Path cacheFolder() {
        return Path.of(System.getProperty("kerf.cache", System.getProperty("user.home") + "/.cache/kerf"), "scripts");
    }
}
