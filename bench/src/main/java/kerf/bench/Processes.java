package kerf.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Starts the solvers, and measures their wall time and, through GNU time, their peak memory. */
final class Processes {
    static final Path ROOT = Path.of(System.getProperty("kerf.root"));
    static final Path TARGET = ROOT.resolve("bench/target");

    private static final double BRIEF_SECONDS = 1;
    private static final int BRIEF_REPEATS = 5;
    private static final int STOPPED_WITHOUT_ANSWER = 5;

    private Processes() {}

    /** The command that has Kerf solve a file of a contest, through its launcher. */
    static List<String> kerf(Contest contest, Path file, String... flags) {
        List<String> command = new ArrayList<>(List.of(
                ROOT.resolve("kerf").toString(),
                contest.task(),
                file.toString(),
                "--json",
                "--gap",
                "" + contest.gap()));
        command.addAll(List.of(flags));
        return command;
    }

    /** The command that runs a main class of this module in a JVM of its own. */
    static List<String> java(Class<?> main, Object... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:MaxRAMPercentage=75",
                "-Xms128m",
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.library.path=" + TARGET.resolve("native"),
                "-cp",
                // The JVM opens jars in order, and the briefest process should not pay for the rest.
                String.join(
                        File.pathSeparator,
                        TARGET + "/kerf-bench.jar",
                        TARGET + "/lib/jgrapht-core.jar",
                        TARGET + "/lib/jheaps.jar",
                        TARGET + "/lib/*"),
                main.getName()));
        for (Object arg : args) {
            command.add(arg.toString());
        }
        return command;
    }

    /** One run or, if it is brief enough for noise to matter, the median of several. */
    static Run typical(List<String> command, double cutoff) throws IOException, InterruptedException {
        List<Run> runs = new ArrayList<>(List.of(once(command, cutoff)));
        while (runs.size() < BRIEF_REPEATS
                && runs.get(0).isFinished()
                && runs.get(0).seconds() < BRIEF_SECONDS) {
            Run run = once(command, cutoff);
            if (run.ending() == Run.Ending.FAILED) {
                return run;
            }
            runs.add(run);
        }
        runs.sort(Comparator.comparingDouble(Run::seconds));
        return runs.get(runs.size() / 2);
    }

    /** One run, which is killed after {@code cutoff} seconds. */
    static Run once(List<String> command, double cutoff) throws IOException, InterruptedException {
        Path memory = TARGET.resolve("memory.txt");
        Path output = TARGET.resolve("output.txt");
        Path errors = TARGET.resolve("errors.txt");
        List<String> timed = new ArrayList<>(List.of("/usr/bin/time", "--quiet", "--format=%M", "--output=" + memory));
        timed.addAll(command);
        long start = System.nanoTime();
        Process process = new ProcessBuilder(timed)
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        if (!process.waitFor(Math.round(cutoff * 1000), TimeUnit.MILLISECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.waitFor();
            return new Run(Run.Ending.CUT_OFF, cutoff, Double.NaN, "");
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() == STOPPED_WITHOUT_ANSWER) {
            return new Run(Run.Ending.CUT_OFF, seconds, Double.NaN, "");
        }
        if (process.exitValue() != 0) {
            System.err.println(String.join(" ", command) + " exited with " + process.exitValue());
            System.err.print(Files.readString(errors));
            return new Run(Run.Ending.FAILED, seconds, Double.NaN, "");
        }
        double megabytes = Double.parseDouble(Files.readString(memory).strip()) / 1024;
        return new Run(Run.Ending.FINISHED, seconds, megabytes, Files.readString(output));
    }
}
