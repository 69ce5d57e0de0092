package kerf.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kerf.Kerf;
import kerf.Model;
import kerf.bench.inputs.EverydayModels;
import kerf.bench.peers.HighsFile;
import kotlin.jvm.functions.Function1;

/** Users' own models under a time limit: Kerf beside HiGHS, and what each part of Kerf's search is worth. */
final class Everyday {
    private static final String GAP = "1e-4";
    private static final double SECONDS = 10;
    private static final double SECONDS_FOR_PARTS = 4;
    private static final List<String> ON_GLPK = List.of("--solver", "glpk", "--benders", "off");
    private static final List<String> PARTS = List.of(
            "presolve",
            "probing,dominated columns,clique merging",
            "cuts",
            "aggregation",
            "gomory",
            "implied bounds,cliques",
            "heuristics",
            "feasibility jump,rounding",
            "diving",
            "rens,rins",
            "vicinity,mutation",
            "trials",
            "reduced costs,restarts");

    /** A depot in the middle of a square, and trucks that take about six customers each. */
    private static final String ROUTING_INPUT = """
            val random = kotlin.random.Random(%dL)
            val stops = listOf(50.0 to 50.0) + List(50) { random.nextDouble(100.0) to random.nextDouble(100.0) }
            val roads = Graph.complete(stops.size) { a, b ->
                Math.round(Math.hypot(stops[a].first - stops[b].first, stops[a].second - stops[b].second))
            }
            Routing(roads, listOf(0) + List(50) { random.nextInt(1, 31) }, capacity = 100)
            """;

    private final Selection selection;

    Everyday(Selection selection) {
        this.selection = selection;
    }

    /** Returns whether every process ran and no answer beat a bound. */
    boolean compare() throws IOException, InterruptedException {
        Table.begin(
                "Everyday models",
                List.of("Model", "GLPK alone", "No flag", "HiGHS", "HiGHS / alone", "HiGHS / no flag"));
        boolean passed = true;
        List<Double> alone = new ArrayList<>();
        List<Double> together = new ArrayList<>();
        for (Path file : files()) {
            Run glpk = kerf("", "solve", file, SECONDS, ON_GLPK);
            Run both = kerf("", "solve", file, SECONDS, List.of());
            Run highs = Processes.once(Processes.java(HighsFile.class, file, GAP, SECONDS), 2 * SECONDS);
            alone.add(time(highs, SECONDS) / time(glpk, SECONDS));
            together.add(time(highs, SECONDS) / time(both, SECONDS));
            List<Run> runs = List.of(glpk, both, highs);
            for (Run run : runs) {
                passed &= run.ending() != Run.Ending.FAILED && !run.beatsBoundOf(glpk, 1) && !run.beatsBoundOf(both, 1);
            }
            Table.row(List.of(
                    name(file),
                    cell(glpk),
                    cell(both),
                    cell(highs),
                    Table.number(alone.get(alone.size() - 1)),
                    Table.number(together.get(together.size() - 1))));
        }
        if (selection.only().matcher("routing").find()) {
            Path script = routingScript();
            // The first run compiles it.
            passed &= kerf("", "run", script, 0.5, List.of()).ending() != Run.Ending.FAILED;
            Table.row(List.of("routing", cell(kerf("", "run", script, SECONDS, ON_GLPK)), "-", "-", "-", "-"));
        }
        Table.end("Geometric means of the ratios: " + Table.number(mean(alone)) + " and " + Table.number(mean(together))
                + ". A run without a proof counts as " + Table.number(SECONDS) + " s.");
        return passed;
    }

    /** Switches each part off in turn. */
    boolean weighParts() throws IOException, InterruptedException {
        Table.begin("Parts of the search", List.of("Without", "Proved", "No answer", "Time", "Mean gap"));
        List<Path> files = files();
        List<String> parts = new ArrayList<>(PARTS);
        parts.add(0, "nothing");
        double usual = 0;
        boolean passed = true;
        for (String part : parts) {
            List<Run> runs = new ArrayList<>();
            for (Path file : files) {
                runs.add(kerf(part, "solve", file, SECONDS_FOR_PARTS, ON_GLPK));
            }
            double time =
                    mean(runs.stream().map(run -> time(run, SECONDS_FOR_PARTS)).toList());
            double gap = runs.stream()
                    .mapToDouble(run -> run.figure("gap") < 1 ? run.figure("gap") : 1)
                    .average()
                    .orElse(0);
            usual = usual == 0 ? time : usual;
            passed &= runs.stream().noneMatch(run -> run.ending() == Run.Ending.FAILED);
            Table.row(List.of(
                    part.replace(",", ", "),
                    "" + runs.stream().filter(Everyday::isProved).count(),
                    ""
                            + runs.stream()
                                    .filter(run -> Double.isNaN(run.figure("objective")))
                                    .count(),
                    Table.number(time / usual),
                    Table.number(100 * gap) + "%"));
        }
        Table.end("Of " + files.size() + " models, with " + Table.number(SECONDS_FOR_PARTS) + " s for each. Time is the"
                + " geometric mean, relative to the first row. No answer counts as a gap of 100%.");
        return passed;
    }

    private List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Map.Entry<String, Function1<Long, Model>> family :
                EverydayModels.families().entrySet()) {
            if (selection.only().matcher(family.getKey()).find()) {
                Path file = inputs().resolve(family.getKey() + "-" + selection.seed() + ".mps");
                Files.writeString(file, Kerf.toMps(family.getValue().invoke(selection.seed()), null));
                files.add(file);
            }
        }
        return files;
    }

    /** The gallery's model, on an input of this seed. */
    private Path routingScript() throws IOException {
        String gallery = Files.readString(Processes.ROOT.resolve("docs/gallery.md"));
        Matcher model = Pattern.compile("(?ms)^class Routing.*?^}$").matcher(gallery);
        if (!model.find()) {
            throw new IOException("docs/gallery.md has no class Routing");
        }
        return Files.writeString(
                inputs().resolve("routing.kerf.kts"), model.group() + "\n" + ROUTING_INPUT.formatted(selection.seed()));
    }

    private static Path inputs() throws IOException {
        return Files.createDirectories(Processes.TARGET.resolve("inputs"));
    }

    private static Run kerf(String without, String verb, Path file, double seconds, List<String> flags)
            throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of("env", "KERF_JAVA_OPTS=-Dkerf.without=" + without.replace(' ', '-')));
        command.addAll(
                List.of(Processes.ROOT.resolve("kerf").toString(), verb, file.toString(), "--json", "--gap", GAP));
        command.addAll(List.of("--time-limit", seconds + "s"));
        command.addAll(flags);
        return Processes.once(command, seconds + 30);
    }

    private static boolean isProved(Run run) {
        return run.says("stop", "proved") || run.says("stop", "gap");
    }

    private static double time(Run run, double limit) {
        return isProved(run) ? run.seconds() : limit;
    }

    private static String cell(Run run) {
        if (isProved(run) || run.ending() == Run.Ending.FAILED) {
            return run.cell();
        }
        double objective = run.figure("objective");
        double gap = run.figure("gap");
        return Double.isNaN(objective)
                ? "unproved"
                : "%.6g".formatted(objective) + (Double.isNaN(gap) ? "" : ", gap " + Table.number(100 * gap) + "%");
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("-\\d+\\.mps$", "");
    }

    private static double mean(List<Double> values) {
        return Math.exp(values.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
    }
}
