package kerf.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kerf.bench.inputs.EverydayModels;

/** Users' own models under a time limit, in Kerf and in HiGHS. */
final class Everyday {
    private static final ModelRuns RACE = new ModelRuns("1e-4", 10);
    static final List<String> ON_GLPK = List.of("--solver", "glpk", "--benders", "off");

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
        for (String family : families()) {
            Path file = ModelRuns.write(family, selection.seed());
            Run glpk = RACE.kerf(file, "", ON_GLPK);
            Run both = RACE.kerf(file, "", List.of());
            Run highs = RACE.highs(file);
            alone.add(RACE.time(highs) / RACE.time(glpk));
            together.add(RACE.time(highs) / RACE.time(both));
            passed &= ModelRuns.agree(List.of(glpk, both, highs));
            Table.row(List.of(
                    family,
                    ModelRuns.cell(glpk),
                    ModelRuns.cell(both),
                    ModelRuns.cell(highs),
                    Table.number(alone.get(alone.size() - 1)),
                    Table.number(together.get(together.size() - 1))));
        }
        if (hasRouting()) {
            // A script's clock starts once it is compiled and its model is built.
            Run routing = RACE.kerf(routingScript(), "", ON_GLPK);
            passed &= routing.ending() != Run.Ending.FAILED;
            Table.row(List.of("routing", ModelRuns.cell(routing), "-", "-", "-", "-"));
        }
        Table.end("Geometric means of the ratios: " + Table.number(ModelRuns.geometricMean(alone)) + " and "
                + Table.number(ModelRuns.geometricMean(together)) + ". A run without a proof counts as "
                + Table.number(RACE.seconds()) + " s.");
        return passed;
    }

    /** Writes the models that are selected, the routing script among them. */
    List<Path> inputs() throws IOException, InterruptedException {
        List<Path> files = new ArrayList<>();
        for (String family : families()) {
            files.add(ModelRuns.write(family, selection.seed()));
        }
        if (hasRouting()) {
            files.add(routingScript());
        }
        return files;
    }

    private boolean hasRouting() {
        return selection.only().matcher("routing").find();
    }

    private List<String> families() {
        return EverydayModels.families().keySet().stream()
                .filter(selection.only().asPredicate())
                .toList();
    }

    /** The gallery's model, on an input of this seed. */
    private Path routingScript() throws IOException {
        String gallery = Files.readString(Processes.ROOT.resolve("docs/gallery.md"));
        Matcher model = Pattern.compile("(?ms)^class Routing.*?^}$").matcher(gallery);
        if (!model.find()) {
            throw new IOException("docs/gallery.md has no class Routing");
        }
        return Files.writeString(
                ModelRuns.inputs().resolve("routing.kerf.kts"),
                model.group() + "\n" + ROUTING_INPUT.formatted(selection.seed()));
    }
}
