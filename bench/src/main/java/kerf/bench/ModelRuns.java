package kerf.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kerf.bench.inputs.ModelFile;
import kerf.bench.peers.HighsFile;

/** Runs Kerf and HiGHS on a user's model, to a gap and under a time limit. */
record ModelRuns(String gap, double seconds) {
    /** Writes a model where it stays for anyone who wants to look into a result. */
    static Path write(String family, long seed) throws IOException, InterruptedException {
        Path file = inputs().resolve(family + "-" + seed + ".mps");
        if (!Processes.once(Processes.java(ModelFile.class, family, seed, file), 60)
                .isFinished()) {
            throw new IOException("could not write " + file);
        }
        return file;
    }

    static Path inputs() throws IOException {
        return Files.createDirectories(Processes.TARGET.resolve("inputs"));
    }

    /** Solves a file or runs a script, {@code without} the parts of the search that are named. */
    Run kerf(Path file, String without, List<String> flags) throws IOException, InterruptedException {
        String verb = file.toString().endsWith(".kts") ? "run" : "solve";
        List<String> command =
                new ArrayList<>(List.of("env", "KERF_JAVA_OPTS=-Dkerf.without=" + without.replace(' ', '-')));
        command.addAll(List.of(Processes.ROOT.resolve("kerf").toString(), verb, file.toString(), "--json"));
        command.addAll(List.of("--gap", gap, "--time-limit", seconds + "s"));
        command.addAll(flags);
        return Processes.once(command, seconds + 30);
    }

    Run highs(Path file) throws IOException, InterruptedException {
        return Processes.once(Processes.java(HighsFile.class, file, gap, seconds), seconds + 10);
    }

    /** A run without a proof counts as the whole limit. */
    double time(Run run) {
        return isProved(run) ? run.seconds() : seconds;
    }

    static boolean isProved(Run run) {
        return run.says("stop", "proved") || run.says("stop", "gap");
    }

    /** Whether all ran, and no answer beats another run's bound. */
    static boolean agree(List<Run> runs) {
        return runs.stream()
                .allMatch(run -> run.ending() != Run.Ending.FAILED
                        && runs.stream().noneMatch(other -> run.beatsBoundOf(other, 1)));
    }

    static String cell(Run run) {
        if (isProved(run) || run.ending() == Run.Ending.FAILED) {
            return run.cell();
        }
        double objective = run.figure("objective");
        double left = run.figure("gap");
        return Double.isNaN(objective)
                ? "unproved"
                : "%.6g".formatted(objective) + (Double.isNaN(left) ? "" : ", gap " + Table.number(100 * left) + "%");
    }

    static double geometricMean(List<Double> values) {
        return Math.exp(values.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
    }
}
