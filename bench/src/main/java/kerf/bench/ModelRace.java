package kerf.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs {@code kerf solve} and {@code glpsol}, both with their defaults, on LP and MPS files that have an optimum. */
final class ModelRace {
    private static final Pattern MODEL_FILE = Pattern.compile("(?i).*\\.(lp|mps)(\\.gz)?");
    private static final Pattern OPTIMUM = Pattern.compile("(?m)^s (?:mip \\d+ \\d+ o|bas \\d+ \\d+ f f) (\\S+)$");
    private static final Path SOLUTION = Processes.TARGET.resolve("glpsol.txt");
    private static final String SMALLEST_MODEL = "Maximize\n x\nSubject To\n x <= 1\nEnd\n";

    /** Once a start is taken off, a time below this is noise. */
    private static final double LEAST_SECONDS = 0.01;

    private final Pattern only;
    private final double cutoff;
    private final List<Double> wholeRatios = new ArrayList<>();
    private final List<Double> netRatios = new ArrayList<>();
    private double kerfStart;
    private double glpsolStart;

    ModelRace(Pattern only, double cutoff) {
        this.only = only;
        this.cutoff = cutoff;
    }

    /** Returns whether every process ran and the optima agreed. */
    boolean run(@Nullable Path folder) throws IOException, InterruptedException {
        List<Path> files = folder == null ? List.of() : modelFiles(folder, only);
        if (files.isEmpty()) {
            System.err.println("The section files needs --folder, with a folder that holds .lp or .mps files.");
            return false;
        }
        Path smallest = Files.writeString(Processes.TARGET.resolve("smallest.lp"), SMALLEST_MODEL);
        kerfStart = kerf(smallest).seconds();
        glpsolStart = glpsol(smallest, "--lp").seconds();
        Table.begin("LP and MPS files", List.of("File", "Kerf", "glpsol", "glpsol / Kerf", "Without the starts"));
        boolean passed = true;
        for (Path file : files) {
            passed &= row(file);
        }
        Table.end("Geometric mean of the ratio over " + wholeRatios.size() + " files: " + mean(wholeRatios)
                + ", and " + mean(netRatios) + " without the starts. A start is the time for a model of one variable: "
                + Table.number(kerfStart) + " s for Kerf and " + Table.number(glpsolStart) + " s for glpsol. What is"
                + " left counts as at least " + LEAST_SECONDS + " s, and a process that is cut off as the cut-off.");
        return passed;
    }

    static List<Path> modelFiles(Path folder, Pattern only) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> listed = Files.list(folder)) {
            return listed.filter(file -> MODEL_FILE.matcher(name(file)).matches())
                    .filter(file -> only.matcher(name(file)).find())
                    .sorted()
                    .toList();
        }
    }

    private boolean row(Path file) throws IOException, InterruptedException {
        Run kerf = kerf(file);
        String format = formatForGlpsol(file);
        if (format == null) {
            Table.row(List.of(name(file), kerf.cell(), "cannot read it", "-", "-"));
            return kerf.ending() != Run.Ending.FAILED;
        }
        Run glpsol = glpsol(file, format);
        boolean differs = kerf.isFinished() && glpsol.isFinished() && !isGlpsolsOptimum(kerf.figure("objective"));
        boolean isFault = differs || kerf.ending() == Run.Ending.FAILED || glpsol.ending() == Run.Ending.FAILED;
        if (isFault || !(kerf.isFinished() || glpsol.isFinished())) {
            Table.row(List.of(name(file), kerf.cell(), differs ? "differs" : glpsol.cell(), "-", "-"));
            return !isFault;
        }
        double whole = glpsol.seconds() / kerf.seconds();
        double net = Math.max(LEAST_SECONDS, glpsol.seconds() - glpsolStart)
                / Math.max(LEAST_SECONDS, kerf.seconds() - kerfStart);
        wholeRatios.add(whole);
        netRatios.add(net);
        String relation = !kerf.isFinished() ? "< " : glpsol.isFinished() ? "" : "> ";
        Table.row(List.of(
                name(file), kerf.cell(), glpsol.cell(), relation + Table.number(whole), relation + Table.number(net)));
        return true;
    }

    private Run kerf(Path file) throws IOException, InterruptedException {
        String launcher = Processes.ROOT.resolve("kerf").toString();
        return Processes.typical(List.of(launcher, "solve", "--json", "--", file.toString()), cutoff);
    }

    private Run glpsol(Path file, String format) throws IOException, InterruptedException {
        return Processes.typical(List.of("glpsol", format, file.toString(), "--write", SOLUTION.toString()), cutoff);
    }

    /** glpsol has to be told the format, so it is given the first that it can read the file in. */
    private static @Nullable String formatForGlpsol(Path file) throws IOException, InterruptedException {
        for (String format : List.of("--mps", "--freemps", "--lp")) {
            Process check = new ProcessBuilder("glpsol", format, file.toString(), "--check")
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (check.waitFor() == 0) {
                return format;
            }
        }
        return null;
    }

    private static boolean isGlpsolsOptimum(double objective) throws IOException {
        Matcher optimum = OPTIMUM.matcher(Files.readString(SOLUTION));
        return optimum.find()
                && Math.abs(Double.parseDouble(optimum.group(1)) - objective) <= 1e-6 * (1 + Math.abs(objective));
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String mean(List<Double> ratios) {
        return Table.number(
                Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(Double.NaN)));
    }
}
